"""What many tests need: a joint to vary, the command line, and outside tools."""

import os
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from compliance import load_joint
from compliance.cli import main

ROOT = Path(__file__).parent.parent
FIXTURES = ROOT / "fixtures"
BRACKET = FIXTURES / "bracket.yaml"


def joint_data(**changes):
    """Two 6 mm side fillets, 100 long, in a lap under 50 kN. A change to None removes the key."""
    data = {
        "name": "Lap",
        "units": {"length": "mm", "force": "kN", "moment": "kN*m", "stress": "MPa"},
        "type": "lap",
        "electrode": "E70XX",
        "parts": {"attached": {"steel": "A36", "thickness": 12}, "support": {"steel": "A36", "thickness": 12}},
        "welds": [
            {"id": "a", "leg": 6, "from": [0, 0], "to": [100, 0], "side": "right"},
            {"id": "b", "leg": 6, "from": [0, 80], "to": [100, 80], "side": "left"},
        ],
        "loads": [{"id": "LC1", "Fx": 50}],
    } | changes
    return {key: value for key, value in data.items() if value is not None}


def make_joint(**changes):
    return load_joint(joint_data(**changes))


def weldcheck(*arguments, **options):
    """Runs the command line in this process. An exception that escapes it fails the test."""
    return CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False, **options)


def outside_tool(name):
    """A program's path. Without it the test is skipped on a user's machine, and fails in CI."""
    path = shutil.which(name)
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
    return path
