"""Reads a model into what a schedule is made from: each member end, with its detail and its load cases."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from compliance.errors import InputError
from compliance.joint.loads import Cases
from compliance.joint.model import Joint
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import TableFile
from compliance.joint.tables.whole_model import ModelMember, WholeModel
from compliance.rules import library
from compliance.rules.checks import Standard
from compliance.rules.library.ruleset import Ruleset
from compliance.schedule.section_list import SectionList
from compliance.schedule.template import Detail, Template

MOST_CASES = 4_000_000  # of all the member ends together, once signs are combined; they are all held in memory


@dataclass(frozen=True, eq=False)
class EndLoading:
    cases: Cases
    settings: TableSettings  # with which a single check reads the same cases
    ruleset: Ruleset

    def on(self, joint: Joint) -> Joint:
        return joint.model_copy(update={"load_table": self.settings}).with_table(self.cases)


@dataclass(frozen=True, eq=False)
class End:
    """It has a `loading`, or else the reason why it cannot be checked."""

    member: str
    end: str | None
    section: str | None
    steel: str | None
    detail: Detail | None = None
    loading: EndLoading | None = None
    reason: str | None = None


@dataclass(frozen=True)
class Job:
    name: str
    ends: list[End]
    notes: list[str]


def joined(tables: Sequence[Cases]) -> Cases:
    """Only the loads, one table after another."""
    rows = [each.rows for each in tables if each.rows is not None]
    return Cases(
        [name for each in tables for name in each.ids],
        np.concatenate([each.factored for each in tables]),
        np.concatenate([each.values for each in tables]),
        np.concatenate([each.at for each in tables]),
        rows=np.concatenate(rows) if len(rows) == len(tables) else None,
    )


class Frame:
    """A model's members, each with the section that the list of sections or else the model gives it."""

    def __init__(self, template: Template, files: Sequence[TableFile], sections: Sequence[TableFile] = ()) -> None:
        """`sections` are the files of the list of sections, whose rows count as one list."""
        self.template, settings = template, template.settings
        self._notes: list[str] = []
        listed = SectionList(sections, settings.encoding) if sections else None
        self._model = WholeModel(files, settings)
        if listed:
            self._model.members = [replace(each, profile=listed.profile(each)) for each in self._model.members]
            self._notes += listed.account_for_rows(self._model.members, self._model.identities())

    def __len__(self) -> int:
        return len(self._model)

    @property
    def members(self) -> list[ModelMember]:
        return self._model.members

    @property
    def notes(self) -> list[str]:
        of_sections = dict.fromkeys(note for member in self.members for note in member.profile.notes)
        return [*self.template.notes, *self._notes, *of_sections]

    def keep_only(self, name: str) -> None:
        self._model.members = [member for member in self.members if member.name == name]

    def _detail(self, member: ModelMember) -> Detail | None:
        try:
            return self.template.detail(member.profile)
        except InputError:
            return None

    def ends(self, standard: Standard | None = None) -> Iterator[End]:
        rulesets: dict[bool, Ruleset] = {}  # a name such as `aisc` chooses by whether any load is factored
        count = 0
        for found in self._model.ends(lambda member: self.template.detail(member.profile).joint):
            profile, detail = found.member.profile, self._detail(found.member)
            section, steel = names_in(detail) if detail else (None, None)
            end = End(found.member.name, found.end, profile.section or section, steel or profile.steel, detail)
            if found.joint is None:
                yield replace(end, reason=found.reason)
                continue
            cases = found.joint.cases
            if cases.kind != "loads":
                raise InputError("a schedule is made from member forces, and this table holds stresses")
            if (count := count + len(cases.ids)) > MOST_CASES:
                raise InputError(
                    f"the member ends have more than the limit of {MOST_CASES:,} load cases in all; "
                    "choose some with --member or --case"
                )
            if (factored := bool(cases.factored.any())) not in rulesets:
                rulesets[factored] = library.find(standard, found.joint)
            yield replace(end, loading=EndLoading(cases, found.joint.load_table or TableSettings(), rulesets[factored]))

    def job(self, ends: list[End]) -> Job:
        return Job(self.template.name, ends, self.notes)


def names_in(detail: Detail) -> tuple[str | None, str | None]:
    """Of the attached part's section and steel."""
    attached = detail.joint.parts.attached
    section = attached.cross_section
    return section.name if section else None, attached.steel.name
