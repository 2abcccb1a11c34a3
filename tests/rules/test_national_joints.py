"""Joints under AS 4100 and GB 50017 whose strength is easily overstated."""

import pytest

from compliance import check, load_joint

SPLICE = """
units: {length: mm, force: kN}
type: butt
electrode: E43
inputs: {run_off_tabs: TABS}
parts:
  attached: {steel: Q235, section: SECTION}
  support: {steel: Q235, section: SECTION}
welds: [{kind: cjp, along: all}]
loads: [{basis: factored, Fz: 900}]
"""
TEE = """
units: {length: mm, force: kN}
type: tee
electrode: WIRE
parts:
  attached: {steel: 3678-350, thickness: 20}
  support: {steel: 3678-350, thickness: 20}
welds: [{pattern: two_vertical, b: 20, d: 100, throat: 5}]
loads: [{basis: factored, Fy: 100}]
"""


def utilization(tmp_path, text, standard):
    path = tmp_path / "joint.yaml"
    path.write_text(text, encoding="utf-8")
    return check(load_joint(path), standard).utilization


@pytest.mark.parametrize(
    ("section", "tabs", "area"),
    [
        ("IPE 300", "true", 5381),
        ("IPE 300", "false", 2 * (150 - 2 * 10.7) * 10.7 + (278.6 - 2 * 7.1) * 7.1),
        ("{shape: rectangular_hss, d: 200, bf: 100, t: 6}", "false", 3363),
    ],
)
def test_a_splice_with_no_run_off_tabs_loses_its_free_ends(tmp_path, section, tabs, area):
    text = SPLICE.replace("SECTION", section).replace("TABS", tabs)
    assert utilization(tmp_path, text, "gb-50017") == pytest.approx(900e3 / area / 185, rel=0.005)


@pytest.mark.parametrize("wire", ["W50X", "W50", "W502", "W503AH"])
def test_an_australian_wire_is_not_read_as_an_iso_class(tmp_path, wire):
    assert utilization(tmp_path, TEE.replace("WIRE", wire), "as-4100") == pytest.approx(100 / (0.6 * 0.6 * 490))
