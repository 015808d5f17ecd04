"""Turning-moment diagrams and flywheels."""

import math

import numpy as np
import pytest
from audit import faults_of
from hypothesis import given
from hypothesis import strategies as st
from printed import faults, pages
from references import assert_results, bundled

import polygon
from polygon.basics.errors import DisagreementError
from polygon.topics.flywheel import graphical, turning_moment

RPM = math.pi / 30
# Each has its exact values, and then those that are worked from them by hand.
REFERENCE = {
    "intermittent-torque": {"mean_torque": 1762.5, "power": 46142, "energy": 11056, "fluctuation": 0.035846}
    | {"work": 46142 * 0.96, "energy_coefficient": 0.24959, "low_speed": 245.52 * RPM, "high_speed": 254.48 * RPM},
    "flywheel-rim": {"energy": 2474.0, "diameter": 0.66167, "mass": 127.23, "thickness": 0.065197}
    | {"width": 0.13039, "section": 8.5013e-3, "inertia": 13.926, "rim_velocity": 31.18},
    "four-stroke-triangles": {"mean_torque": 954.93, "energy": 17510, "mass": 1386.1}
    | {"speed": 200 * RPM, "fluctuation": 0.02, "power": 20_000, "energy_coefficient": 17510 / 12_000},
    "harmonic-torque": {"energy": 1204.2, "fluctuation": 0.061004, "greatest_acceleration": 12.203},
    "riveting-machine": {"low_speed": 257.60 * RPM, "per_minute": 18} | {"energy": 7000},
    "flywheel-from-coefficient": {"mass": 5629.0} | {"energy": 20_000},
    # The sum swings between 40 and 80 N m every 120°, so each loop is a triangle 60° by 20 N m.
    "three-cylinders": {"mean_torque": 60, "energy": 10 * math.pi / 3, "acceleration": 10 / (12 * 0.08**2)}
    | {"energy_coefficient": 1 / 36},
}
CALCULATED = {
    "flywheel-rim": ["diameter", "rim_velocity"],
    "four-stroke-triangles": ["mean_torque", "speed", "fluctuation", "power"],
    "riveting-machine": ["per_minute"],
    "flywheel-from-coefficient": ["mass", "energy"],
}
PRINTED = {
    "intermittent-torque": {"power": "46.143 kW", "fluctuation": "3.58 %"},
    "flywheel-from-coefficient": {"mass": "5630 kg"},
    "flywheel-rim": {"energy": "2474 J", "diameter": "0.66 m", "mass": "0.14 kg", "thickness": "0.218 mm"},
}


def flywheel(**keys):
    return {"kind": "flywheel", "units": {"couple": "N m", "area": "cm^2"}, **keys}


WHEEL = {"mass": "500 kg", "gyration": "0.6 m"}
RIM = {"density": "7200 kg/m^3", "width_ratio": 2}
LIMITS = {"speed": "20 rad/s", "fluctuation": 0.2}
SCALE = {"area_scale": "1 cm^2 = 100 J"}
HOLE = {"diameter": "40 mm", "thickness": "15 mm"}
WAYS = {
    "energy": flywheel(energy="480 J", **LIMITS, flywheel={"mass": "24 kg"}),
    "energy alone": flywheel(energy="480 J"),
    "least and mean": flywheel(energy="480 J", speed="20 rad/s", low_speed="18 rad/s"),
    "greatest and range": flywheel(energy="480 J", high_speed="22 rad/s", plus_or_minus=0.1),
    "least and wheel": flywheel(energy="480 J", low_speed="18 rad/s", flywheel={"inertia": "6 kg m^2"}),
    "share": flywheel(energy="480 J", **LIMITS, flywheel={"gyration": "0.5 m", "rim_share": 0.9, **RIM}),
    "known rim": flywheel(energy="480 J", speed="20 rad/s", flywheel=WHEEL | RIM | {"rim_share": 0.9}),
    "one loop": flywheel(torque={"areas": [-1, 4.8, -3.8], **SCALE}, **LIMITS),
    "about zero": flywheel(torque={"sin": [300], "cos": [0, 200]}, speed="20 rad/s", flywheel=WHEEL, angle=200),
    "far from zero": flywheel(torque={"values": [900, 1000, 800, 950, 900], "mean": 100}, **LIMITS, angle=135),
    "below zero": flywheel(load={"values": [-100, -300, -100]}, **LIMITS),
    "steps": flywheel(load={"angles": [0, 90, 90, 360], "values": [400, 400, 0, 0]}, **LIMITS, angle=90),
    "moved load": flywheel(torque={"mean": 500, "sin": [200]}, load={"values": [300, 500, 300]}, **LIMITS),
    "long table": flywheel(torque={"values": [50 + (37 * k) % 90 for k in range(13)], "phases": [0, 100]}, **LIMITS),
    "two strokes": flywheel(torque={"strokes": [6, -1], "cylinders": 3, **SCALE}, **LIMITS),
    "shear": flywheel(press=HOLE | {"strength": "300 MPa", "stroke": "100 mm", "per_minute": 30}, **LIMITS),
    "work for area": flywheel(
        press=HOLE | {"work": "1 mm^2 = 6 N m", "time": "0.1 s", "per_minute": 30},
        low_speed="140 rpm",
        high_speed="160 rpm",
        flywheel={"gyration": "1 m"},
    ),
}
# By hand: 6 kg m² holds 480 J more at 22 rad/s than at 18.
EXPECTED = {
    "energy": {"inertia": 6, "gyration": 0.5, "low_speed": 18, "high_speed": 22},
    "least and mean": {"inertia": 6, "high_speed": 22},
    "greatest and range": {"inertia": 6, "speed": 20},
    "least and wheel": {"high_speed": 22, "fluctuation": 0.2},
    "share": {"mass": 21.6, "section": 21.6 / 7200 / math.pi, "width": 0.043702},
    "known rim": {"section": 450 / 7200 / (1.2 * math.pi)},
    "one loop": {"energy": 480, "inertia": 6},
    "about zero": {"acceleration": (300 * -0.34202 + 200 * 0.76604) / 180},
    "far from zero": {"mean_torque": 1012.5, "power": 20_250},
    "below zero": {"mean_torque": -200, "energy": 50 * math.pi},
    "steps": {"mean_torque": 100, "energy": 150 * math.pi, "acceleration": 100 / (150 * math.pi / 80)},
    "two strokes": {"work": 1500},
    "shear": {"power": 4241.2 / 2, "energy": 4241.2 * (1 - 15 / 200)},
    "work for area": {"mass": 326.586},  # the reference problem work-per-area
}


def words_of(case):
    return " ".join(text for page in pages(polygon.draw(case)) for text in page.texts)


def worked(case):
    return [line["result"] for line in polygon.solve(case).to_dict()["solutions"][0]["working"]]


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    assert_results(polygon.solve(polygon.example(name)), REFERENCE[name], calculated=CALCULATED.get(name, ()))


@pytest.mark.parametrize("name", PRINTED)
def test_printed_answers_get_their_verdicts(name):
    readings = polygon.solve(bundled(name, measured=PRINTED[name])).readings
    wrong = {"mass", "thickness"} if name == "flywheel-rim" else set()
    assert {reading.name for reading in readings if reading.verdict != "agrees"} == wrong
    assert {reading.name for reading in readings if reading.verdict == "wrong"} == wrong


@pytest.mark.parametrize("way", WAYS)
def test_each_way_of_giving_the_data(way):
    solution = polygon.solve(WAYS[way], everything=True)
    for name, value in EXPECTED.get(way, {}).items():
        assert solution[name].analytical == pytest.approx(value, rel=1e-4), name
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []


@pytest.mark.parametrize("name", ["flywheel-rim", "three-cylinders", "riveting-machine"])
def test_any_result_can_be_asked_alone(name):
    for result in polygon.solve(bundled(name)).to_dict()["solutions"][0]["results"]:
        assert faults_of(polygon.solve(bundled(name, ask=[result])).answers[0]) == []


def test_the_rim_shows_every_line_and_nothing_wrong():
    lines = ["inertia", "rim_velocity", "diameter", "mass", "section", "thickness", "width", "energy"]
    assert [name for name in worked(bundled("flywheel-rim")) if name] == lines
    words = words_of(bundled("flywheel-rim"))
    assert "549.8" in words
    assert "wrong" not in words


def test_a_narrow_question_hides_the_rest():
    assert "Energy at each crossing" not in words_of(bundled("three-cylinders", ask=["power"]))
    assert "energy" not in worked(bundled("three-cylinders", ask=["power"]))
    assert "mean_torque" not in worked(bundled("harmonic-torque", ask=["energy"]))
    assert "Energy of the flywheel" not in words_of(bundled("flywheel-rim", ask=["diameter"]))


@pytest.mark.parametrize(
    ("case", "name", "basis"),
    [
        (bundled("flywheel-rim"), "energy", "measured"),
        (WAYS["one loop"], "energy", "calculated"),
        (WAYS["energy"], "energy", "given"),
        (bundled("intermittent-torque"), "work", "measured"),
        (bundled("intermittent-torque"), "energy", "derived"),
        (bundled("riveting-machine"), "energy", "measured"),
        (bundled("riveting-machine"), "power", "given"),
        (WAYS["shear"], "power", "calculated"),
    ],
)
def test_nothing_is_measured_back(case, name, basis):
    assert polygon.solve(case)[name].basis == basis


def test_a_curve_that_is_plotted_out_of_place_is_caught(monkeypatch):
    right = turning_moment.ordinates
    monkeypatch.setattr(
        turning_moment, "ordinates", lambda curve, cycle, x, phases: right(curve, cycle, x + 20, phases)
    )
    with pytest.raises(DisagreementError):
        polygon.solve(bundled("harmonic-torque"))


def test_loops_that_are_laid_off_wrongly_are_caught(monkeypatch):
    right = graphical._energy_of
    monkeypatch.setattr(graphical, "_energy_of", lambda board, area: abs(right(board, area)))
    with pytest.raises(DisagreementError):
        polygon.solve(bundled("flywheel-rim"))


@pytest.mark.parametrize(
    ("name", "reading", "words"),
    [
        ("flywheel-from-coefficient", {"mass": "11258 kg"}, "either side"),
        ("flywheel-from-coefficient", {"mass": "61.73 kg"}, "rpm"),
        ("flywheel-rim", {"energy": "2254 J"}, "largest single loop"),
        ("flywheel-rim", {"energy": "141.75 kJ"}, "degrees"),
        ("riveting-machine", {"energy": "10 kJ"}, "motor's work"),
    ],
)
def test_typical_mistakes_are_diagnosed(name, reading, words):
    assert words in polygon.solve(bundled(name, measured=reading)).readings[0].diagnosis


def test_harmonics_against_a_running_sum():
    angles = np.radians(np.arange(0.005, 360, 0.01))
    torque = sum(300 * np.sin(2 * (angles - phase)) - 120 * np.cos(angles - phase) for phase in (0, math.pi / 3))
    energy = np.ptp(np.cumsum(torque - 90 * np.cos(3 * angles))) * math.radians(0.01)
    case = flywheel(torque={"mean": 200, "sin": [0, 300], "cos": [-120], "phases": [0, 60]})
    solution = polygon.solve(case | {"load": {"mean": 400, "cos": [0, 0, 90]}})
    assert_results(solution, {"energy": energy, "mean_torque": 400})


def test_a_punch_from_its_hole_and_its_stroke():
    press = {"diameter": "38 mm", "thickness": "32 mm", "work": "1 mm^2 = 7 J", "stroke": "100 mm", "per_minute": 6}
    solution = polygon.solve({"kind": "flywheel", "press": press, "speed": "10 rad/s", "fluctuation": 0.1})
    work = math.pi * 38 * 32 * 7
    assert_results(solution, {"power": work / 10, "energy": 0.84 * work, "inertia": 0.084 * work}, calculated=["power"])


@given(st.lists(st.integers(-500, 900), min_size=3, max_size=12, unique=True), st.integers(0, 359))
def test_a_table_of_torques_gives_the_same_energy_in_any_phase(values, phase):
    case = {"kind": "flywheel", "units": {"couple": "N m"}, "torque": {"values": values}}
    moved = case | {"torque": {"values": [2 * value + 50 for value in values], "phases": [phase]}}
    assert polygon.solve(moved)["energy"].graphical == pytest.approx(2 * polygon.solve(case)["energy"].graphical)


def test_areas_that_do_not_sum_to_zero_get_a_warning():
    case = bundled("flywheel-rim")
    case["torque"]["areas"][0] = -0.6
    sheet = polygon.draw(case)
    assert "not zero" in sheet.warnings[0]
    assert any("only indicative" in text for text in pages(sheet)[0].texts)


def test_a_load_of_another_mean_is_moved_with_a_warning():
    assert "moved to match" in polygon.draw(WAYS["moved load"]).warnings[0]
    assert "Move it up by 100" in words_of(WAYS["moved load"])


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (bundled("riveting-machine", high_speed="50 rpm"), "would stop"),
        (bundled("harmonic-torque", speed="20 rpm"), "would stop"),
        (
            bundled("three-cylinders", torque={"angles": [0, 180, 360], "values": [0, 80, 0], "cylinders": 2}),
            "no flywheel",
        ),
        (flywheel(torque={"sin": [507, 578], "cylinders": 5}), "no flywheel"),
        (bundled("harmonic-torque", fluctuation=0.02), "nothing is unknown"),
        (bundled("four-stroke-triangles", low_speed="203 rpm"), "below the greatest"),
        (bundled("riveting-machine", power="11 kW"), "press: the operation lasts the whole cycle"),
        (bundled("riveting-machine", power="1 W"), "press: the operation is too brief"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
