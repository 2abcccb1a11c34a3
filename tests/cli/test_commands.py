import csv
import json
import os
import subprocess
import sys

import jsonschema
import pytest
import yaml

from tests.helpers import BRACKET, FIXTURES, ROOT, joint_data, weldcheck


@pytest.fixture
def joint_file(tmp_path):
    def write(**changes):
        (tmp_path / "joint.json").write_text(json.dumps(joint_data(**changes)))
        return tmp_path / "joint.json"

    return write


@pytest.mark.parametrize(
    ("standard", "force", "code", "word"),
    [("aws", 50, 0, "PASS"), ("aws", 150, 1, "FAIL"), ("aisc-lrfd", 50, 3, "INCOMPLETE")],
)
def test_the_verdict_comes_first_and_sets_the_exit_code(joint_file, standard, force, code, word):
    result = weldcheck("check", joint_file(loads=[{"Fx": force}]), "-s", standard)
    assert (result.exit_code, result.stdout.split()[0], result.stderr) == (code, word, "")


def test_results_are_in_the_users_units():
    text = weldcheck("check", FIXTURES / "published/s4.yaml").stdout
    assert "ksi" in text and "MPa" not in text


def test_a_failing_size_limit_is_named_beside_the_verdict(joint_file):
    lines = weldcheck("check", joint_file(welds=[{"leg": 11, "from": [0, 0], "to": [100, 0]}])).stdout.splitlines()
    assert lines[0].startswith("FAIL")
    assert any(line.startswith("Fails: fillet-max-size") for line in lines[:4])


@pytest.mark.parametrize(
    "command", [["check"], ["check", "--trace"], ["compare", "--all"], ["size", "--vary", "length"]]
)
def test_output_fits_80_columns_and_a_users_text_stays_text(joint_file, command):
    name = "\x1b[2J\x07" + "long " * 40
    path = joint_file(
        name=name, welds=[{"id": name, "leg": 6, "from": [0, 0], "to": [100, 0]}], loads=[{"id": name, "Fx": 5}]
    )
    text = weldcheck(command[0], path, *command[1:], color=True).stdout
    assert "\x1b[2J" not in text and "\x07" not in text
    assert max(map(len, weldcheck(command[0], path, *command[1:]).stdout.splitlines())) <= 80


def test_a_plain_check_suits_a_cp1252_console_and_loads_nothing_slow(joint_file):
    command = [sys.executable, "-X", "importtime", "-m", "compliance", "check", joint_file(name="Träger σ 梁")]
    result = subprocess.run(command, capture_output=True, cwd=ROOT, env=os.environ | {"PYTHONIOENCODING": "cp1252"})
    assert (result.returncode, result.stdout.decode("cp1252")[:12]) == (0, "PASS  Träger")
    assert [name for name in (b"weasyprint", b"pyhanko", b"fastapi") if name in result.stderr] == []


def test_compare_sets_the_standards_side_by_side(joint_file):
    result = weldcheck(
        "compare", joint_file(loads=[{"Fx": 100}])
    )  # 117.9 MPa: within AWS's 144.8, beyond IIW's 120/1.212
    rows = {line.split()[0]: line.split()[1:5] for line in result.stdout.splitlines()[4:7]}
    assert result.exit_code == 1
    assert rows["aws-d1.1:2020"] == ["pass", "0.814", "fillet-shear", "service"]
    assert rows["iiw-r617:1974"] == ["fail", "1.191", "fillet-combined", "service"]
    assert "sigma_a = 120 MPa" in result.stdout


def test_compare_as_json():
    comparison = json.loads(weldcheck("compare", BRACKET, "-s", "iiw", "-s", "aws", "--json").stdout)
    assert [record["standard"] for record in comparison["records"]] == ["iiw-r617:1974", "aws-d1.1:2020"]
    assert comparison["required_legs"][1]["required"] == pytest.approx(8 * comparison["records"][1]["utilization"])


def test_size_prints_the_exact_and_the_shop_size():
    result = weldcheck("size", FIXTURES / "published/s1.yaml", "--vary", "length")
    assert result.exit_code == 0
    assert "58.93 mm; use 59 mm" in " ".join(result.stdout.split())


def test_per_case_lists_every_load(joint_file, tmp_path):
    loads = [{"id": "=1+1", "Fx": 50}, {"id": "heavy", "Fx": 150}, {"id": "ULS", "Fx": 1, "basis": "factored"}]
    weldcheck("check", joint_file(loads=loads), "--per-case", tmp_path / "cases.csv")
    rows = list(csv.DictReader((tmp_path / "cases.csv").read_text().splitlines()))
    assert [(row["load"], row["strength"], row["clause"]) for row in rows] == [
        ("'=1+1", "pass", "fillet-shear"),
        ("heavy", "fail", "fillet-shear"),
        ("ULS", "not_checked", ""),
    ]
    assert float(rows[1]["utilization"]) == pytest.approx(150_000 / 848.53 / 144.79, rel=1e-4)


def test_a_joint_may_name_a_ruleset_file_beside_it(joint_file, tmp_path):
    (tmp_path / "ours.yaml").write_text("{extends: aws, id: ours, version: 1.0.0}")
    assert json.loads(weldcheck("check", joint_file(standard="ours.yaml"), "--json").stdout)["standard"] == "ours:2020"


def test_init_writes_a_joint_that_passes_and_overwrites_nothing(tmp_path):
    path = tmp_path / "new.yaml"
    assert weldcheck("init", path).exit_code == 0
    assert weldcheck("compare", path).exit_code == 0
    path.write_text("mine")
    assert (weldcheck("init", path).exit_code, path.read_text()) == (2, "mine")


def test_the_schema_takes_our_joints_and_refuses_an_unknown_key():
    validator = jsonschema.Draft202012Validator(json.loads(weldcheck("schema").stdout))
    for path in [BRACKET, *(FIXTURES / "published").glob("*.yaml")]:
        validator.validate(yaml.safe_load(path.read_text()))
    assert not validator.is_valid(joint_data(colour="red"))


def test_rulesets_list_show_and_diff():
    assert "aisc-asd:classic" in weldcheck("rulesets", "list").stdout
    assert "0.70   if Fu <= 500 MPa" in " ".join(weldcheck("rulesets", "show", "iiw").stdout.split("\n"))
    difference = weldcheck("rulesets", "diff", "aisc-lrfd:2016", "aisc-lrfd:2022").stdout
    assert "changed: clause pjp-bearing" in difference
    assert "do not differ" in weldcheck("rulesets", "diff", "aws", "aws-d1.1:2020").stdout


def test_rulesets_test_catches_a_changed_coefficient(tmp_path):
    text = weldcheck("rulesets", "show", "iiw", "--yaml").stdout
    (tmp_path / "copy.tests.yaml").write_text(f"include: ['{ROOT / 'rulesets/iiw-r617/1974.tests.yaml'}']")
    for beta, code in (("0.85", 0), ("0.80", 1)):
        (tmp_path / "copy.yaml").write_text(text.replace("0.85", beta))
        result = weldcheck("rulesets", "test", "--coverage", tmp_path / "copy.yaml")
        assert (result.exit_code, "beta at 501 MPa" in result.stdout) == (code, bool(code))
