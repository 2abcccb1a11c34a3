"""Which file each part of a ruleset is written in, once all that it extends is merged."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from compliance.joint import document
from compliance.rules import library
from compliance.rules.library.merging import QUANTITY_FORMS


@dataclass(frozen=True)
class WrittenIn:
    path: Path
    data: Mapping[str, Any]
    own: bool  # not a shared part, nor a part of another shipped ruleset


def _merged_files(path: Path, own: bool) -> Iterator[WrittenIn]:
    data = document.read(path).data
    parents = data.get("extends", [])
    for parent in parents if isinstance(parents, list) else [parents]:
        if library.is_path(parent):
            yield from _merged_files(path.parent / parent, own)
        else:
            named = library.shared_parts().get(parent) or library.shipped_files()[library.full_name(parent)]
            yield from _merged_files(named, own=False)
    yield WrittenIn(path.resolve(), data, own)


class Origins:
    """For a ruleset file that is known to load."""

    def __init__(self, path: Path) -> None:
        self._files = list(_merged_files(path, own=True))[::-1]  # the file that has the last word comes first

    def of_quantity(self, name: str) -> WrittenIn:
        def defines(file: WrittenIn) -> bool:
            written = file.data.get("quantities", {}).get(name)
            return bool(written.keys() & QUANTITY_FORMS) if isinstance(written, Mapping) else written is not None

        return next(filter(defines, self._files), self._files[0])  # a user's keys may be in any letter case

    def of_clause(self, clause_id: str, key: str) -> WrittenIn:
        def defines(file: WrittenIn) -> bool:
            return any(clause["id"] == clause_id and key in clause for clause in file.data.get("clauses", ()))

        return next(filter(defines, self._files))

    def of_entry(self, section: str, name: str) -> WrittenIn:
        """Of an input, a steel or an electrode."""
        return next(file for file in self._files if name in file.data.get(section, {}))

    def of_item(self, section: str, key: str, text: str) -> WrittenIn:
        """Of a statement by its `text`, or of a chart by its `title`."""

        def defines(file: WrittenIn) -> bool:
            items = (file.data.get("inelastic", {}) if section == "unless" else file.data).get(section, ())
            return any(isinstance(item, Mapping) and item[key].split() == text.split() for item in items)

        return next(filter(defines, self._files))
