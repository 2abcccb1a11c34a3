"""Reads an analysis model once, and gives the load cases of every member end or support in it."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from compliance.errors import InputError
from compliance.joint.document import Document
from compliance.joint.model import Joint
from compliance.joint.reader import checked
from compliance.joint.tables.columns import Columns
from compliance.joint.tables.descriptions import Profile, describe
from compliance.joint.tables.model_facts import facts_of
from compliance.joint.tables.reading import Reading
from compliance.joint.tables.selection import Identity
from compliance.joint.tables.settings import TableSettings
from compliance.joint.tables.sheets import TableFile
from compliance.joint.tables.table import open_table


@dataclass(frozen=True)
class ModelMember:
    """A member, or a supported node."""

    name: str  # in ETABS, the label and the story
    identity: Identity  # its unique name, label and story, by which a list of sections may name it
    profile: Profile


@dataclass(frozen=True)
class MemberEnd:
    """It has a joint or a reason, and never both."""

    member: ModelMember
    end: str | None  # start or end; `joint 7` in a table of joint forces; None for a support
    joint: Joint | None = None  # with its load cases in `joint.cases`, ready to be checked or sized
    reason: str | None = None


class WholeModel:
    """Making one reads the files, and raises InputError if they cannot be read at all.

    `settings` are those of a single check. Without `member` it takes every member, and without `end` both ends.
    """

    def __init__(self, files: Sequence[TableFile], settings: TableSettings) -> None:
        self._settings = settings.model_copy(update={"file": None})
        self._table = open_table(files, settings, depth_known=True, whole_model=True)
        self._description = describe(self._table)
        self._facts = facts_of(self._table)
        self._rows: dict[str, list[int]] = defaultdict(list)
        for index, name in enumerate(self._table.rows.text["member"]):
            self._rows[name].append(index)
        self.members = self._members()

    def __len__(self) -> int:
        """How many member ends `ends` gives."""
        return sum(len(self._places(member)) for member in self.members)

    def identities(self) -> list[Identity]:
        """Return every member that has forces or is described, whether or not it was chosen."""
        return [*(Identity(*names) for names in self._table.selection.names), *self._description.profiles]

    def _members(self) -> list[ModelMember]:
        """Those with forces, and then those that the model describes and has no forces for."""
        selection, profiles = self._table.selection, self._description.profiles
        by_name = {identity.name: profile for identity, profile in profiles.items()}
        members = [
            ModelMember(name, identity, profiles.get(identity) or by_name.get(identity.name, Profile()))
            for name, identity in selection.chosen.items()
        ]
        # ETABS exports its columns (C1), beams (B1) and braces (D1) apart, and a whole kind may be left out.
        kinds = {member.identity.label[:1] for member in members}
        for identity, profile in profiles.items():
            of_a_kind_read = not identity.label or identity.label[:1] in kinds
            if identity.name not in selection.chosen and of_a_kind_read and selection.wants(identity):
                members.append(ModelMember(identity.name, identity, profile))
        return members

    def _places(self, member: ModelMember) -> list[tuple[str | None, dict[str, str]]]:
        """Each of the member's ends, with the settings that pick it."""
        layout, settings = self._table.header.layout, self._settings
        if layout.frame == "member":
            ends = ["start", "end"] if settings.end in (None, "both") else [str(settings.end)]
            return [(end, {"end": end}) for end in ends]
        if layout.name == "joint-forces" and member.name in self._rows:
            nodes = dict.fromkeys(self._table.rows.text["node"][index] for index in self._rows[member.name])
            return [(f"joint {node}", {"node": node}) for node in nodes if settings.node in (None, node)]
        return [(None, {})]

    def _own_settings(self, member: ModelMember) -> TableSettings:
        """With these, a single check reads the same rows."""
        identity = member.identity
        name = f"name:{identity.member}" if identity.member and identity.label else member.name
        return self._settings.model_copy(update={"member": [name]})

    def _loaded(self, joint: Joint, rows: Columns, settings: TableSettings) -> Joint:
        cases = Reading(self._table, rows, self._description, self._facts, joint, settings).cases()
        loaded = joint.model_copy(update={"load_table": settings}).with_table(cases)
        return checked(Document(self._table.sheet.file), loaded)

    def ends(self, joint_for: Callable[[ModelMember], Joint]) -> Iterator[MemberEnd]:
        """`joint_for` gives a member's joint, or raises InputError. The loads are worked out as each end is asked for.

        It is for `joint_for` to heed `member.profile.problem`, since the user may give the section in another way.
        """
        for member in self.members:
            places, reason = self._places(member), self._table.faults.get(member.name)
            if member.name not in self._rows:
                reason = f"the model has no forces for {member.name} in the chosen load cases; export them"
            try:
                joint = None if reason else joint_for(member)
            except InputError as error:
                joint, reason = None, str(error)
            if joint is None:
                yield from (MemberEnd(member, end, reason=reason) for end, _ in places)
                continue
            rows, settings = self._table.rows.take(self._rows[member.name]), self._own_settings(member)
            for end, keys in places:
                try:
                    own_rows = replace(rows, values=rows.values.copy())
                    found = MemberEnd(member, end, self._loaded(joint, own_rows, settings.model_copy(update=keys)))
                except InputError as error:
                    found = MemberEnd(member, end, reason=str(error))
                yield found
