"""A check or a comparison together with all that went into it, which is what a report holds and a replay needs."""

from collections.abc import Iterable
from dataclasses import dataclass

from pydantic import Field

from compliance.errors import InputError
from compliance.joint.model import Joint
from compliance.mechanics import resize
from compliance.rules import library, recording
from compliance.rules.checks import Standard, check, to_compare, with_method
from compliance.rules.comparing.results import AnglePlot, StandardsDifference
from compliance.rules.comparing.wording import ComparisonWording
from compliance.rules.engine import own_inputs
from compliance.rules.engine.assessment import assess
from compliance.rules.engine.evaluation import Evaluation
from compliance.rules.library.ruleset import Ruleset
from compliance.rules.record import Output, Record, Verdict, worst_verdict
from compliance.rules.sizing import Sizing, size


class Comparison(Output):
    records: list[Record]
    required_legs: list[Sizing | None]  # for each record; None where the joint has no leg to vary
    not_compared: dict[str, str]  # the shipped rulesets that do not fit the joint, and why, when all were asked for
    differences: list[StandardsDifference] = Field(default_factory=list)  # each standard against the baseline
    strength_by_angle: AnglePlot | None = None

    @property
    def verdict(self) -> Verdict:
        return worst_verdict(record.verdict for record in self.records)

    @property
    def count(self) -> str:
        """For a heading: how many pass, and how many rulesets were dropped."""
        passed = sum(record.verdict == "pass" for record in self.records)
        dropped = f"; {len(self.not_compared)} more not compared" if self.not_compared else ""
        return f"{passed} of {len(self.records)} pass{dropped}"

    @property
    def wording(self) -> ComparisonWording:
        return ComparisonWording(self.differences, self.strength_by_angle, self.records[0].display)


@dataclass(frozen=True)
class Run:
    joint: Joint  # with the method that was asked for among its options
    rulesets: list[Ruleset]  # one for each record
    result: Record | Comparison
    evaluation: Evaluation | None = None  # of a check: it has each load case's result

    @property
    def records(self) -> list[Record]:
        return self.result.records if isinstance(self.result, Comparison) else [self.result]


def run_check(joint: Joint, standard: Standard | None = None, method: str | None = None) -> Run:
    joint, ruleset = with_method(joint, method), library.find(standard, joint)
    evaluation = assess(joint, ruleset)
    return Run(joint, [ruleset], recording.record(evaluation), evaluation)


def outline(joint: Joint, ruleset: Ruleset, method: str | None = None) -> Record:
    """For a summary: a record with its verdict, governing limit, reasons and advice, but not the working."""
    return recording.record(assess(with_method(joint, method), ruleset, explained=False))


def _unfit(record: Record) -> str | None:
    """A ruleset fits when the joint is within its scope and it gives a utilization."""
    outside = [entry.reason for entry in record.trace if entry.status == "not_checked" and entry.limit_state == "scope"]
    return next(filter(None, [*outside, *record.reasons])) if outside or record.utilization is None else None


def run_comparison(
    joint: Joint, standards: Iterable[Standard] | None = None, method: str | None = None, every: bool = False
) -> Run:
    """With `every`, each shipped ruleset that fits the joint is added to those named."""
    # Imported here, so that a plain check starts sooner.
    from compliance.rules.comparing import angles, explaining
    from compliance.rules.comparing.side import Side

    joint, named = with_method(joint, method), list(standards or ())
    rulesets = to_compare(joint, named) if named or not every else []
    joint = own_inputs.admit(joint, rulesets)
    evaluations = [assess(joint, ruleset) for ruleset in rulesets]
    records = [recording.record(evaluation) for evaluation in evaluations]
    readings = {ruleset: evaluation.ruleset for ruleset, evaluation in zip(rulesets, evaluations, strict=True)}
    unfit = {}
    for ruleset in to_compare(joint, library.shipped_files()) if every else ():
        if ruleset not in rulesets:
            record = check(joint, ruleset)
            if reason := _unfit(record):
                unfit[ruleset.name] = reason
            else:
                rulesets.append(ruleset)
                records.append(record)
    if not records:
        raise InputError("no ruleset fits this joint:\n" + "\n".join(f"{name}: {why}" for name, why in unfit.items()))
    sized = resize.has_fillets(joint)
    legs = [size(joint, ruleset).model_copy(update={"record": None}) if sized else None for ruleset in rulesets]
    sides = [Side(joint, readings.get(each, each), record) for each, record in zip(rulesets, records, strict=True)]
    comparison = Comparison(
        records=records,
        required_legs=legs,
        not_compared=unfit,
        differences=explaining.differences(sides),
        strength_by_angle=angles.plot(sides),
    )
    return Run(joint, rulesets, comparison)
