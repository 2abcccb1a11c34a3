"""Joint files, tables and rulesets as people, Windows and spreadsheets save them."""

import json
import re
import unicodedata

import pytest

from compliance import InputError, check, load_joint
from tests.helpers import joint_data, make_joint, weldcheck

YAML = """\
name: Träger
units: {length: mm, force: kN}
type: lap
electrode: E70XX
parts:
  attached: {steel: A36, thickness: 12}
  support: {steel: A36, thickness: 12}
welds:
  - {id: a, leg: 6, from: [0, 0], to: [100, 0]}
loads:
  - id: Böe
    Fx: -12.5
    Fy: 1000
"""
JSON = json.dumps(
    joint_data(name="Träger", loads=[{"id": "Böe", "Fx": -12.5, "Fy": 1000}]), indent=2, ensure_ascii=False
)
CSV = "id,basis,Fx [kN],Fy [kN]\nBöe,service,-12.5,1000\n"

ANY_FILE = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-be"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n"),
    "cr": lambda text: text.replace("\n", "\r"),
    "end-of-file mark": lambda text: text + "\x1a",
    "empty lines": lambda text: "\n" + text.replace("\n", "\n\n"),
    "trailing spaces": lambda text: text.replace("\n", "  \n"),
    "no-break spaces": lambda text: text.replace(" ", "\xa0"),
    "minus sign": lambda text: text.replace("-12", "−12"),
    "exponent": lambda text: text.replace("1000", "1e3"),
    "letter case": lambda text: text.replace("Fx", "FX").replace("kN", "KN").replace("service", "Service"),
    "full-width letters": lambda text: text.replace("lap", "ｌａｐ").replace("service", "ｓｅｒｖｉｃｅ"),
    "separate accents": lambda text: unicodedata.normalize("NFD", text),
    "fenced": lambda text: f"```\n{text}\n```\n",
}
JOINT_FILE = {"tabs": lambda text: re.sub(r"(?m)^(  )+", lambda found: "\t" * (len(found[0]) // 2), text)}
TABLE = {
    "semicolons": lambda text: text.replace(",", ";").replace(".", ","),
    "tabs": lambda text: text.replace(",", "\t"),
    "bars": lambda text: text.replace(",", " | "),
    "sep line": lambda text: "sep=;\n" + text.replace(",", ";"),
    "quoted": lambda text: re.sub(r"[^,\n]+", r'"\g<0>"', text),
    "title": lambda text: "Pump house; loads,,,\n,,,\n" + text + ",,,\n",
    "padded": lambda text: text.replace(",", " ,\xa0"),
    "trailing delimiter": lambda text: text.replace("\n", ",\n"),
    "own columns": lambda text: "#," + text.replace("]\n", "],Checked by\n1,").replace("1000", "1000,me"),
}


def write(path, content):
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def assert_as_meant(joint):
    assert (list(joint.cases.ids), joint.cases.values.tolist()) == (["Böe"], [[-12_500, 1e6, 0, 0, 0, 0]])


@pytest.mark.parametrize("form", ANY_FILE | JOINT_FILE)
@pytest.mark.parametrize("text", [YAML, JSON], ids=["yaml", "json"])
def test_a_joint_file(text, form, tmp_path):
    joint = load_joint(write(tmp_path / "joint", (ANY_FILE | JOINT_FILE)[form](text)))
    assert (joint.name, joint.type, joint.welds[0].leg) == ("Träger", "lap", 6)
    assert_as_meant(joint)


@pytest.mark.parametrize("form", ANY_FILE | TABLE)
def test_a_table(form, tmp_path):
    assert_as_meant(load_joint(joint_data(), loads=write(tmp_path / "table.xls", (ANY_FILE | TABLE)[form](CSV))))


@pytest.mark.parametrize("form", ["utf-16", "crlf", "no-break spaces", "tabs", "fenced"])
def test_a_ruleset(form, tmp_path):
    text = weldcheck("rulesets", "show", "iiw", "--yaml").stdout
    path = write(tmp_path / "own.yaml", (ANY_FILE | JOINT_FILE)[form](text))
    assert check(make_joint(), path).utilization == check(make_joint(), "iiw").utilization


def test_json_may_have_comment_lines(tmp_path):
    assert_as_meant(load_joint(write(tmp_path / "joint.json", JSON.replace("{\n", '{\n  // the 6" one: old\n', 1))))


def test_the_traps_of_yaml_do_what_an_engineer_meant(tmp_path):
    text = (
        YAML.replace("mm", "in")
        .replace(": 12", ": 1/2")
        .replace("id: a, leg: 6", "id: 010, leg: 1/4")
        .replace("Böe", "NO")
    )
    joint = load_joint(write(tmp_path / "joint.yaml", text.replace("-12.5", "-12,5")))
    assert (joint.welds[0].id, joint.welds[0].leg, joint.loads[0].id, joint.loads[0].Fx) == ("010", 6.35, "NO", -12_500)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (YAML.replace("1000", "1,250"), r"line 13: loads\[0\].Fy: '1,250' can be read two ways"),
        (YAML.encode() + "# Maß".encode("cp1252"), "line 1 is in UTF-8 but other text is not"),
        (YAML.replace("    Fx", "\tFx"), "line 12: the file is indented with both tabs and spaces"),
        (YAML.replace("Träger", "a\0b"), "not a text file"),
    ],
)
def test_what_is_in_doubt_names_its_cause(content, message, tmp_path):
    with pytest.raises(InputError, match=message):
        load_joint(write(tmp_path / "joint.yaml", content))
