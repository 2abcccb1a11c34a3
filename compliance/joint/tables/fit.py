"""Holds the user's settings against a table's layout: those that it needs, and those that mean nothing for it."""

from compliance.joint.tables.headers import Header
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import Sheet


def refuse_misfit(sheet: Sheet, header: Header, settings: TableSettings) -> None:
    layout, columns = header.layout, header.columns
    applies = {
        "member": layout.frame != "weld" or "member" in columns,
        "story": "story" in columns,
        "end": layout.frame == "member",
        "station": "station" in columns,
        "node": "node" in columns or "combined" in columns,
        "axes": layout.frame != "weld",
        "at": layout.name != "stresses",
    }
    if idle := [key for key, fits in applies.items() if not fits and getattr(settings, key) is not None]:
        raise sheet.error(f"this table of {layout.title} has no use for `{idle[0]}`; remove that setting")
    if settings.end == "both" and (settings.station is not None or settings.node is not None):
        raise sheet.error("a station or a node is at one end; write `end` as start or end")
    second, third = layout.axes[1], layout.axes[2]
    needed = []
    if "basis" not in columns and settings.basis is None:
        needed.append("whether its loads are service or factored, with a `basis` column, --basis or load_table.basis")
    if layout.frame == "member" and settings.end is None and settings.node is None:
        needed.append("which end of the member is welded (start, end or both), with --end or load_table.end")
    if layout.frame == "member" and settings.axes is None:
        needed.append(f"which member axis is the weld's y ({second} or {third}), with --axes or load_table.axes")
    if layout.frame == "global" and settings.axes is None:
        needed.append(f"which axes are the weld's (like y={second},z={third}), with --axes or load_table.axes")
    if needed:
        raise sheet.error(f"for this table of {layout.title}, state " + "; and ".join(needed))
