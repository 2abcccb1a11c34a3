"""weldcheck: checks welded steel joints against standards, and shows its working.

record = check(load_joint("bracket.yaml"), "aisc")
print(record.verdict, record.utilization, record.governing)
"""

from importlib import import_module
from typing import TYPE_CHECKING

from compliance.errors import InputError
from compliance.version import __version__

if TYPE_CHECKING:
    from compliance.joint.model import Joint
    from compliance.joint.reader import load_joint
    from compliance.rules.checks import check, compare
    from compliance.rules.record import Record
    from compliance.rules.sizing import Sizing, size

__all__ = ["InputError", "Joint", "Record", "Sizing", "__version__", "check", "compare", "load_joint", "size"]

# These are imported on first use, so that the command line can set up its process before NumPy and pydantic load.
_HOMES = {
    "Joint": "joint.model",
    "load_joint": "joint.reader",
    "check": "rules.checks",
    "compare": "rules.checks",
    "Record": "rules.record",
    "Sizing": "rules.sizing",
    "size": "rules.sizing",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'compliance' has no attribute '{name}'")
    return getattr(import_module(f"compliance.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
