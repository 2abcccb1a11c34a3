"""`weldcheck init` and `weldcheck schema`: help with writing a joint file."""

from pathlib import Path

import click

from compliance.cli.terminal import print_json, say
from compliance.errors import InputError
from compliance.files import write_atomically
from compliance.joint import document
from compliance.joint.model import Joint


@click.command()
@click.argument("file", type=click.Path(path_type=Path, allow_dash=True), default="joint.yaml")
def init(file: Path) -> None:
    """Write a commented starter joint.

    FILE is joint.yaml by default, and - prints it.
    """
    content = Path(document.__file__).with_name("starter.yaml").read_bytes()
    if str(file) == "-":
        click.echo(content, nl=False)
        return
    if file.exists():
        raise InputError(f"{file}: this file exists already; name another")
    write_atomically(file, content)
    say(f"Wrote {file}. Next: weldcheck check {file}", err=True, wrap=False)


@click.command()
def schema() -> None:
    """Print the JSON Schema of a joint file."""
    print_json({"$schema": "https://json-schema.org/draft/2020-12/schema"} | Joint.model_json_schema())
