"""Random weld groups and loads."""

import math

from hypothesis import strategies as st

coordinates = st.integers(-200, 200)
components = st.integers(-100, 100)


@st.composite
def weld_groups(draw, arcs=True, least=2):
    """Lines, and perhaps an arc, of mixed sizes. No two are parallel, so none lie on each other."""
    headings = draw(st.lists(st.integers(0, 35), min_size=least, max_size=4, unique=True))
    welds = []
    for heading in headings:
        x, y, length = draw(coordinates), draw(coordinates), draw(st.integers(40, 300))
        end = [x + length * math.cos(math.radians(5 * heading)), y + length * math.sin(math.radians(5 * heading))]
        welds.append(
            {
                "leg": draw(st.integers(4, 10)),
                "from": [x, y],
                "to": end,
                "side": draw(st.sampled_from(["left", "right"])),
            }
        )
    if arcs and draw(st.booleans()):
        first = draw(st.integers(-180, 180))
        place = {"center": [draw(coordinates), draw(coordinates)], "radius": draw(st.integers(20, 150))}
        welds.append({"leg": 6, **place, "arc": [first, first + draw(st.integers(30, 360))], "side": "outside"})
    return welds


@st.composite
def loads(draw, names=("Fx", "Fy", "Fz", "Mx", "My", "Mz")):
    load = {name: draw(components) / (10 if name[0] == "M" else 1) for name in names}
    load["Fy"] = load["Fy"] or 1
    return load | {"at": [draw(coordinates), draw(coordinates), draw(coordinates) if "Fz" in names else 0]}
