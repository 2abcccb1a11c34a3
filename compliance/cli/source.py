"""The JOINT argument: reads the joint before the command runs, and hands it over as `joint`."""

from collections.abc import Callable
from functools import wraps
from pathlib import Path
from typing import Any

import click

from compliance.joint.reader import load_joint


def takes_joint(command: Callable[..., None]) -> Callable[..., None]:
    @click.argument("joint_file", metavar="JOINT", type=click.Path(path_type=Path))
    @wraps(command)
    def reading(joint_file: Path, **others: Any) -> None:
        command(joint=load_joint(joint_file), **others)

    return reading
