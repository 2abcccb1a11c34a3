"""The command line. Each command parses, calls the library and shows the result."""

import io
import sys
from importlib import import_module
from typing import Any

import click

from compliance.cli import faults, wildcards
from compliance.process import tune
from compliance.version import __version__

# Each command's module, which is imported only when the command runs.
_COMMANDS = {
    "check": "check",
    "compare": "compare",
    "size": "size",
    "batch": "batch",
    "schedule": "schedule",
    "verify": "verify",
    "archive": "archive",
    "rulesets": "rulesets",
    "sections": "sections",
    "serve": "serve",
    "init": "starter",
    "schema": "starter",
    "keygen": "keygen",
}


class _Main(click.Group):
    def main(self, *arguments: Any, **options: Any) -> Any:
        """Run the command line. On Windows, click must not take a pattern of members or cases for one of files."""
        options["windows_expand_args"] = False
        return super().main(*arguments, **options)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, command, words = super().resolve_command(ctx, args)
        if command and wildcards.shell_leaves_wildcards():
            words = wildcards.expand(ctx, command, words)
        return name, command, words

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"compliance.cli.{_COMMANDS[cmd_name]}"), cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(errors="replace")  # a joint's name may not fit the console's code page
        tune()
        with faults.explained():
            faults.require_memory()
            return super().invoke(ctx)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with faults.explained():  # --help and --version print from here
            return super().parse_args(ctx, args)


@click.group(cls=_Main, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 80})
@click.version_option(__version__, prog_name="weldcheck")
def main() -> None:
    """Check welded steel joints against standards.

    Exit codes: 0 pass, 1 fail, 2 bad input, 3 incomplete, 70 an unforeseen error.
    """
