"""Where the shipped rulesets and their shared parts are, and what their short names stand for."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from compliance.errors import InputError, choices
from compliance.files import shipped
from compliance.joint import document


@cache
def index() -> dict[str, Any]:
    """Return the short names of the standards, the default standard, and those that are compared by default."""
    return dict(document.read(shipped("rulesets") / "index.yaml").data)


@cache
def shipped_files() -> dict[str, Path]:
    """Each shipped ruleset's file by its name. A standard's newest edition comes first."""
    paths = [p for p in shipped("rulesets").glob("*/*.yaml") if "." not in p.stem and not p.stem.startswith("_")]
    paths.sort(key=lambda path: (path.parent.name, -int(path.stem) if path.stem.isdigit() else 0, path.stem))
    return {f"{path.parent.name}:{path.stem}": path for path in paths}


@cache
def shared_parts() -> dict[str, Path]:
    """The parts that any ruleset may extend, by names such as `common:base`."""
    paths = sorted(path for path in (shipped("rulesets") / "common").glob("_*.yaml") if "." not in path.stem)
    return {f"common:{path.stem[1:]}": path for path in paths}


def full_name(standard: str, factored: bool = False) -> str:
    """The `id:edition` that a short name stands for."""
    name, _, edition = standard.strip().lower().partition(":")
    alias = index()["aliases"].get(name, name)
    name = alias["factored" if factored else "service"] if isinstance(alias, Mapping) else alias
    for known in shipped_files():
        if known == f"{name}:{edition}" or (not edition and known.startswith(f"{name}:")):
            return known
    advice = choices(standard, [*index()["aliases"], *shipped_files()])
    raise InputError(f"unknown standard '{standard[:60]}'; {advice}, or the path of your own ruleset file")


def file_of(parent: str) -> Path:
    """Return the file of a shipped ruleset or shared part, given the name that a file writes under `extends`."""
    if not parent.startswith("common:"):
        return shipped_files()[full_name(parent)]
    if parent not in shared_parts():
        raise InputError(f"unknown shared part '{parent[:60]}'; {choices(parent, shared_parts())}")
    return shared_parts()[parent]


@cache
def _folder() -> Path:
    return shipped("rulesets").resolve()


def name_of(path: Path) -> str | None:
    """Return the name of a file that weldcheck ships, as `folder:file`, or None for anyone else's file.

    The path must be resolved already.
    """
    if path.parent.parent != _folder():
        return None
    return f"{path.parent.name}:{path.stem.removeprefix('_')}"
