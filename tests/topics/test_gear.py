"""The forces on a gear's tooth."""

import math

import pytest
from audit import faults_of
from hypothesis import given
from hypothesis import strategies as st
from printed import faults
from references import assert_results, bundled

import polygon
from polygon.basics.errors import DisagreementError
from polygon.topics.gear import relations as r
from polygon.working.expressions import degrees
from polygon.working.relations import Relation

TORQUE = 10e3 / (1000 * math.pi / 30)
# What friction takes from a worm is its force times the speed of sliding; the radial force gives the normal one.
WORM_NORMAL = 1610.1 / math.sin(math.radians(20))
WORM_EFFICIENCY = 1 - 0.05 * WORM_NORMAL / math.cos(math.radians(10)) / 1000


def helical(**changes):
    return bundled("helical-gear", vary=None, ask=None, **changes)


def worm(**changes):
    return bundled("worm-gear", ask=None, **changes)


HELICAL = {"tangential": 1909.9, "radial": 766.99, "axial": 890.58, "torque": TORQUE, "power": 10e3}
HELICAL["normal"] = math.hypot(1909.9, 766.99, 890.58)
WORKED = {
    "helical": (helical(), HELICAL),
    "by torque": (helical(power=None, torque=f"{TORQUE} N m"), HELICAL),
    "by force": (helical(power=None, tangential="1909.9 N"), HELICAL),
    "by module": (helical(diameter=None, module="4 mm", teeth=25), HELICAL),
    "spur": (helical(type="spur", helix_angle=None), {"radial": 695.13, "normal": math.hypot(1909.9, 695.13)}),
    "bevel": (
        helical(type="bevel", helix_angle=None, cone_angle=30),
        {"radial": 602.00, "axial": 347.57, "normal": math.hypot(1909.9, 602.00, 347.57)},
    ),
    "worm": (worm(), {"radial": 1610.1, "axial": 4315.7, "normal": WORM_NORMAL, "efficiency": WORM_EFFICIENCY}),
    "smooth worm": (worm(friction=None, lead_angle=45), {"axial": 1000, "efficiency": 1}),
}


@pytest.mark.parametrize("name", WORKED)
def test_known_answers(name):
    case, expected = WORKED[name]
    solution = polygon.solve(case, everything=True)
    calculated = [load for load in ("power", "torque", "tangential") if load not in case]
    assert_results(solution, expected, calculated=calculated)
    assert {solution[force].basis for force in ("radial", "normal")} == {"measured"}
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution, steps=True)) == []
    for result in solution.answers[0].results:
        assert faults_of(polygon.solve(case | {"ask": [result]}).answers[0]) == [], result


@given(st.sampled_from(["helix_angle", "cone_angle", "lead_angle"]), st.floats(1, 80), st.floats(10, 30))
def test_without_friction_the_three_parts_make_up_the_normal_force(key, angle, pressure_angle):
    kind = {"helix_angle": "helical", "cone_angle": "bevel", "lead_angle": "worm"}[key]
    case = {"kind": "gear", "type": kind, "tangential": "1 kN", "pressure_angle": pressure_angle, key: angle}
    solution = polygon.solve(case)
    parts = [solution[name].graphical for name in ("tangential", "radial", "axial")]
    assert math.hypot(*parts) == pytest.approx(solution["normal"].analytical)


def test_each_triangle_says_what_is_measured_on_it():
    steps = polygon.solve(worm(), everything=True).answers[0].method
    triangles = [step for step in steps if "lay off" in step]
    assert len(triangles) == 3 and all("By measurement" in step for step in triangles)


@pytest.mark.parametrize(("asked", "triangles"), [("torque", 0), ("axial", 1), ("radial", 2)])
def test_only_the_triangles_that_are_needed_are_drawn(asked, triangles):
    answer = polygon.solve(helical() | {"ask": [asked]}).answers[0]
    assert [figure.name for figure in answer._shown.figures] == ["layout"] + ["force-polygon"] * triangles


def test_friction_leaning_the_wrong_way_is_caught(monkeypatch):
    monkeypatch.setattr(r, "LEAN_ON_THREAD", Relation("Planted", r.LEAN, degrees(90) - r.LEAD + r.FRICTION_ANGLE))
    with pytest.raises(DisagreementError):
        polygon.solve(worm())


@pytest.mark.parametrize(
    ("case", "axial", "words"),
    [
        (helical(), 890.58 * math.pi / 30, "rpm was used"),
        (helical(), 890.58 / 2, "diameter was taken for the radius"),
        (helical(), 1909.9 * math.tan(math.radians(65)), "wrong side"),
        (worm(), 1000 / math.tan(math.radians(10)), "friction was left out"),
    ],
)
def test_typical_mistakes(case, axial, words):
    (reading,) = polygon.solve(case | {"measured": {"axial": f"{axial} N"}}).readings
    assert words in reading.diagnosis


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (worm(lead_angle=80, friction=0.5), "cannot drive"),
        (helical(friction=0.1), "friction: this is not used for a helical gear"),
        (helical(diameter=None), "give diameter or module"),
        (helical(torque="5 N m"), "say the same thing"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
