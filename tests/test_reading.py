"""Cases as people type and save them."""

import math
import re

import pint
import pytest
from references import bundled

import polygon
from polygon.reading import units as u
from polygon.reading.quantities import Units

TEXT = polygon.example("two-plane").read_text(encoding="utf-8").replace("angle = 0,", 'angle = "0°",')
REGISTRY = pint.UnitRegistry()


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        *((f"3 {spelling}", u.COUPLE, 3) for spelling in ("N-m", "Nm", "N m", "N.m", "N*m", "nm")),
        ("2 kN·m cw", u.COUPLE, -2000),
        ("2 kg-m2", u.INERTIA, 2),
        ("2 kg·m²", u.INERTIA, 2),
        ("5 Kg", u.MASS, 5),
        ("1.5t", u.MASS, 1500),
        ("98.1 N", u.MASS, 10),
        ("60 r.p.m.", u.SPEED, math.tau),
        ("60 rev/min anticlockwise", u.SPEED, math.tau),
        ("1 Hz", u.SPEED, math.tau),
        ("2 rad s⁻¹ (CW)", u.SPEED, -2),
        ("3 m/sec^2", u.ACCELERATION, 3),
        ("45°", u.ANGLE, 45),
        ("30°15'", u.ANGLE, 30.25),
        ("−30° 15′ 36″", u.ANGLE, -30.26),
        ("12cw", u.ANGLE, -12),
        ("2 000 N", u.FORCE, 2000),
        ("2\u202f000,5 N", u.FORCE, 2000.5),
        ("1,250,000 N", u.FORCE, 1.25e6),
        ("1.250,5 N", u.FORCE, 1250.5),
        ("2.5×10³ N", u.FORCE, 2500),
        ("0,25 m", u.LENGTH, 0.25),
        ("0,250 m", u.LENGTH, 0.25),
        (".5 m", u.LENGTH, 0.5),
        ("1 1/2 in", u.LENGTH, 0.0381),
        ("2/3", u.RATIO, 2 / 3),
    ],
)
def test_spellings(text, dimension, value):
    assert Units().read(text, dimension) == pytest.approx(value)


@pytest.mark.parametrize(
    ("raw", "dimension", "words"),
    [
        ("1,250 mm", u.LENGTH, '"1,250" is ambiguous.*1250 or 1.25'),
        ("2 ton", u.MASS, '"ton" is ambiguous'),
        ("5 kg", u.LENGTH, "measures a mass, but a length is needed"),
        ("5 mN", u.FORCE, "not a unit"),
        ("5 furlong", u.LENGTH, "use mm, cm"),
        (80, u.LENGTH, r"no unit.*\[units\]"),
        ("-5 rpm cw", u.SPEED, "both a minus sign and a sense"),
        ("5 m cw", u.LENGTH, "no sense of rotation"),
        ("1/0", u.RATIO, "divides by zero"),
        ("1e999 m", u.LENGTH, "out of range"),
        (math.nan, u.ANGLE, "out of range"),
        (10**400, u.ANGLE, "out of range"),
        (True, u.LENGTH, "a length is needed"),
        ("__import__('os')", u.LENGTH, "does not begin with a number"),
    ],
)
def test_refusals(raw, dimension, words):
    with pytest.raises(polygon.CaseError, match=words):
        Units().read(raw, dimension)


@pytest.mark.parametrize("dimension", u.DIMENSIONS.values(), ids=u.DIMENSIONS)
def test_every_factor_agrees_with_pint(dimension):
    for unit in set(dimension.spellings.values()):
        symbol = unit.symbol.replace("rev", "turn").replace("°", "deg")
        symbol = (
            symbol.replace("short tonf", "short_ton_force").replace("tonf", "long_ton_force").replace(" ton", "_ton")
        )
        assert REGISTRY.Quantity(1, symbol).to(dimension.si).magnitude == pytest.approx(unit.factor, rel=1e-9)


def test_pint_quantities_are_accepted():
    masses = {
        "A": {"mass": 2 * REGISTRY.kg, "radius": 1 * REGISTRY.yard, "angle": 0.5 * REGISTRY.turn},
    }
    solution = polygon.solve({"kind": "balance", "masses": masses, "speed": 1 * REGISTRY.Hz})
    assert solution["unbalance.force"].analytical == pytest.approx(2 * 0.9144 * math.tau**2)


SAVED = {
    "bom": TEXT.encode("utf-8-sig"),
    "utf-16": TEXT.encode("utf-16"),
    "utf-16 unmarked": TEXT.encode("utf-16-be"),
    "windows": TEXT.replace("\n", "\r\n").encode("cp1252"),
    "old mac": TEXT.replace("\n", "\r").encode(),
    "capitals": TEXT.upper().encode(),
    "curly": re.sub(r'(?<!")"([^"\n]+)"(?!")', r"“\1”", TEXT).encode("cp1252"),
    "minus": TEXT.replace('"C + 120"', "−125").replace(" = 300", "\u00a0=\u00a0300").encode(),
    "dotted": TEXT.replace('"X.mass" =', "X.mass =").encode(),
}


@pytest.mark.parametrize("how", SAVED)
def test_files_as_they_are_saved(how, tmp_path):
    (tmp_path / "case.toml").write_bytes(SAVED[how])
    solution = polygon.solve(tmp_path / "case.toml")
    assert solution["X.mass"].analytical == pytest.approx(352.97, abs=0.01)
    assert [reading.verdict for reading in solution.readings] == ["agrees"] * 4


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("radius = 70", "raduis = 70", 'masses.B.raduis: .*did you mean "radius"'),
        ("radius = 70", "radius = 70 mm", r"line \d+: put a number and its unit in quotes"),
        ("radius = 70", "radius = 0,07", r"line \d+: write a decimal point"),
        ("radius = 70", "radius = 70, Radius = 7", "masses.B.radius: this is given twice"),
        ("radius = 70, ", "", "masses.B.radius: this is missing"),
        ('mass = "?"', "mass = ?", "question mark in quotes"),
        ('"balance"', '"balanse"', 'kind: .*did you mean "balance"'),
        ('kind = "balance"', "", "kind: this is missing"),
        ('kind = "balance"', 'kind = "balance"\nformat = 2', "format: .*upgrade"),
        ('"Y.mass" =', '"Y.mas" =', 'measured."Y.mas": .*did you mean "Y.mass"'),
        ("radius = 70", "radius = " + "[" * 5000, "nest more than"),
        ("[units]", "#\n" * 200_000 + "[units]", "larger than the limit"),
        ("[units]", "\x00[units]", "not a plain text file"),
    ],
    ids=lambda value: value[:20],
)
def test_messages_name_the_file_the_place_and_the_mend(old, new, words, tmp_path):
    (tmp_path / "case.toml").write_text(TEXT.replace(old, new), encoding="utf-8")
    with pytest.raises(polygon.CaseError, match=rf"case\.toml: .*{words}"):
        polygon.solve(tmp_path / "case.toml")


def test_another_code_page_is_not_guessed_at(tmp_path):
    (tmp_path / "case.toml").write_bytes(TEXT.replace("Four masses", "Четыре массы").encode("cp1251"))
    with pytest.raises(polygon.CaseError, match=r"line 2: .*save the file as UTF-8"):
        polygon.load(tmp_path / "case.toml")


def test_a_case_may_set_gravity():
    solution = polygon.solve(bundled("single-plane-weights", g="10 m/s^2"))
    assert solution["X.mass"].analytical == pytest.approx(31.370, abs=0.001)


@pytest.mark.parametrize(("text", "value"), [("1 g mm", 1e-6), ("1 g·mm", 1e-6), ("1 gm m", 1e-3), ("1 gm-mm", 1e-6)])
def test_a_gram_millimetre_is_not_a_gram_metre(text, value):
    assert Units().read(text, u.MR) == pytest.approx(value)
    assert Units().read(f"{text}^2", u.INERTIA) == pytest.approx(value**2 * 1000)


@pytest.mark.parametrize("dimension", u.DIMENSIONS.values(), ids=u.DIMENSIONS)
def test_every_unit_is_read_as_it_is_printed(dimension):
    for unit in dimension.spellings.values():
        assert u.find_unit(unit.symbol, dimension, 9.81).factor == pytest.approx(unit.factor), unit.symbol
