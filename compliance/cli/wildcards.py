"""Expands wildcards in the names of files, which a shell on Windows leaves to the program.

click would expand every word of the command line. That turns `--member "C*"` into the files that begin with C, and
gives `--loads` several words where it takes one. So only the words that name files are expanded here.
"""

import glob
import os

import click

# These take a file, although click knows them only as text.
_TABLE_OPTION = "table_file"
_STANDARD_OPTIONS = ("standard", "standards")
# A word that is either a name or a file, such as a standard, is a file if it ends like one.
_FILE_ENDINGS = (".yaml", ".yml", ".json", ".xlsx")


def shell_leaves_wildcards() -> bool:
    """Return whether this is Windows."""
    return os.name == "nt"


def _matching_files(word: str) -> list[str]:
    """Return the files that a word stands for, or the word itself if there are none. `~` and %NAME% are filled in."""
    path = os.path.expandvars(os.path.expanduser(word))
    if os.path.exists(path):
        return [path]  # a name such as `joint [1].yaml` is no pattern
    return sorted(glob.glob(path, recursive=True)) or [path]


def _ends_like_a_file(word: str) -> bool:
    return word.lower().endswith(_FILE_ENDINGS)


def _option_takes_a_file(option: click.Option, value: str) -> bool:
    if isinstance(option.type, click.Path) or option.name == _TABLE_OPTION:
        return True
    return option.name in _STANDARD_OPTIONS and _ends_like_a_file(value)


def _expanded_option(option: click.Option, flag: str, value: str) -> list[str]:
    """Return the flag and its value. A flag that may repeat is repeated for each file."""
    if not _option_takes_a_file(option, value):
        return [flag, value]
    files = _matching_files(value)
    if len(files) > 1 and not option.multiple:
        raise click.UsageError(f"{flag} takes one file, and '{value}' fits {len(files)}; name one of them.")
    return [word for file in files for word in (flag, file)]


def _options_with_values(command: click.Command) -> dict[str, click.Option]:
    """Return the command's options that are followed by a value, by each of their flags."""
    options = [each for each in command.params if isinstance(each, click.Option)]
    return {flag: option for option in options if not option.is_flag for flag in option.opts}


def expand(context: click.Context, command: click.Command, words: list[str]) -> list[str]:
    """Return the words that follow a command's name, with the files in place of each pattern of files."""
    options = _options_with_values(command)
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    takes_files = any(isinstance(each.type, click.Path) for each in arguments)

    expanded: list[str] = []
    remaining = list(words)
    while remaining:
        word = remaining.pop(0)
        if word in options and remaining:
            expanded += _expanded_option(options[word], word, remaining.pop(0))
        elif word.startswith("-"):
            expanded.append(word)
        elif isinstance(command, click.Group):
            subcommand = command.get_command(context, word)
            rest = expand(context, subcommand, remaining) if subcommand else remaining
            return [*expanded, word, *rest]
        elif takes_files or _ends_like_a_file(word):
            expanded += _matching_files(word)
        else:
            expanded.append(word)
    return expanded
