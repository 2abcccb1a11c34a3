import pytest

from compliance import InputError
from tests.helpers import make_joint

KSI = 6.894757


def steel(name, **part):
    return make_joint(parts={"attached": {"steel": name, **part}, "support": {"steel": "A36"}}).parts.attached.steel


@pytest.mark.parametrize(
    ("name", "part", "fy", "fu"),
    [
        ("ASTM A36", {"thickness": 12}, 36 * KSI, 58 * KSI),
        ("A36", {}, 36 * KSI, 58 * KSI),
        ("A572 Grade 50", {}, 50 * KSI, 65 * KSI),
        ("a992", {}, 50 * KSI, 65 * KSI),
        ("A500", {}, 42 * KSI, 58 * KSI),
        ("A500 Gr. C", {"shape": "rectangular_hss"}, 50 * KSI, 62 * KSI),
        ("A514", {"thickness": "2.5 in"}, 100 * KSI, 110 * KSI),
        ("A514", {"thickness": "2.6 in"}, 90 * KSI, 100 * KSI),
        ("A36", {"thickness": "8.1 in"}, 32 * KSI, 58 * KSI),
        ("S355J2", {}, 285, 450),
        ("350W", {}, 350, 450),
        ("1015", {}, 27.5 * KSI, 50 * KSI),
        ("AISI 1018 CD", {}, 32 * KSI, 58 * KSI),
    ],
)
def test_named_steels(name, part, fy, fu):
    assert (steel(name, **part).fy, steel(name, **part).fu) == pytest.approx((fy, fu))


@pytest.mark.parametrize(
    ("name", "yields", "tensile"),
    [
        ("S235", [235, 225, 215, 215, 215, 195, 185, 175], [360] * 5 + [350, 340, 340]),
        ("S275", [275, 265, 255, 245, 235, 225, 215, 205], [410] * 5 + [400, 380, 380]),
        ("S355", [355, 345, 335, 325, 315, 295, 285, 275], [470] * 5 + [450] * 3),
        ("S450", [450, 430, 410, 390, 380, 380], [550] * 5 + [530]),
    ],
)
def test_both_sides_of_every_thickness_band(name, yields, tensile):
    tops = [16, 40, 63, 80, 100, 150, 200, 250][: len(yields)]
    for low, top, fy, fu in zip([3, *tops[:-1]], tops, yields, tensile, strict=True):
        assert {(steel(name, thickness=t).fy, steel(name, thickness=t).fu) for t in (low + 0.1, top)} == {(fy, fu)}
    with pytest.raises(InputError, match="is tabulated up to"):
        steel(name, thickness=tops[-1] + 0.1)


def test_edited_strengths_no_longer_count_as_the_names():
    named = steel("S355", thickness=10)
    assert named.by_name
    assert not steel(named.dump() | {"fu": 400}).by_name


@pytest.mark.parametrize(
    ("name", "fexx", "low_hydrogen"),
    [
        ("E60", 60 * KSI, None),
        ("e70xx", 70 * KSI, None),
        ("E6010", 60 * KSI, False),
        ("E7024", 70 * KSI, False),
        ("E7018-H4R", 70 * KSI, True),
        ("E11018-M", 110 * KSI, True),
        ("E120XX", 120 * KSI, None),
        ("ER70S-6", 70 * KSI, True),
        ("E71T-1C", 70 * KSI, True),
        ("E81T1-Ni1", 80 * KSI, True),
        ("F7A2-EM12K", 70 * KSI, True),
        ("E43", 430, None),
        ("E4918", 490, True),
        ("E491T-9", 490, True),
    ],
)
def test_electrodes(name, fexx, low_hydrogen):
    electrode = make_joint(electrode=name).electrode
    assert (electrode.fexx, electrode.low_hydrogen) == (pytest.approx(fexx), low_hydrogen)
