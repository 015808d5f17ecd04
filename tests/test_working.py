"""Relations: their dimensions, their rearranging, and how a line of working is printed and set."""

import math

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from printed import Printed

from polygon import CaseError
from polygon.basics.formulas import spelt
from polygon.reading import units as u
from polygon.reading.quantities import Units
from polygon.sheets.equations import Equation
from polygon.sheets.pages import compose
from polygon.sheets.paper import Paper
from polygon.sheets.svg import page_svg
from polygon.solving.selection import lines_in
from polygon.working.calculation import Calculation
from polygon.working.expressions import PI, DimensionError, Grouped, degrees, sigma
from polygon.working.functions import atan2, cos, exp, ln, sin, sqrt
from polygon.working.lines import given_words, printed
from polygon.working.printing import Printer
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

A, B, C, Y = (Quantity(letter, letter, letter, u.RATIO) for letter in "abcy")
MASS = Quantity("mass", "m", "Mass", u.MASS, low=0)
RADIUS = Quantity("radius", "r", "Radius", u.LENGTH)
MR = Quantity("mr", "H", "Product", u.MR)
OMEGA = Quantity("omega", "ω", "Speed", u.SPEED, signed=True, unit=u.SPEED.default)
VELOCITY = Quantity("velocity", "v", "Velocity", u.VELOCITY)
THETA = Quantity("angle", "θ", "Angle", u.ANGLE)
PHI = Quantity("other", "φ", "Other angle", u.ANGLE)


def line(wanted, relation, data, **written):
    page = Calculation()
    page.take(data)
    page.find(wanted, relation)
    units = Units(written={u.DIMENSIONS[key]: u.DIMENSIONS[key].spellings[unit] for key, unit in written.items()})
    return printed(lines_in(page.steps)[0], units)


@pytest.mark.parametrize("dimension", u.DIMENSIONS.values(), ids=u.DIMENSIONS)
def test_powers_of_mass_length_and_time_are_those_of_pint(dimension):
    pint = pytest.importorskip("pint")
    theirs = pint.get_application_registry().Quantity(1, dimension.si.removesuffix("1")).dimensionality
    assert dimension.powers == tuple(theirs[f"[{base}]"] for base in ("mass", "length", "time"))


@pytest.mark.parametrize(
    "right", [MASS * RADIUS**2, MASS + RADIUS, MASS * RADIUS * sin(RADIUS), MASS * RADIUS * exp(MASS), MR**A]
)
def test_unlike_dimensions_are_refused(right):
    with pytest.raises(DimensionError, match="Unbalance"):
        Relation("Unbalance", MR, right)


def test_a_swap_is_checked_too():
    relation = Relation("Unbalance", MR, MASS * RADIUS)
    with pytest.raises(DimensionError):
        relation.where({RADIUS: VELOCITY})
    with pytest.raises(KeyError):
        relation.where({VELOCITY: RADIUS})


FORMS = [
    lambda a, b, c, f: a - b / c,
    lambda a, b, c, f: (9 - a) / (b + 2 * c),
    lambda a, b, c, f: -(a**3) * b / (1 + 1 / c),
    lambda a, b, c, f: f["sqrt"](a / (3 * b)) - c,
    lambda a, b, c, f: a * f["exp"](b * c),
    lambda a, b, c, f: (1 + a) ** b / f["ln"](2 + c),
    lambda a, b, c, f: a * f["sin"](b) - f["cos"](c / 2),
]


@pytest.mark.parametrize("form", FORMS)
@given(st.tuples(*[st.floats(0.2, 1.4)] * 3))
def test_any_quantity_is_got_back(form, numbers):
    relation = Relation("", Y, form(A, B, C, {"sqrt": sqrt, "exp": exp, "ln": ln, "sin": sin, "cos": cos}))
    values = dict(zip((A, B, C), numbers, strict=True))
    values[Y] = form(*numbers, vars(math) | {"ln": math.log})
    for quantity, value in values.items():
        others = {each: number for each, number in values.items() if each != quantity}
        assert relation.value(quantity, others) == pytest.approx(value, rel=1e-7, abs=1e-12)


@pytest.mark.parametrize("form", FORMS[:4])
@pytest.mark.parametrize("wanted", [Y, A, B, C], ids="yabc")
def test_the_printed_formula_means_what_is_worked_out(form, wanted):
    """SymPy reads the plain text back, so a bracket that is missing changes the value."""
    from sympy.parsing.sympy_parser import T, parse_expr

    relation = Relation("", Y, form(A, B, C, {"sqrt": sqrt}))
    values = {A: 1.3, B: 0.7, C: 0.4}
    values[Y] = float(relation.value(Y, values))
    text = spelt(Printer().formula(relation.solved_for(wanted)))
    for sign, spelling in {"−": "-", "×": "*", "√": "sqrt", "²": "^2", "³": "^3"}.items():
        text = text.replace(sign, spelling)
    read = parse_expr(text, transformations=T[:7]).subs({sympy.Symbol(q.name): value for q, value in values.items()})
    assert float(read) == pytest.approx(values[wanted])


def test_a_quantity_that_is_there_twice_is_not_rearranged():
    with pytest.raises(ValueError, match="exactly once"):
        Relation("", Y, A + A**2).solved_for(A)


@pytest.mark.parametrize(
    ("expression", "text"),
    [
        (2 * PI * A / 60, "(2π a) / 60"),
        (Grouped(A / B) * C, "(a / b) c"),
        (OMEGA * RADIUS.but(symbol="BC"), "ω × BC"),
        (A - (B + C), "a − (b + c)"),
        ((A / B) ** 2, "(a / b)²"),
        (A ** (1 / 3), "a^(1/3)"),
        (sin(THETA) ** 2 + cos(2 * THETA), "sin² θ + cos(2 θ)"),
        (sigma(MASS * RADIUS * cos(THETA)), "Σ m r cos θ"),
        (Relation("", Y, A * B + C / A).where({B: 0, A: 1}).right, "c"),
    ],
)
def test_formulas_in_plain_text(expression, text):
    assert spelt(Printer().formula(expression)) == text


def test_a_line_keeps_the_units_of_the_case_when_they_agree():
    pounds, inches = 0.45359237, 0.0254
    relation = Relation("Unbalance", MR, MASS * RADIUS)
    found = line(MASS, relation, {MR: 12 * pounds * inches, RADIUS: 3 * inches}, mass="lb", length="in")
    assert str(found) == "Mass (unbalance): H = m r, so m = H / r = (12 lb·in) / (3 in) = 4 lb"
    found = line(RADIUS, relation, {MR: 1.2, MASS: 8}, length="mm")
    assert str(found).endswith("= (1.2 kg·m) / (8 kg) = 0.15 m = 150 mm")


def test_a_sense_is_written_and_the_product_is_worked_in_sizes():
    found = line(OMEGA, Relation("Speed", OMEGA, VELOCITY / RADIUS), {VELOCITY: -1.2, RADIUS: 0.6})
    assert str(found) == "Speed: ω = v / r = (1.2 m/s) / (0.6 m) = 2 rad/s cw"


def test_an_angle_is_in_radians_only_where_it_must_be():
    assert "= 180° − 2 × 15° = 150°" in str(line(PHI, Relation("", PHI, degrees(180) - 2 * THETA), {THETA: 15}))
    assert "= 0.5 × 1.571 rad × sin 90°" in str(line(Y, Relation("", Y, A * THETA * sin(THETA)), {A: 0.5, THETA: 90}))
    assert "= 30° / (360° − 30°) =" in str(line(Y, Relation("", Y, PHI / (degrees(360) - THETA)), {PHI: 30, THETA: 30}))


def test_a_small_difference_gets_the_figures_that_it_needs():
    assert "= 1.00032 − 1.00011 = 0.00021" in str(line(Y, Relation("", Y, A - B), {A: 1.00032, B: 1.00011}))


def test_a_sum_has_a_term_for_each_member():
    relation = Relation("Sum", MR, sigma(MASS * RADIUS, common=[RADIUS])).over("AB")
    found = line(MR, relation, {MASS.of("A"): 2, MASS.of("B"): 3, RADIUS: 0.5})
    assert str(found) == "Product: H = Σ m r = 2 kg × 0.5 m + 3 kg × 0.5 m = 2.5 kg·m"


def test_rpm_is_converted_where_it_is_given():
    page = Calculation()
    page.given(OMEGA.but(unit=None), 10 * math.pi)
    units = Units(written={u.SPEED: u.SPEED.spellings["rpm"]})
    assert spelt(given_words(page.givens["omega"], units)) == "speed, ω = 300 rpm = 31.42 rad/s ccw"


@pytest.mark.parametrize("data", [{MR: -1, RADIUS: 1}, {MR: 1, RADIUS: 0}])
def test_an_impossible_value_is_refused(data):
    with pytest.raises(CaseError, match="no possible mass"):
        line(MASS, Relation("", MR, MASS * RADIUS), data)


@pytest.mark.parametrize("wrap", [lambda whole: whole, sqrt, lambda whole: 2 * whole / B], ids=["sum", "root", "above"])
def test_a_long_equation_stays_on_the_page(wrap):
    members = [f"m{k}" for k in range(40)]
    data = {A.of(member): 1234.5 for member in members} | {B: 3}
    found = line(Y, Relation("", Y, wrap(sigma(A / B, common=[B]))).over(members), data)
    (page,) = compose([Equation("Words that are long enough to need two lines", "", found.sides)], {}, Paper(), "")
    sheet = Printed(page_svg(page))
    assert sheet.faults() == []
    assert " ".join(sheet.texts).count("1234") == 40


def test_an_arctangent_is_printed_as_a_calculator_needs_it():
    relation = Relation("", THETA.but(direction=True), atan2(A, B))
    assert "= 180° + tan⁻¹(−1 / −1) = 225°" in str(line(relation.left, relation, {A: -1, B: -1}))
    assert "= tan⁻¹(−1 / 1) = 315°" in str(line(relation.left, relation, {A: -1, B: 1}))
