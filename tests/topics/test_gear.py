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


LBF, INCH, RPM = 4.448222, 0.0254, math.pi / 30


def gear(kind, **keys):
    return {"kind": "gear", "type": kind} | keys


# Each with what it asks, worked by hand in the book's own units.
AS_SET = {
    "diametral pitch": (
        gear("spur", power="20 hp", speed="2500 rpm", teeth=14, diametral_pitch="6 teeth/in", mate_teeth=49)
        | {"pressure_angle": 25},
        {"tangential": 432.17 * LBF, "shaft_load": 476.85 * LBF, "mate.torque": 1764.7 * LBF * INCH},
    ),
    "centres and ratio": (
        gear("spur", power="15 kW", speed="900 rpm", centres="200 mm", ratio=3, pressure_angle=20),
        {"diameter": 0.1, "velocity": 4.7124, "normal": 3387.4, "mate.speed": 300 * RPM},
    ),
    "pitch-line velocity": (
        gear("spur", power="120 kW", velocity="8 m/s", pressure_angle=20),
        {"tangential": 15_000, "radial": 5459.6},
    ),
    "circular pitch, no pressure angle": (
        gear("spur", torque="100 N m", teeth=40, circular_pitch="25 mm"),
        {"tangential": 628.32},
    ),
    "normal module": (
        gear("helical", power="750 W", speed="1800 rpm", teeth=18, normal_module="3 mm", helix_angle=30)
        | {"pressure_angle": 20},
        {"diameter": 0.062354, "tangential": 127.62, "radial": 53.637, "axial": 73.683},
    ),
    "normal diametral pitch, thrust alone": (
        gear("helical", power="1 hp", speed="1800 rpm", teeth=18, normal_diametral_pitch="12 per inch", helix_angle=30),
        {"axial": 23.343 * LBF},
    ),
    "transverse pressure angle": (
        gear("helical", tangential="1 kN", helix_angle=30, transverse_pressure_angle=20),
        {"radial": 363.97},
    ),
    "bevel pair": (
        gear("bevel", power="5 hp", speed="600 rpm", teeth=15, mate_teeth=45, diametral_pitch="5 teeth/in")
        | {"face_width": "1.25 in", "pressure_angle": 20},
        {"cone_angle": 18.435, "tangential": 403.28 * LBF, "mate.axial": 139.25 * LBF, "mate.radial": 46.416 * LBF},
    ),
    "worm by its pitch": (
        gear("worm", power="1 hp", speed="1200 rpm", teeth=2, mate_teeth=30, axial_pitch="0.5236 in", diameter="2 in")
        | {"pressure_angle": 14.5, "friction": 0.03},
        {"sliding_velocity": 3.2359, "mate.tangential": 264.35 * LBF, "mate.torque": 660.88 * LBF * INCH},
    ),
    "worm with no load": (
        gear("worm", teeth=3, axial_module="6 mm", diameter="50 mm", pressure_angle=14.5, friction=0.1),
        {"lead_angle": 19.799, "efficiency": 0.74817},
    ),
    "worm by its lead": (gear("worm", lead="31.416 mm", diameter="40 mm"), {"lead_angle": 14.036}),
}


@pytest.mark.parametrize("name", AS_SET)
def test_problems_as_they_are_set(name):
    case, expected = AS_SET[name]
    for everything in (False, True):
        solution = polygon.solve(case | {"ask": list(expected)}, everything=everything)
        assert faults_of(solution.answers[0]) == []
    assert {name: solution[name].analytical for name in expected} == pytest.approx(expected, rel=2e-4)
    assert faults(polygon.draw(solution)) == []


def test_what_needs_an_input_that_is_left_out_is_absent():
    case = helical(pressure_angle=None)
    assert not {"radial", "normal"} & polygon.solve(case | {"ask": ["axial"]}).answers[0].results.keys()
    with pytest.raises(polygon.CaseError, match="If it needs pressure_angle"):
        polygon.solve(case | {"ask": ["radial"]})
    with pytest.raises(polygon.CaseError, match="pressure_angle: this is missing"):
        polygon.solve(case)


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (worm(module="4 mm", teeth=2), "axial_module"),
        (gear("bevel", torque="9 N m", module="4 mm", teeth=20, ratio=2, pressure_angle=20), "face_width"),
    ],
)
def test_an_unlikely_reading_of_the_module_is_pointed_out(case, words):
    (warning,) = polygon.solve(case).warnings
    assert words in warning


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
        (helical(diameter=None, centres="1 m"), "ratio: this is missing"),
        (helical(type="bevel", helix_angle=None, ratio=1, face_width="80 mm"), "face_width: the teeth would reach"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
