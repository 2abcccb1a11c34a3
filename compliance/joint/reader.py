"""Loads a joint from a file, from a file's content, or from plain data."""

from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import Any

from compliance.errors import KeyedError
from compliance.joint import document
from compliance.joint.document import Document
from compliance.joint.model import Joint


def load_joint(source: str | PathLike[str] | Mapping[str, Any]) -> Joint:
    """The joint in a YAML or JSON file, or in a mapping with the same keys. Bad input raises `InputError`."""
    if isinstance(source, Mapping):
        return joint_from(Document("joint", source))
    path = Path(source)
    return joint_from(document.read(path)).in_folder(path.parent)


def joint_from(source: Document) -> Joint:
    """The joint in a parsed document. Reads no other file."""
    return checked(source, source.validate(Joint))


def checked(source: Document, joint: Joint) -> Joint:
    """The joint, once the welds and loads that it names are known to exist."""
    try:
        joint.check_references()
    except KeyedError as error:
        raise source.error([(error.key, str(error))]) from None
    return joint
