"""A record as the terminal shows it: the verdict and the governing limit, then the clauses."""

from compliance.cli.terminal import COLORS, say, section, table
from compliance.joint.display import Display, counted, ratio
from compliance.joint.loads import COMPONENTS
from compliance.rules.confirming.standing import Standing
from compliance.rules.language.schema import STRENGTH
from compliance.rules.record import Record, SectionProperties, TraceEntry

_RESULTS = {"pass": "pass", "fail": "FAIL", "not_checked": "unchecked", "not_applicable": "n/a"}
_ROWS = 4  # of clauses that pass, so that a summary fits on one screen


def where(entry: TraceEntry) -> str:
    parts = [
        f"weld {entry.weld}" if entry.weld and entry.limit_state != "member" else "",
        f"{entry.part} part" if entry.part else "",
        f"{'cycle' if entry.limit_state == 'fatigue' else 'load'} {entry.load}" if entry.load else "",
        f"table row {entry.row}" if entry.row else "",
    ]
    return ", ".join(filter(None, parts))


def against(entry: TraceEntry, display: Display) -> str:
    if entry.demand is None or entry.capacity is None:
        return entry.formula or ""
    return f"{display.text(entry.demand, entry.dimension)} against {display.text(entry.capacity, entry.dimension)}"


def _shortfall(entry: TraceEntry, display: Display) -> str:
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


def _row(entry: TraceEntry, display: Display) -> list[str]:
    numbers = ["", "", ""]
    if entry.demand is not None and entry.capacity is not None:
        numbers = [display.number(value, entry.dimension) for value in (entry.demand, entry.capacity)]
        numbers.append(display.unit(entry.dimension))
    weld = "" if entry.limit_state == "member" else entry.weld or ""
    used = ratio(entry.utilization) if entry.limit_state not in ("detailing", "scope") else ""
    return [entry.clause, weld, entry.load or "", *numbers, used, _RESULTS[entry.status]]


def _governing_load(record: Record, entry: TraceEntry) -> str | None:
    case = next((case for case in record.cases if (case.id, case.row) == (entry.load, entry.row)), None)
    if case is None or entry.limit_state == "fatigue":
        return None
    display = record.display
    dimensions = ["force"] * 3 + ["moment"] * 3
    given = zip(COMPONENTS, case.given, dimensions, strict=True)
    components = ", ".join(f"{name} {display.text(value, dimension)}" for name, value, dimension in given if value)
    centroid = "the member's centroid" if case.on_member and not case.at[1] else "the centroid of the welds"
    point = display.point(case.at) if case.at_given else f"{centroid}, {display.point(case.at)}, as it has no `at`"
    return f"Load {case.id}: {components or 'zero'} at {point}"


def _section_name(section: SectionProperties) -> str:
    """One that is given by its dimensions has a name in mm, which an inch joint should not show."""
    return section.form.replace("_hss", " tube").replace("_", " ") if section.name.endswith(" mm") else section.name


def _joint_line(record: Record) -> str:
    kind, attached, support = record.joint["type"], record.attached, record.support
    names = [_section_name(part.section) if part and part.section else None for part in (attached, support)]
    line = f"Joint: {kind}" + (f", {names[0]}" if names[0] else "") + (f" on {names[1]}" if names[1] else "")
    if record.distribution and len(record.distribution.tried) > 1:
        chosen, tried = record.distribution.name, record.distribution.tried
        others = ", ".join(f"{name} {ratio(used)}" for name, used in tried.items() if name != chosen)
        line += f"; distribution {chosen} {ratio(tried[chosen])} (also {others})"
    if record.distribution and record.distribution.textbook:
        line += "; weld stresses by throat"
    return line


def headline(record: Record) -> None:
    display = record.display
    used = "" if record.utilization is None else f", utilization {ratio(record.utilization)}"
    say(f"{record.verdict.upper()}  {record.joint['name']}{used}", color=COLORS[record.verdict])
    if entry := record.governing_entry:
        say(f"Governing: {entry.clause} ({entry.reference}), {against(entry, display)}")
        say(f"at {where(entry)}" + (f", point {display.point(entry.point)}" if entry.point else ""), indent=2, hang=0)
        if entry.status == "fail" and entry.reason:
            say(entry.reason, indent=2, hang=0)
    for text in failed_limits(record):
        say(f"Fails: {text}")
    if entry and (load := _governing_load(record, entry)):
        say(load)
    for text in record.reasons:
        say(f"Not checked: {text}")
    for text in record.advice:
        say(text)
    if record.statements:
        say(f"Stated: {' '.join(record.statements)}")
    say(_joint_line(record))
    loads = counted(record.cases_checked, f"{record.basis} load case")
    say(f"Standard: {record.standard}, {record.method} method, {loads}")


def _worth_a_row(entries: list[TraceEntry]) -> list[TraceEntry]:
    """All that do not pass, and the strength clauses that come nearest to their limits."""
    strengths = [entry for entry in entries if entry.limit_state in STRENGTH and entry.utilization]
    nearest = sorted(strengths, key=lambda entry: -(entry.utilization or 0))[:_ROWS]
    return [entry for entry in entries if entry.status != "pass" or any(entry is each for each in nearest)]


def assumptions(record: Record, in_full: bool = False) -> None:
    """The routine ones are folded into a line, unless `in_full`."""
    routine = {} if in_full else {each.note: each.label for each in record.routine}
    texts = [text for text in record.assumptions if text not in routine]
    if routine:
        texts.append(f"Routine: {'; '.join(dict.fromkeys(routine.values()))}.")
    section("Assumptions", texts)


def doubts(record: Record, indent: int = 0) -> None:
    """What is in doubt among the rules that were used, and what the firm has confirmed."""
    standing = Standing(record)
    lists = {
        "Unconfirmed against the standard": standing.in_doubt("value"),
        "Only the clause number is unconfirmed": standing.in_doubt("reference"),
    }
    for person, rules in standing.by_person("holds").items():
        lists[f"Compared with a licensed copy, as the firm states, by {person}"] = rules
    for person, rules in standing.by_person("lapsed").items():
        lists[f"Lapsed, as the rule has changed since it was compared by {person}"] = rules
    for heading, rules in lists.items():
        if rules:
            say(f"{heading}: {', '.join(rules)}", indent=indent)


def show(record: Record, in_full: bool) -> None:
    headline(record)
    entries = record.trace if in_full else record.worst_by_clause()
    applied = [entry for entry in entries if entry.status != "not_applicable"]
    shown = applied if in_full else _worth_a_row(applied)
    say()
    header = ["Clause", "Weld", "Load", "Demand", "Limit", "Unit", "Util", "Result"]
    rows = [_row(entry, record.display) for entry in shown]
    if in_full:  # a clause may then have a row for each part
        header = [*header, "Part"]
        rows = [[*row, entry.part or ""] for row, entry in zip(rows, shown, strict=True)]
        rows = [list(row) for row in dict.fromkeys(map(tuple, rows))]  # a member's clause is the same at each weld
    table(header, rows, right=(3, 4, 6))
    others = [entry for entry in record.worst_by_clause() if entry.status == "not_applicable"]
    if in_full:
        section("Did not apply", [f"{entry.clause}: {entry.reason}" for entry in others])
        section("Left out of this ruleset", record.ruleset.leaves_out)
    else:
        say(f"{len(applied) - len(shown)} more pass and {len(others)} did not apply; --trace shows everything.")
    doubts(record)
    assumptions(record, in_full)
