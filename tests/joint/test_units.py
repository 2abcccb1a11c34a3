import pytest

from compliance.joint import units
from compliance.joint.display import Display, figures, ratio


def test_every_unit_agrees_with_pint():
    pint = pytest.importorskip("pint")
    registry = pint.UnitRegistry()
    registry.define("tonf = 1000 * kgf")
    base = {"length": "mm", "area": "mm^2", "modulus": "mm^3", "inertia": "mm^4", "force": "N", "moment": "N*mm"}
    base |= {"line_force": "N/mm", "stress": "MPa"}
    for name, size, dimension in set(units.UNITS.values()):
        assert registry.Quantity(1, name).to(base[dimension]).magnitude == pytest.approx(size, rel=1e-9), name


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("5/16 in", "length", 7.9375),
        ('1-1/2"', "length", 38.1),
        ("-1 1/2 in", "length", -38.1),
        ("1½ in", "length", 38.1),
        ("1'-6 1/2\"", "length", 469.9),
        ("8mm", "length", 8),
        ("80 kN", "force", 80e3),
        ("12 kip-ft", "moment", 16269815.4),
        ("0.9 kNm", "moment", 0.9e6),
        ("1e3 N·m", "moment", 1e6),
        ("355 N/mm²", "stress", 355),
        ("36 ksi", "stress", 248.21126),
        ("2.25 in^2", "area", 1451.61),
    ],
)
def test_a_number_may_carry_its_unit(text, dimension, value):
    assert units.quantity(text, dimension) == pytest.approx(value)


@pytest.mark.parametrize(
    ("value", "text"),
    [(144.7899, "144.8"), (0.00123456, "0.001235"), (12345.6, "12346"), (3.5e7, "3.5e7"), (-1e-15, "0")],
)
def test_figures(value, text):
    assert figures(value) == text


@pytest.mark.parametrize(("value", "text"), [(0.9821, "0.982"), (1.0, "1.000"), (1.0004, "1.01"), (1.0234, "1.023")])
def test_a_failing_utilization_never_reads_as_one(value, text):
    assert ratio(value) == text


@pytest.mark.parametrize(("mm", "text"), [(7.9375, "5/16 in"), (38.1, "1-1/2 in"), (50.8, "2 in"), (7.0, "0.2756 in")])
def test_shop_sizes_in_inches(mm, text):
    assert Display({"length": "in", "force": "kip"}).size(mm) == text
