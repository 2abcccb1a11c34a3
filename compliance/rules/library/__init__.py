"""Finds rulesets by name or path, and reads the files that they extend."""

from functools import cache
from pathlib import Path
from typing import Any

from compliance import files
from compliance.errors import InputError, choices
from compliance.joint import document
from compliance.joint.material_tables import is_path as is_path
from compliance.joint.model import Joint
from compliance.rules.library.building import build
from compliance.rules.library.flattening import flatten
from compliance.rules.library.layers import Layer, read_layers
from compliance.rules.library.ruleset import Ruleset
from compliance.rules.library.shipped import full_name as full_name
from compliance.rules.library.shipped import index
from compliance.rules.library.shipped import shared_parts as shared_parts
from compliance.rules.library.shipped import shipped_files as shipped_files


@cache
def released() -> dict[str, dict[str, str]]:
    """The hash of every version of every ruleset that was ever shipped, by name and version."""
    return dict(document.read(files.shipped("rulesets") / "released.yaml").data)


@cache
def wordings() -> dict[str, dict[str, Any]]:
    """By name and version: the hash of its `rules`, and those of the `later` wordings that it was shipped in."""
    return dict(document.read(files.shipped("rulesets") / "wordings.yaml").data)


def released_hashes(name: str) -> list[tuple[str, str]]:
    """Every version and hash that a ruleset was ever shipped with."""
    later = [(version, each) for version, known in wordings().get(name, {}).items() for each in known["later"]]
    return [*released().get(name, {}).items(), *later]


def compared_by_default() -> list[str]:
    return list(index()["compare"])


def _refuse_unused_quantities(layers: list[Layer], ruleset: Ruleset) -> None:
    """A new quantity that nothing uses is most likely a misspelt override, which leaves the inherited rule in force."""
    *parents, own = layers
    inherited = [name for layer in parents for name in layer.section("quantities")]
    in_use = [name for reading in ruleset.readings for name in reading.names_in_use()]
    for name in own.section("quantities"):
        if name not in inherited and name not in in_use:
            problem = f"nothing uses this quantity, and it replaces none; {choices(name, inherited)}"
            raise own.source.error([(("quantities", name), problem)])


def from_file(path: Path, checked: bool = True) -> Ruleset:
    """Load a ruleset file with all that it extends. Unless `checked`, a quantity that nothing uses is let through."""
    layers = read_layers(path)
    ruleset = build(layers[-1].source, flatten(layers))
    if checked and len(layers) > 1:
        _refuse_unused_quantities(layers, ruleset)
    return ruleset


def from_text(content: bytes | str, name: str) -> Ruleset:
    """A ruleset that stands alone, as one attached to a report does. Reads no file."""
    source = document.parse(content, name)
    return build(source, source.data)


@cache
def _shipped_ruleset(name: str) -> Ruleset:
    return from_file(shipped_files()[name], checked=False)  # a test checks these, which saves each run the time


def find(standard: "str | Path | Ruleset | None", joint: Joint | None = None) -> Ruleset:
    """The ruleset for a name or a path; for None, the one that the joint names, or else the default."""
    if isinstance(standard, Ruleset):
        return standard
    if standard is None and joint and joint.standard and is_path(joint.standard):
        if joint.folder is None:
            raise InputError("standard: only a joint that is read from a file can name a ruleset file")
        standard = joint.folder / joint.standard
    if standard is None:
        standard = (joint and joint.standard) or index()["default"]
    if isinstance(standard, Path) or is_path(standard):
        return from_file(Path(standard))
    return _shipped_ruleset(full_name(standard, joint is not None and bool(joint.cases.factored.any())))


def is_shipped(ruleset: Ruleset) -> bool:
    return ruleset.name in shipped_files() and _shipped_ruleset(ruleset.name).sha256 == ruleset.sha256
