"""Flags that several commands share."""

from typing import get_args

import click

from compliance.joint.model import Method

standard = click.option(
    "-s", "--standard", help="A standard's name or your own ruleset file.  [default: the joint's, else aws]"
)
method = click.option(
    "--method", type=click.Choice(get_args(Method), case_sensitive=False), help="Overrules the joint's options.method."
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON, in mm, N and MPa.")
