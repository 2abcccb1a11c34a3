"""Reads a ruleset file and all that it extends, as layers in the order in which they are laid over each other."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from compliance.errors import InputError
from compliance.joint import document
from compliance.joint.document import Document
from compliance.joint.fields import fold
from compliance.joint.material_tables import is_path
from compliance.rules.library import shipped
from compliance.rules.library.history import FIRST_RELEASE, THIS_RELEASE, Release, RuleName

_MOST_FILES = 100  # that one ruleset is merged from
# These keys say how to read one file. They are no part of the merged ruleset.
_ABOUT_THE_FILE = ("extends", "remove", "overrides", "written_for")


@dataclass(frozen=True, eq=False)
class Layer:
    """One file of a ruleset. Its rules are as they were written, and have not been validated."""

    source: Document
    rules: dict[str, Any]
    remove: list[str]  # the ids of the inherited clauses that it drops
    overrides: list[str]  # the inherited names that it says it replaces
    written_for: Release | None
    factors: str | None  # `phi` or `Omega`, if the file or a parent of it chooses between them
    # For one of weldcheck's own files: the shipped rulesets or shared parts through which it is reached.
    reached_through: tuple[str, ...]

    @property
    def is_shipped(self) -> bool:
        return bool(self.reached_through)

    def section(self, key: str) -> Mapping[str, Any]:
        """Return its `quantities` or its `inputs`. A malformed section counts as empty until it is validated."""
        written = self.rules.get(key)
        return written if isinstance(written, Mapping) else {}

    def clauses(self) -> dict[str, Mapping[str, Any]]:
        """Return its clauses by their ids."""
        written = self.rules.get("clauses")
        if not isinstance(written, list):
            return {}
        return {str(clause.get("id")): clause for clause in written if isinstance(clause, Mapping)}

    def definitions(self) -> dict[RuleName, Mapping[str, Any]]:
        """Return the keys that it writes for each quantity, clause and input, whether those are whole or a change."""
        found: dict[RuleName, Mapping[str, Any]] = {}
        for name, keys in self.section("quantities").items():
            found[RuleName("quantity", name)] = keys if isinstance(keys, Mapping) else {"value": keys}
        for name, keys in self.clauses().items():
            found[RuleName("clause", name)] = keys
        for name, keys in self.section("inputs").items():
            found[RuleName("input", name)] = keys if isinstance(keys, Mapping) else {}
        return found


def _names_under(source: Document, key: str) -> list[str]:
    written = source.data.get(key, [])
    names = written if isinstance(written, list) else [written]
    if not all(isinstance(name, str) for name in names):
        raise source.error([((key,), "give one name, or a list of names")])
    return names


def _written_for(source: Document) -> Release | None:
    written = source.data.get("written_for")
    if written is None:
        return None
    try:
        release = Release.read(str(written))
    except ValueError as error:
        raise source.error([(("written_for",), str(error))]) from None

    if release > THIS_RELEASE:
        problem = f"this file is for weldcheck {release}, and this is {THIS_RELEASE}; install a later release"
        raise source.error([(("written_for",), problem)])
    if release < FIRST_RELEASE:
        raise source.error([(("written_for",), f"the first release of weldcheck was {FIRST_RELEASE}")])
    return release


def _refuse_other_spellings(source: Document) -> None:
    for written in source.data:
        for key in _ABOUT_THE_FILE:
            if written != key and fold(str(written)) == fold(key):
                raise source.error([((written,), f"write this key as `{key}`")])


def _layer(source: Document, inherited_factors: str | None) -> Layer:
    _refuse_other_spellings(source)
    rules = {key: value for key, value in source.data.items() if key not in _ABOUT_THE_FILE}
    if inherited_factors == "phi" and str(rules.get("basis")).lower() == "service":
        rules.setdefault("factors", "Omega")  # a resistance factor is for factored loads only
    return Layer(
        source=source,
        rules=rules,
        remove=_names_under(source, "remove"),
        overrides=_names_under(source, "overrides"),
        written_for=_written_for(source),
        factors=rules.get("factors", inherited_factors),
        reached_through=(),
    )


class _Reader:
    def __init__(self) -> None:
        self.layers: dict[Path, Layer] = {}
        self._sources: dict[Path, Document] = {}
        self._open: list[Path] = []

    def add(self, path: Path, shipped_parent: str | None) -> None:
        """Add the file's parents and then the file. One that is reached twice keeps its first place."""
        resolved = path.resolve()
        shipped_parent = shipped_parent or shipped.name_of(resolved)
        known = self.layers.get(resolved)
        if known and (shipped_parent is None or shipped_parent in known.reached_through):
            return

        source = self._read(path)
        self._open.append(resolved)
        factors = None
        for parent in _names_under(source, "extends"):
            parent_file = self._parent_file(source, parent, path.parent)
            self.add(parent_file, shipped_parent)
            factors = self.layers[parent_file.resolve()].factors or factors
        self._open.pop()

        layer = known or _layer(source, factors)
        if shipped_parent:
            layer = replace(layer, reached_through=(*layer.reached_through, shipped_parent))
        self.layers[resolved] = layer

    def _read(self, path: Path) -> Document:
        resolved = path.resolve()
        if resolved not in self._sources:
            self._sources[resolved] = document.read(path)
        return self._sources[resolved]

    def _parent_file(self, source: Document, parent: str, folder: Path) -> Path:
        """Find and read a parent. A fault is reported at the `extends` that names it."""
        try:
            path = folder / parent if is_path(parent) else shipped.file_of(parent)
            self._read(path)
            if path.resolve() in self._open:
                raise InputError("the rulesets extend each other in a circle")
            if len(self._sources) > _MOST_FILES:
                raise InputError(f"a ruleset is merged from more than the limit of {_MOST_FILES} files")
        except InputError as error:
            raise source.error([(("extends",), str(error))]) from None
        return path


def read_layers(path: Path) -> list[Layer]:
    """Return each file once, after all that it extends. The file at `path` comes last."""
    document.read_bytes(path)  # a path that is no file is refused in the usual words, before it is resolved
    reader = _Reader()
    reader.add(path, None)
    return list(reader.layers.values())
