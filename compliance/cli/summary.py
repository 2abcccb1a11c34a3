"""A record as the terminal shows it: the verdict and the governing limit, then the clauses."""

from compliance.cli.terminal import COLORS, say, section, table
from compliance.joint.display import Display, ratio
from compliance.rules.record import Entry, Record

_RESULTS = {"pass": "pass", "fail": "FAIL", "not_checked": "unchecked", "not_applicable": "n/a"}


def where(entry: Entry) -> str:
    parts = [
        f"weld {entry.weld}" if entry.weld and entry.limit_state != "member" else "",
        f"{entry.part} part" if entry.part else "",
        f"{'cycle' if entry.limit_state == 'fatigue' else 'load'} {entry.load}" if entry.load else "",
        f"table row {entry.row}" if entry.row else "",
    ]
    return ", ".join(filter(None, parts))


def against(entry: Entry, display: Display) -> str:
    if entry.demand is None or entry.capacity is None:
        return entry.formula or ""
    return f"{display.text(entry.demand, entry.dimension)} against {display.text(entry.capacity, entry.dimension)}"


def _shortfall(entry: Entry, display: Display) -> str:
    if entry.demand is None or entry.capacity is None:
        return f"needs {entry.formula}"
    sides = zip((entry.formula or "").split(" <= "), (entry.demand, entry.capacity), strict=True)
    return " exceeds ".join(" = ".join(dict.fromkeys([name, display.text(x, entry.dimension)])) for name, x in sides)


def failed_limits(record: Record) -> list[str]:
    entries = (e for e in record.worst_by_clause() if e.status == "fail" and e.limit_state == "detailing")
    return [
        f"{e.clause} ({e.reference}) at {where(e)}: {_shortfall(e, record.display)}"
        + (f"; {e.reason}" if e.reason else "")
        for e in entries
    ]


def _row(entry: Entry, display: Display) -> list[str]:
    numbers = ["", "", ""]
    if entry.demand is not None and entry.capacity is not None:
        numbers = [display.number(value, entry.dimension) for value in (entry.demand, entry.capacity)]
        numbers.append(display.unit(entry.dimension))
    weld = "" if entry.limit_state == "member" else entry.weld or ""
    used = ratio(entry.utilization) if entry.limit_state not in ("detailing", "scope") else ""
    return [entry.clause, weld, entry.load or "", *numbers, used, _RESULTS[entry.status]]


def headline(record: Record) -> None:
    display = record.display
    used = "" if record.utilization is None else f", utilization {ratio(record.utilization)}"
    say(f"{record.verdict.upper()}  {record.joint['name']}{used}", color=COLORS[record.verdict])
    if entry := record.governing_entry:
        say(f"Governing: {entry.clause} ({entry.reference}), {against(entry, display)}")
        say(f"at {where(entry)}" + (f", point {display.point(entry.point)}" if entry.point else ""), indent=2, hang=0)
    for text in failed_limits(record):
        say(f"Fails: {text}")
    for text in record.reasons:
        say(f"Not checked: {text}")
    for text in record.advice:
        say(text)
    loads = f"{record.cases_checked:,} {record.basis} load case{'s' * (record.cases_checked != 1)}"
    say(f"Standard: {record.standard}, {record.method} method, {loads}")


def show(record: Record, in_full: bool) -> None:
    headline(record)
    entries = record.trace if in_full else record.worst_by_clause()
    applied = [entry for entry in entries if entry.status != "not_applicable"]
    say()
    header = ["Clause", "Weld", "Load", "Demand", "Limit", "Unit", "Util", "Result"]
    table(header, [_row(entry, record.display) for entry in applied], right=(3, 4, 6))
    others = [entry for entry in record.worst_by_clause() if entry.status == "not_applicable"]
    unconfirmed = list(dict.fromkeys(entry.clause for entry in applied if entry.unconfirmed))
    if in_full:
        section("Did not apply", [f"{entry.clause}: {entry.reason}" for entry in others])
        section("Left out of this ruleset", record.ruleset.leaves_out)
    elif others:
        say(f"{len(others)} more did not apply; --trace lists them, and every weld.")
    if unconfirmed:
        say(f"Unconfirmed against the standard: {', '.join(unconfirmed)}")
    section("Assumptions", record.assumptions)
