"""On Windows the shell leaves wildcards to the program, which must expand only the names of files."""

import json
import os
import shutil
import sys
from types import SimpleNamespace

import click
import pytest

from compliance.cli import main, wildcards
from tests.helpers import BRACKET
from tests.joint.table_forms import TABLES


@pytest.fixture(autouse=True)
def windows(monkeypatch, tmp_path):
    """Only click and the command line are told, since pathlib cannot make a Windows path here."""
    as_on_windows = SimpleNamespace(**vars(os) | {"name": "nt"})
    monkeypatch.setattr(click.core, "os", as_on_windows)
    monkeypatch.setattr(wildcards, "os", as_on_windows)
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def run(monkeypatch, capsys):
    """click expands wildcards only in the arguments that it takes from the process."""

    def printed(*words):
        monkeypatch.setattr(sys, "argv", ["weldcheck", *map(str, words), "--json"])
        with pytest.raises(SystemExit):
            main()
        return json.loads(capsys.readouterr().out)

    return printed


def test_patterns_of_tables_members_and_cases_reach_the_reader(run, tmp_path):
    for name in ("CO1", "CO2"):
        (tmp_path / f"{name}.csv").write_text(f"id,member,Fy [kN]\n{name},C1,-1\n{name},B1,-2\n")
    flags = ["--loads", "CO*.csv", "--member", "C*", "--case", "CO*", "--basis", "service"]
    assert run("check", TABLES / "bracket.yaml", *flags)["cases_checked"] == 2


def test_a_batch_takes_a_pattern_of_joints(run):
    for name in ("a.yaml", "b.yaml"):
        shutil.copy(BRACKET, name)
    assert len(run("batch", "*.yaml", "-j", "1")["results"]) == 2


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("archive add *.pdf --trust *.pem", "archive add a.pdf b.pdf --trust a.pem --trust b.pem"),
        ("verify a*.pdf", "verify a.pdf"),
        ("verify none*.pdf", "verify none*.pdf"),
        ("verify [a].pdf", "verify [a].pdf"),
        ("rulesets test *.yaml", "rulesets test a.yaml"),
        ("check a*.yaml -s *.yaml --sheet *", "check a.yaml -s a.yaml --sheet *"),
        ("sections a*", "sections a*"),
    ],
)
def test_only_files_are_expanded(typed, meant, tmp_path):
    for name in ("a.pdf", "b.pdf", "a.pem", "b.pem", "a.yaml", *(["[a].pdf"] if "[" in typed else [])):
        (tmp_path / name).touch()
    assert wildcards.expand(click.Context(main), main, typed.split()) == meant.split()
