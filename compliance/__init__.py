"""weldcheck: checks welded steel joints against standards, and shows its working.

record = check(load_joint("bracket.yaml"), "aisc")
print(record.verdict, record.utilization, record.governing)
"""

from compliance.errors import InputError
from compliance.joint.model import Joint
from compliance.joint.reader import load_joint
from compliance.rules.checks import check, compare
from compliance.rules.record import Record
from compliance.rules.sizing import Sizing, size
from compliance.version import __version__

__all__ = ["InputError", "Joint", "Record", "Sizing", "__version__", "check", "compare", "load_joint", "size"]
