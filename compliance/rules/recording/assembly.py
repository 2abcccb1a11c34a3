"""Turns an evaluation into its record: the trace, the verdict, the governing limit and the assumptions."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from compliance.mechanics import profile
from compliance.mechanics.forces import Forces
from compliance.mechanics.group import GIVEN_MZ
from compliance.mechanics.transfer import Loads
from compliance.rules import library
from compliance.rules import record as parts
from compliance.rules.engine import obstacles
from compliance.rules.engine.clause_check import EQUALLY_CRITICAL, ClauseCheck
from compliance.rules.engine.evaluation import Evaluation
from compliance.rules.engine.explanation import Explanation
from compliance.rules.engine.regimes import Regimes
from compliance.rules.engine.working import Working, doubts, unconfirmed
from compliance.rules.language.dimensions import describe
from compliance.rules.language.schema import STRENGTH, Clause
from compliance.rules.library.ruleset import Ruleset
from compliance.rules.record import Record, TraceEntry, Verdict
from compliance.rules.recording import assumptions, caveats, declared_inputs, overrides, steel, unread
from compliance.version import __version__

_AT_FRACTURE = 1 - EQUALLY_CRITICAL


class _Found(NamedTuple):
    entry: TraceEntry
    check: ClauseCheck
    explanation: Explanation


def _entry(
    clause: Clause, weld: str | None, part: str | None, status: parts.Status, explanation: Explanation
) -> TraceEntry:
    marks = clause.marks + explanation.marks
    entry = TraceEntry(
        clause=clause.id,
        title=clause.title or clause.id,
        reference=clause.reference,
        limit_state=clause.limit_state,
        weld=weld,
        part=part,
        load=explanation.load,
        row=explanation.row,
        point=explanation.point,
        status=status,
        reason=explanation.reason,
        formula=clause.formula,
        values=explanation.values,
        steps=explanation.steps,
        dimension=explanation.dimension,
        demand=explanation.demand,
        capacity=explanation.capacity,
        utilization=explanation.utilization,
        note=clause.note,
        unconfirmed=unconfirmed(marks),
        doubts=doubts(marks),
        shear_alone=explanation.shear_alone,
    )
    # Set without validation, which would make every block of the spectrum.
    return entry.model_copy(update={"spectrum": explanation.spectrum}) if explanation.spectrum else entry


@lru_cache(maxsize=4096)
def _not_applicable(ruleset: Ruleset, place: int, weld: str | None, part: str | None, reason: str | None) -> TraceEntry:
    """Most of a trace is these, and they hold nothing of the joint but a weld's name."""
    return _entry(ruleset.clauses[place], weld, part, "not_applicable", Explanation(reason=reason))


@lru_cache(maxsize=1024)
def _symbol(ruleset: Ruleset, name: str) -> parts.Symbol:
    meaning = ruleset.meaning(name)
    return parts.Symbol(dimension=describe(meaning.dimension), meaning=meaning.text)


def _entries(run: Evaluation) -> tuple[list[TraceEntry], list[_Found]]:
    """Every clause's entries in the order of the trace, and those of them that have an explanation."""
    ruleset, results, names = run.ruleset, run.results, [weld.name for weld in run.joint.welds]
    entries, found = [], []
    for slot in sorted(results.checks):
        place, weld, part = slot
        clause, check = ruleset.clauses[place], results.checks[slot]
        name = None if clause.once else names[weld]
        if explanation := results.explanations.get(slot):
            entry = _entry(clause, name, part, check.status, explanation)
            found.append(_Found(entry, check, explanation))
        else:
            entry = _not_applicable(ruleset, place, name, part, check.reason)
        entries.append(entry)
    return entries, found


def _symbols(run: Evaluation, found: list[_Found]) -> dict[str, parts.Symbol]:
    worked: list[Explanation | Working] = [*(each.explanation for each in found), *run.geometry.sized]
    worked += [width.working for width in (run.geometry.weld_width, run.geometry.plate_width) if width]
    names: set[str] = set()
    for each in worked:
        names.update(each.values, [step.name for step in each.steps])
    spectra = [each.explanation.spectrum for each in found if each.explanation.spectrum]
    in_spectra = {name for each in spectra for name, column in each.columns.items() if not np.isnan(column).all()}
    return {name: _symbol(run.ruleset, name) for name in [*sorted(names), *sorted(in_spectra - names)]}


def _obstacles(run: Evaluation) -> Iterator[TraceEntry]:
    for obstacle in run.obstacles:
        case = obstacle.case
        yield TraceEntry(
            clause=obstacle.name,
            title=obstacles.TITLES[obstacle.name],
            reference="weldcheck",
            limit_state="scope",
            weld=obstacle.weld,
            load=None if case is None else run.cases.ids[case],
            row=None if case is None else run.results.row(case),
            status="not_checked",
            reason=obstacle.reason,
        )


def _worst(found: list[_Found]) -> _Found | None:
    worst = None
    for each in found:
        if each.entry.utilization is not None and (worst is None or each.check.exceeds(worst.check)):
            worst = each
    return worst


def _welds(run: Evaluation, trace: list[TraceEntry]) -> Iterator[parts.WeldProperties]:
    utilizations: dict[str | None, float] = {}
    for entry in trace:
        if entry.utilization is not None and entry.limit_state in ("weld_metal", "base_metal", "fatigue"):
            utilizations[entry.weld] = max(entry.utilization, utilizations.get(entry.weld, -math.inf))
    for line, working in zip(run.group.lines, run.geometry.sized, strict=True) if run.group else ():
        yield parts.WeldProperties(
            id=line.weld.name,
            length=line.length,
            throat_area=line.area,
            centroid=tuple(line.centroid),
            Ix=line.Ix,
            Iy=line.Iy,
            Ixy=line.Ixy,
            throat=line.throat,
            legs=profile.legs(line.weld),
            slope=math.degrees(line.slope),
            steps=working.steps,
            values=working.values,
            unconfirmed=unconfirmed(working.marks),
            doubts=doubts(working.marks),
            utilization=utilizations.get(line.weld.name),
        )


def _center(forces: list[Forces]) -> parts.Center | None:
    if np.isnan(forces[0].ft).any():
        return None
    solved = [(each.line, each.about_center) for each in forces if each.about_center]
    line, critical = next((line, about) for line, about in solved if about.to_fracture.max() >= _AT_FRACTURE)
    point, center = int(np.argmax(critical.to_fracture[:, 0] >= _AT_FRACTURE)), critical.center[:, 0]
    return parts.Center(
        point=tuple(np.round(center, 4)) if np.isfinite(center).all() else None,
        critical_weld=line.weld.name,
        critical_point=tuple(line.points.xy[point]),
        theta=round(float(critical.theta[point, 0]), 4),
        residual=float(f"1e{math.ceil(math.log10(max(critical.residual[0], 1e-9)))}"),
    )


def _named_loads(run: Evaluation, index: int) -> tuple[float, Loads]:
    factor = float(run.choice.factors[0]) if run.choice else 1.0
    return factor, run.resolved(np.array([index]), np.array([factor]))


def _cases(run: Evaluation) -> Iterator[parts.Case]:
    transfer = run.geometry.transfer
    if run.sharing is None or transfer is None:
        return
    for index in sorted(set(run.results.named.values())):
        factor, loads = _named_loads(run, index)
        share = None
        if run.method == "inelastic":
            share = next(Regimes(run.ruleset, run.sites, run.sharing).split(loads.on_welds, elastic_only=False))
        at = run.cases.at[index]
        yield parts.Case(
            id=run.cases.ids[index],
            row=run.results.row(index),
            factor=factor,
            given=run.cases.values[index].tolist(),
            at=tuple(transfer.points(at)),
            at_centroid=np.round(loads.on_welds[:GIVEN_MZ, 0], 6).tolist(),
            at_given=not np.isnan(at).all(),
            on_member=np.round(loads.on_member[:GIVEN_MZ, 0], 6).tolist() if run.joint.placed_on_section else None,
            regime=share.regime if share else "elastic",
            center=_center(share.forces) if share and share.regime == "center" else None,
        )


def _reasons(trace: list[TraceEntry]) -> list[str]:
    reasons = dict.fromkeys(entry.reason or "" for entry in trace if entry.status == "not_checked")
    return [reason for reason in reasons if not any(other.endswith(f": {reason}") for other in reasons)]


def _advice(run: Evaluation) -> Iterator[str]:
    if run.method == "inelastic" or not run.ruleset.file.inelastic or not run.sharing:
        return
    failing = {
        run.results.named[slot]
        for slot, check in run.results.checks.items()
        if check.status == "fail" and run.ruleset.clauses[slot[0]].limit_state == "weld_metal"
        if slot in run.results.named
    }
    regimes = Regimes(run.ruleset, run.sites, run.sharing)
    if any(mask.any() for index in failing for mask in regimes.sort(_named_loads(run, index)[1].on_welds).values()):
        yield "The weld fails by the elastic method, and the standard allows more here: try --method inelastic."


def _verdict(trace: list[TraceEntry], governing: TraceEntry | None) -> Verdict:
    statuses = {entry.status for entry in trace}
    if "fail" in statuses:
        return "fail"
    return "incomplete" if "not_checked" in statuses or governing is None else "pass"


def record(run: Evaluation) -> Record:
    ruleset, file = run.ruleset, run.ruleset.file
    entries, found = _entries(run)
    in_the_way = list(_obstacles(run))
    trace = [*in_the_way, *entries]
    applicable = [*in_the_way, *(each.entry for each in found)]
    worst = _worst([each for each in found if each.entry.limit_state in STRENGTH])
    governing = worst.entry if worst else None
    with_charts = dict.fromkeys(chart.clause for chart in file.charts)
    charted = (_worst([each for each in found if each.entry.clause == name]) for name in with_charts)
    shipped = library.is_shipped(ruleset)
    routine = list(assumptions.of_joint(run.layout, ruleset, run.cases.welds is not None))
    inputs = list(declared_inputs.inputs(ruleset, run.sites))
    stated = [declared_inputs.sentence(each, run.joint.display) for each in inputs if not each.default]
    assumed = [
        *([] if shipped else [f"The ruleset {ruleset.name} is the user's own file, and not one that weldcheck ships."]),
        *(declared_inputs.sentence(each, run.joint.display) for each in inputs if each.default),
        *run.notes,
        *run.cases.notes,
        *(each.note for each in routine),
        *(text for each in found for text in each.explanation.assumptions),
        *run.results.statements,
    ]
    with np.errstate(all="ignore"):
        cases = list(_cases(run))
        advice = [*overrides.sentences(run), *unread.sentences(run), *caveats.beside_the_verdict(run), *_advice(run)]
    return Record(
        weldcheck_version=__version__,
        joint=run.joint.dump(),
        load_table=run.cases.source,
        standard=ruleset.name,
        ruleset_version=file.version,
        ruleset_sha256=ruleset.sha256,
        ruleset=parts.About(
            title=file.title or ruleset.name,
            shipped=shipped,
            sources=file.sources,
            leaves_out=file.leaves_out,
            notes=file.notes,
        ),
        basis=file.basis,
        method=run.method,
        cases_checked=len(run.choice.indexes) if run.choice and run.group else 0,
        verdict=_verdict(applicable, governing),
        utilization=governing.utilization if governing else None,
        governing=parts.Governing.model_validate(governing, from_attributes=True) if governing else None,
        reasons=_reasons(applicable),
        advice=advice,
        group=steel.properties(run.group) if run.group else None,
        welds=list(_welds(run, applicable)),
        cases=cases,
        stresses=[peak.stress for _, peak in sorted(run.results.peaks.items())],
        trace=trace,
        symbols=_symbols(run, found),
        charts=[plot for each in charted if each for plot in each.explanation.plots],
        assumptions=list(dict.fromkeys(assumed)),
        routine=routine,
        statements=[*caveats.statements(run.joint), *stated],
        inputs=inputs,
        attached=steel.attached(run),
        support=steel.support(run),
        distribution=steel.distribution(run),
    )
