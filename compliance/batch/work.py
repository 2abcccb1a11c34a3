"""Checks one file of a batch. This is what a worker process runs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from compliance.batch.finding import Found
from compliance.batch.outcomes import Outcome
from compliance.errors import InputError
from compliance.joint import document
from compliance.joint.fields import entry
from compliance.joint.reader import joint_in
from compliance.rules import library
from compliance.rules.checks import Standard, to_compare
from compliance.rules.runs import Run, outline, run_check

if TYPE_CHECKING:
    from compliance.audit.keys import SigningKey


@dataclass(frozen=True)
class Signing:
    key: "SigningKey"
    archive: bool = False
    paper: Literal["A4", "Letter"] | None = None
    timestamp_url: str | None = None


@dataclass(frozen=True)
class Done:
    found: Found
    results: list[tuple[Outcome, bytes | None]]  # each with its signed report


def _not_a_joint(data: Mapping[str, object]) -> str | None:
    """Folders of joints also hold rulesets, and what weldcheck wrote. Anything with a joint's keys is checked."""
    if any(entry(data, key) for key in ("electrode", "parts", "type", "loads")):
        return None
    if data.keys() & {"weldcheck_version", "records", "$schema"}:
        return "it is weldcheck's own output"
    if data.keys() & {"clauses", "extends", "quantities", "tests"}:
        return "it is a ruleset, or a ruleset's tests"
    return None


def failure(found: Found, message: str) -> Outcome:
    """The message names the file, also where its cause lies in another."""
    file = str(found.path)
    return Outcome(file, message=message if message.startswith(file) else f"{file}: {message}")


def _explained(error: Exception) -> str:
    return str(error) if isinstance(error, InputError) else f"weldcheck failed on it: {type(error).__name__}: {error}"


@dataclass(frozen=True)
class Checker:
    standards: Sequence[str] = ()  # none for each joint's own
    method: str | None = None
    signing: Signing | None = None

    @cached_property
    def _standards(self) -> list[Standard]:
        """A file is read once. A name such as `aisc` is resolved for each joint."""
        return [library.find(name) if library.is_path(name) else name for name in self.standards]

    def __call__(self, found: Found) -> Done:
        results: list[tuple[Outcome, bytes | None]] = []
        try:
            results += self._results(found)
        except Exception as error:  # whatever one file does, the others are still checked
            results.append((failure(found, _explained(error)), None))
        return Done(found, results)

    def _results(self, found: Found) -> Iterator[tuple[Outcome, bytes | None]]:
        if found.problem:
            raise InputError(found.problem)
        source = document.read(found.path)
        if not found.named and (reason := _not_a_joint(source.data)):
            yield Outcome(str(found.path), verdict="skipped", message=reason), None
            return
        joint = joint_in(source, found.path.parent)
        for ruleset in to_compare(joint, self._standards) if self.standards else [library.find(None, joint)]:
            if self.signing:
                run = run_check(joint, ruleset, self.method)
                yield from _signed(found, Outcome.of(str(found.path), run.records[0]), run, self.signing)
            else:
                yield Outcome.of(str(found.path), outline(joint, ruleset, self.method)), None


def _signed(found: Found, outcome: Outcome, run: Run, signing: Signing) -> list[tuple[Outcome, bytes | None]]:
    """A report that cannot be made or kept is an error beside the verdict, which stands."""
    from compliance.audit.archive import Archive
    from compliance.audit.issuing import issue

    pdf = None
    try:
        pdf = issue(run, signing.key, paper=signing.paper, timestamp_url=signing.timestamp_url)
        return [(replace(outcome, archive_entry=Archive().add(pdf).id) if signing.archive else outcome, pdf)]
    except Exception as error:
        return [(outcome, pdf), (failure(found, _explained(error)), None)]
