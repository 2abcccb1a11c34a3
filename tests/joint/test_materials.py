import pytest

from compliance import InputError
from compliance.joint.materials import steel_names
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
        ("A500 Gr C", {"shape": "round_hss"}, 50 * KSI, 62 * KSI),
        ("A1085", {"shape": "rectangular_hss"}, 50 * KSI, 65 * KSI),
        ("A572-42", {}, 42 * KSI, 60 * KSI),
        ("A572 Gr 65", {}, 65 * KSI, 80 * KSI),
        ("A913 Grade 70", {}, 70 * KSI, 90 * KSI),
        ("A709-50W", {}, 50 * KSI, 70 * KSI),
        ("A709 HPS 70W", {}, 70 * KSI, 85 * KSI),
        ("A588", {"thickness": "4 in"}, 50 * KSI, 70 * KSI),
        ("A588", {"thickness": "4.1 in"}, 46 * KSI, 67 * KSI),
        ("ASME SA-516-70", {}, 38 * KSI, 70 * KSI),
        ("A106B", {}, 35 * KSI, 60 * KSI),
        ("A529 Gr 55", {}, 55 * KSI, 70 * KSI),
        ("CSA G40.21 300W", {}, 300, 440),
        ("S690QL", {"thickness": 50}, 690, 770),
        ("S690", {"thickness": 51}, 650, 760),
        ("S355J2W+N", {"thickness": 20}, 345, 470),
        ("S355J2+N", {"thickness": 20}, 345, 470),  # not S355N, which has 355 and 490
        ("S355 K2 +N +Z25", {"thickness": 70}, 325, 470),
        ("S355J2H", {"thickness": 10}, 355, 470),
        ("S355NH", {"thickness": 20}, 345, 470),
        ("S355MLH", {"thickness": 10}, 355, 450),
        ("SAE 1020", {}, 30 * KSI, 55 * KSI),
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
        ("E5518-C3", 550, True),
        ("E 42 5 B", 500, True),
        ("EN ISO 2560-A - E 46 6 1Ni B 4 2 H5", 530, True),
        ("E 38 0 RC 11", 470, False),
        ("E 35 2 RB 12", 440, False),
        ("E 42 2 RB 12 H10", 500, True),
        ("G 42 4 M21 3Si1", 500, True),
        ("ISO 14341-A: G 46 4 M21 4Si1", 530, True),
        ("W 42 5 W3Si1", 500, True),
        ("T 46 4 M M 1 H5", 530, True),
        ("T 46", 530, True),
        ("S 50 4 AB S3Ni1Mo", 560, True),
    ],
)
def test_electrodes(name, fexx, low_hydrogen):
    electrode = make_joint(electrode=name).electrode
    assert (electrode.fexx, electrode.low_hydrogen) == (pytest.approx(fexx), low_hydrogen)


@pytest.mark.parametrize(
    ("name", "fy"), [("E6013", 48 * KSI), ("E7018", 58 * KSI), ("E 35 2 C", 355), ("G 46 4 M21 4Si1", 460)]
)
def test_the_weld_metals_least_strengths(name, fy):
    electrode = make_joint(electrode=name).electrode
    assert (electrode.fy, electrode.fu or electrode.fexx) == (pytest.approx(fy), electrode.fexx)


@pytest.mark.parametrize("name", ["E42A", "G 49A 3 C1 S12", "G 55A 3 M21", "T 55 4 T5-1MA", "G3Si1"])
def test_a_number_that_is_not_an_iso_yield_class_is_not_read_as_one(name):
    with pytest.raises(InputError, match="unknown electrode"):
        make_joint(electrode=name)


@pytest.mark.parametrize("name", ["S355MC", "S355J2+C", "S355J0WP", "S460MC", "S690MC", "A36+N"])
def test_a_suffix_of_another_product_standard_is_refused(name):
    with pytest.raises(InputError, match="unknown steel"):
        steel(name)


def test_a_specification_without_its_grade_is_refused():
    with pytest.raises(InputError, match="needs its grade; choose from: A913 Gr 50, A913 Gr 60"):
        steel("ASTM A913")


def test_every_name_in_the_table_finds_itself():
    assert [steel(name).grade for name in steel_names()] == steel_names()


def test_a_stored_joint_keeps_the_strengths_that_its_names_had():
    tube = steel({"name": "A500 Gr C", "fy": "46 ksi", "fu": "62 ksi", "tabulated": True})
    assert (tube.fy, tube.by_name) == (pytest.approx(46 * KSI), True)
    electrode = make_joint(electrode={"name": "E60XX", "fexx": "60 ksi", "fy": "50 ksi", "fu": "62 ksi"}).electrode
    assert (electrode.fy, electrode.fu) == pytest.approx((50 * KSI, 62 * KSI))


def test_e50_alone_is_the_chinese_class_and_not_the_stronger_iso_one():
    assert (make_joint(electrode="E50").electrode.fexx, make_joint(electrode="E 50 4 B").electrode.fexx) == (490, 560)
