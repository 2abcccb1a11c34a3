"""Every row of the tables against its own name and dimensions, and a sample against finite elements."""

import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import library

from compliance.joint.sections import by_dimensions, named, search
from compliance.joint.sections.spelling import numbers_in
from compliance.joint.sections.tables import AISC_SOURCE

PROPERTIES = ("area", "Ix", "Iy", "Ixy", "Sx", "Sy", "Zx", "Zy", "cx", "cy")
KG_PER_M = 0.00785  # of a square millimetre of steel
POUND_PER_FOOT = 1.48816  # kg/m
TAPERED = ("S", "ST", "C", "MC")
ARC_POINTS = 12


@pytest.fixture(scope="module")
def catalogue():
    return search("")


def test_every_listed_name_finds_its_own_section(catalogue):
    assert len({section.name for section in catalogue}) == len(catalogue) > 3000
    assert [s.name for s in catalogue if s.metric_name and named(s.metric_name) != s] == []


def test_every_open_aisc_shape_has_a_metric_name_of_the_same_weight(catalogue):
    shapes = [s for s in catalogue if s.source == AISC_SOURCE and s.form in ("I", "channel", "tee")]
    assert [s.family for s in shapes if not s.metric_name] == ["WT"] * 6  # new in v16.0
    for shape in shapes:
        if shape.metric_name:
            pounds, kilograms = numbers_in(shape.name)[-1], numbers_in(shape.metric_name)[-1]
            assert kilograms == pytest.approx(pounds * POUND_PER_FOOT, rel=0.045), shape.name  # C5x6.7 is C130x10.4


def test_the_area_gives_the_mass_in_the_name(catalogue):
    off = []
    for section in catalogue:
        if section.form in ("I", "channel", "tee") and len(numbers_in(section.name)) > 1:
            mass = numbers_in(section.name)[-1] * (POUND_PER_FOOT if section.source == AISC_SOURCE else 1)
            if section.area * KG_PER_M != pytest.approx(mass, rel=0.022):
                off.append(section.name)
    assert off == ["M4x4.08", "M3x2.9", "C3x3.5"]  # as AISC publishes them; their areas do fit their dimensions


def test_no_published_value_is_far_from_what_the_dimensions_give(catalogue):
    for section in catalogue:
        if section.source != AISC_SOURCE or section.family == "2L":
            continue
        # In a tapered flange or an angle, the rounded toes take away about what the root adds.
        rough = section.family in (*TAPERED, "L")
        calculated = by_dimensions(
            section.form, section.d, section.bf, section.tf, section.tw, 0 if rough else section.r
        )
        highest = 1.05 if rough or section.family in ("M", "MT") else 1.022
        for key in PROPERTIES:
            if section.family in TAPERED and key in ("Iy", "Sy", "Zy", "cx"):
                assert 0.65 < getattr(section, key) / getattr(calculated, key) < 1.05, (section.name, key)
            elif getattr(calculated, key):
                assert 0.93 < getattr(section, key) / getattr(calculated, key) < highest, (section.name, key)


def outline(s, toe=0.0, inner=None):
    """The section as sectionproperties draws it."""
    arcs = {"n_r": ARC_POINTS}
    if s.form == "double_angle":
        right = outline(s.single, toe).shift_section(s.gap / 2, 0)
        return right + right.mirror_section("y", (0, 0))
    if s.family in ("S", "ST"):
        whole = 2 * s.d if s.form == "tee" else s.d
        beam = library.tapered_flange_i_section(whole, s.bf, s.tf, s.tw, s.tw + 2.54, toe, alpha=9.46, **arcs)
        return beam if s.form == "I" else beam - library.rectangular_section(s.d, s.bf)
    if s.family == "UPN":  # its tf is at half the width, and sectionproperties takes it at half the outstand
        tf = s.tf - 0.08 * s.tw / 2
        return library.tapered_flange_channel(s.d, s.bf, tf, s.tw, s.r, toe, alpha=4.574, **arcs)
    if s.family in ("C", "MC"):
        return library.tapered_flange_channel(s.d, s.bf, s.tf, s.tw, 0.75 * s.tf, toe, alpha=9.46, **arcs)
    if s.form == "angle":
        return library.angle_section(s.d, s.bf, s.tf, s.r, toe, **arcs)
    if s.form == "rectangular_hss":
        return library.rectangular_hollow_section(s.d, s.bf, s.tf, s.r, r_in=inner, **arcs)
    if s.form == "round_hss":
        return library.circular_hollow_section(s.d, s.tf, n=96)
    draw = {"I": library.i_section, "channel": library.channel_section, "tee": library.tee_section}[s.form]
    return draw(s.d, s.bf, s.tf, s.tw, s.r, **arcs)


def finite_elements(geometry):
    geometry.create_mesh(mesh_sizes=0, coarse=True)
    model = Section(geometry)
    model.calculate_geometric_properties()
    model.calculate_plastic_properties()
    left, _, bottom, _ = geometry.calculate_extents()
    elastic, centroid = model.get_z(), model.get_c()
    values = [model.get_area(), *model.get_ic(), min(elastic[:2]), min(elastic[2:]), *model.get_s()]
    return dict(zip(PROPERTIES, [*values, centroid[0] - left, centroid[1] - bottom], strict=True))


def differences(section, **radii):
    """The share by which each of our properties is above sectionproperties'."""
    expected = finite_elements(outline(section, **radii))
    return {key: getattr(section, key) / expected[key] - 1 for key in PROPERTIES if getattr(section, key)}


@pytest.mark.parametrize(
    ("name", "radii"),
    [
        ("W18x50", {}),
        ("W14x90", {}),
        ("WT7x15", {}),
        ("C12x20.7", {"toe": 4}),
        ("2L4x3x3/8x3/8", {"toe": 4.76}),
        ("HSS8x4x3/8", {}),
        ("HSS13x7x3/8", {}),
        ("HSS6.625x0.280", {}),
        ("Pipe4STD", {}),
        ("IPE 300", {}),
        ("HEA 200", {}),
        ("UB 457x191x67", {}),
        ("UC 305x305x118", {}),
        ("UPE 200", {}),
        ("UPN 200", {"toe": 6}),
        ("L 150x90x10", {"toe": 6}),
        ("2L 150x90x10x12 SLBB", {"toe": 6}),
        ("SHS 100x5 HF", {"inner": 5}),
        ("RHS 200x100x8 CF", {}),
        ("CHS 114.3x5", {}),
    ],
)
def test_within_one_per_cent_of_sectionproperties(name, radii):
    assert max(map(abs, differences(named(name), **radii).values())) < 0.01


@pytest.mark.parametrize(
    ("name", "radii"),
    [
        ("M12x11.8", {}),
        ("MT6x5.9", {}),
        ("HP12x53", {}),
        ("S12x35", {"toe": 6.5}),
        ("ST6x17.5", {"toe": 6.5}),
        ("L4x3x3/8", {"toe": 4.76}),
        ("MC12x35", {"toe": 0.1}),
    ],
)
def test_shapes_whose_fillets_and_slopes_aisc_does_not_publish(name, radii):
    """The outline is a guess here, as docs/sections.md explains. An MC's unknown slope decides its weak axis."""
    found = differences(named(name), **radii)
    keys = ("area", "Ix", "Sx", "Zx") if name.startswith("MC") else found
    assert max(abs(found[key]) for key in keys) < 0.026


@pytest.mark.parametrize(
    "arguments",
    [
        ("I", 300, 150, 12, 8, 20),
        ("channel", 200, 80, 12, 6, 15),
        ("tee", 120, 100, 9, 8, 15),
        ("angle", 60, 100, 10, 10, 15),
        ("double_angle", 100, 60, 8, 8, 10, 12),
        ("rectangular_hss", 80, 120, 8, 8, 24),
    ],
)
def test_a_section_by_dimensions_agrees_with_sectionproperties(arguments):
    assert max(map(abs, differences(by_dimensions(*arguments)).values())) < 0.003
