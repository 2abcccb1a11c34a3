import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from compliance import InputError, check, size
from tests.helpers import make_joint
from tests.mechanics.strategies import loads, weld_groups


def parts(thickness):
    return {name: {"steel": "A36", "thickness": thickness} for name in ("attached", "support")}


@settings(max_examples=20)
@given(weld_groups(), loads(), st.sampled_from(["aws", "aisc-lrfd", "iiw", "eurocode"]), st.sampled_from(["mm", "in"]))
def test_the_leg_returned_passes_and_the_shop_size_below_fails(welds, load, standard, unit):
    load |= {name: load[name] / 10 for name in ("Fx", "Fy", "Fz", "Mx", "My", "Mz")}
    keys = {"loads": [load], "parts": parts(40), "options": {"load_factor": 1.5}, "working_units": {"length": unit}}

    def verdict(leg):
        return check(make_joint(welds=[weld | {"leg": leg} for weld in welds], **keys), standard).verdict

    sizing = size(make_joint(welds=welds, **keys), standard)
    if sizing.verdict == "fail":
        assert all(verdict(leg) == "fail" for leg in (8, 12, 20, 30, 38))
    else:
        below = sizing.shop_size - (1 if unit == "mm" else 25.4 / 16)
        assert (verdict(sizing.required), verdict(sizing.shop_size)) == ("pass", "pass")
        assert below < 0.5 or verdict(below) == "fail"


@settings(max_examples=6)
@given(st.integers(30, 500), st.integers(0, 150), st.sampled_from(["elastic", "inelastic"]))
def test_the_length_returned_passes_and_a_millimetre_less_fails(force, offset, method):
    def joint(length):
        welds = [{"pattern": "two_vertical", "b": 80, "d": length, "leg": 8}]
        load = {"Fy": force, "Mz": force * offset / 1000}
        # The plate between the welds holds 80 x 50 x 0.6 x 248 = 595 kN, so its yielding is never in doubt.
        return make_joint(welds=welds, parts=parts(50), loads=[load], options={"method": method})

    length = size(joint(100), vary="length").shop_size
    assert (check(joint(length)).verdict, check(joint(length - 1)).verdict) == ("pass", "fail")


def test_a_light_load_takes_the_minimum_size():
    sizing = size(make_joint(loads=[{"Fx": 1}], working_units={"length": "in"}))
    assert (sizing.required, sizing.shop_size) == pytest.approx((3 / 16 * 25.4,) * 2)
    assert sizing.governing.clause == "fillet-min-size"


def test_it_says_when_base_metal_leaves_no_size():
    sizing = size(make_joint(type="tee", loads=[{"Fx": 300}]))
    assert (sizing.verdict, sizing.required) == ("fail", None)
    assert "base-shear" in sizing.reasons[0] and "whatever the leg" in sizing.reasons[0]


def test_it_says_when_the_edge_leaves_no_size():
    sizing = size(make_joint(loads=[{"Fx": 215}]))  # 10.5 mm is needed, and the edge allows 10
    assert (sizing.verdict, sizing.required) == ("fail", None)
    assert "fillet-shear needs a leg of 10.5 mm, which fillet-max-size" in sizing.reasons[0]


def test_an_exact_size_can_pass_where_no_shop_size_does():
    sizing = size(make_joint(loads=[{"Fx": 210}], parts=parts(12.5)))
    assert (sizing.verdict, sizing.shop_size) == ("pass", None)
    assert sizing.required == pytest.approx(210_000 / 200 / 144.79 * 2**0.5, rel=1e-4)


def test_a_size_is_incomplete_where_a_clause_was_not_checked():
    sizing = size(make_joint(parts={name: {"steel": "A36"} for name in ("attached", "support")}))
    assert sizing.verdict == "incomplete"
    assert "give parts.attached.thickness" in sizing.reasons
    assert size(make_joint(), "aisc-lrfd").required is None


def test_edge_welds_are_balanced_by_the_lever_rule():
    joint = make_joint(loads=[{"Fx": 100, "at": [200, 20]}])
    total = 100_000 / (144.79 * 6 / 2**0.5)
    sizing = size(joint, vary="length")
    assert sizing.balanced
    assert [weld.required for weld in sizing.welds] == pytest.approx([0.75 * total, 0.25 * total], rel=1e-4)
    assert len({weld.required for weld in size(joint, vary="length", balance=False).welds}) == 1


@pytest.mark.parametrize(
    ("changes", "vary", "message"),
    [
        ({"loads": None, "stresses": [{"weld": "a", "tau_par": 1}]}, "leg", "cannot be sized"),
        ({"welds": [{"kind": "cjp", "from": [0, 0], "to": [9, 0]}]}, "leg", "no fillet"),
        ({"welds": [{"pattern": "circle", "r": 50, "leg": 6}]}, "length", "straight welds"),
    ],
)
def test_what_cannot_be_sized_is_refused(changes, vary, message):
    with pytest.raises(InputError, match=message):
        size(make_joint(**changes), vary=vary)


def test_a_narrow_window_of_lengths_is_found():
    """Length times the long-joint reduction is a parabola, whose peak is 0.6 of 450 throats."""
    steel = {"steel": {"fy": 355, "fu": 490}, "thickness": 20}
    joint = make_joint(
        electrode="E80XX",
        parts={"attached": steel, "support": steel},
        welds=[{"pattern": "two_horizontal", "b": 500, "d": 200, "throat": 3}],
        loads=[{"basis": "factored", "Fx": f"{0.995 * 2 * 0.6 * 1350 * 3 * 490 / 3**0.5 / 1.125} N"}],
        options={"beta_w": 0.9, "end_deduction": False},
    )
    assert size(joint, "eurocode", vary="length").required == pytest.approx(1350 * (1 - 0.005**0.5))
