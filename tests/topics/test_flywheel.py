"""Turning-moment diagrams and flywheels."""

import math

import numpy as np
import pytest
from audit import faults_of
from hypothesis import assume, given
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
DISC = {"shape": "disc", "diameter": "1 m"}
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
    "loops as energies": flywheel(torque={"energies": ["-100 J", "300 J", "-20 J", "200 J", "-380 J"]}, **LIMITS),
    "work of strokes": flywheel(torque={"works": [0, "-2000 J", "6000 J", 0]}, **LIMITS),
    "proportions": flywheel(power="20 kW", speed="300 rpm", plus_or_minus="2 %", torque={"work_ratios": [0, -1, 3, 0]}),
    "power stroke": flywheel(power="50 kW", speed="150 rpm", fluctuation="1 %", torque={"power_stroke": 1.4}),
    "double acting": flywheel(torque={"angles": [0, 80, 180, 260, 360], "values": [0, 2000, 0, 1500, 0]}, **LIMITS),
    "peaks": flywheel(torque={"mean": 900, "sin": [0, 400], "cos": [0, -300]}, **LIMITS),
    "phased harmonics": flywheel(torque={"mean": 900, "sin": [500, 400], "cylinders": 2}, **LIMITS),
    "many corners": flywheel(torque={"values": [100 + k * (60 - k) * (k % 7) for k in range(61)]}, **LIMITS, angle=100),
    "motor with losses": flywheel(load={"values": [100, 300, 100]}, efficiency="80 %", **LIMITS),
    "engine with losses": flywheel(torque={"values": [100, 300, 100]}, efficiency="80 %", **LIMITS),
    "power with loops": flywheel(torque={"areas": [-1, 4.8, -3.8], **SCALE}, power="4 kW", **LIMITS),
    "rim by its diameter": flywheel(energy="480 J", **LIMITS, flywheel={"diameter": "1 m", **RIM}),
    "disc to be found": flywheel(energy="480 J", **LIMITS, flywheel=DISC | {"density": "7200 kg/m^3"}),
    "ring": flywheel(
        speed="20 rad/s", flywheel=DISC | {"inner_diameter": "0.6 m", "thickness": "0.1 m", "density": "1000 kg/m^3"}
    ),
    "run down": flywheel(high_speed="30 rad/s", low_speed=0, load={"mean": 90}, flywheel=WHEEL),
    "against a load": flywheel(
        low_speed="5 rad/s", time="10 s", torque={"mean": 450}, load={"mean": 90}, flywheel=WHEEL
    ),
    "torque of a run": flywheel(low_speed="10 rad/s", high_speed="30 rad/s", turns=100, flywheel=WHEEL),
    "wheel of a run": flywheel(low_speed=0, turns=100, time="20 s", torque={"mean": 90}, flywheel={"gyration": "1 m"}),
    "rim velocity": flywheel(
        press={
            "diameter": "38 mm",
            "thickness": "32 mm",
            "work": "7 N m per mm^2",
            "stroke": "100 mm",
            "period": "10 s",
        },
        fluctuation="3 %",
        flywheel={"rim_velocity": "25 m/s"},
    ),
    "by the hour": flywheel(
        press={"energy": "15 kJ", "time": "2 s", "per_hour": 720},
        high_speed="225 rpm",
        low_speed="200 rpm",
        flywheel={"gyration": "0.5 m"},
    ),
    "geared": flywheel(
        press={"diameter": "25 mm", "thickness": "18 mm", "strength": "300 MPa", "angle": 36, "per_minute": 25},
        efficiency="95 %",
        gear_ratio=9,
        fluctuation=0.1,
        flywheel={"diameter": "1.4 m", "rim_share": 0.95, **RIM},
    ),
    "motor given": flywheel(press={"energy": "10 kJ", "time": "1 s"}, power="4 kW", efficiency=0.75, **LIMITS),
    "no cycle": flywheel(speed="20 rad/s", flywheel={"stress": "720 kPa", **RIM}, ask=["diameter"]),
    "stress for speed": flywheel(energy="480 J", fluctuation=0.2, flywheel={"stress": "720 kPa", **RIM}, ask=["mass"]),
    "no time": flywheel(press={"energy": "15 kJ", "per_minute": 12}, ask=["power"]),
    "no rate": flywheel(press={"energy": "15 kJ", "share": "1/10"}, ask=["energy"]),
    "no speed": flywheel(torque={"areas": [-1, 4.8, -3.8], **SCALE}, flywheel=WHEEL, ask=["energy"]),
    "no scale": flywheel(torque={"areas": [-1, 4.8, -3.8]}, ask=["greatest_energy_at"]),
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
    "loops as energies": {"energy": 480},
    "work of strokes": {"energy": 6000 * (11 / 12) ** 2},
    "proportions": {"energy": 10_083.3, "inertia": 255.41},
    "power stroke": {"energy": 56_000 * (1 - 1 / 11.2) ** 2},
    "double acting": {"mean_torque": 875, "slowest_at": 35, "fastest_at": 136.25, "energy": 994.02},
    "peaks": {"most_acceleration": 80, "most_acceleration_at": 63.435, "most_retardation_at": 153.435}
    | {"greatest_lead": math.degrees(0.05)},
    "phased harmonics": {"energy": 800, "crossing_1": 0, "crossing_2": 90},
    "motor with losses": {"power": 5000},
    "engine with losses": {"power": 3200},
    "power with loops": {"mean_torque": 200, "energy_coefficient": 1.2 / math.pi},
    "rim by its diameter": {"mass": 24, "stress": 720e3},
    "disc to be found": {"mass": 48, "thickness": 48 / (1800 * math.pi)},
    "ring": {"mass": 16 * math.pi, "kinetic_energy": 544 * math.pi},
    "run down": {"time": 60, "turns": 900 / math.tau, "acceleration": 0.5, "energy": 81_000},
    "against a load": {"high_speed": 25, "kinetic_energy": 56_250},
    "torque of a run": {"net_torque": 72_000 / (200 * math.pi), "time": 10 * math.pi},
    "wheel of a run": {"high_speed": 20 * math.pi, "mass": 90 / math.pi},
    "rim velocity": {"power": 2674.1, "mass": 1198.0},
    "by the hour": {"power": 3000, "energy": 9000, "mass": 617.94},
    "geared": {"power": 1674.1, "energy": 3435.3, "mass": 119.97},
    "motor given": {"per_minute": 18, "energy": 7000},
    "no cycle": {"diameter": 1},
    "stress for speed": {"mass": 24},
    "no time": {"power": 3000},
    "no rate": {"energy": 13_500},
    "no speed": {"energy": 480},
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


AS_SET = {
    "energy-between-speeds": {"energy": 689556.0},
    "energy-at-another-speed": {"inertia": 2580.82, "other_kinetic_energy": 884434.0},
    "solid-disc-energy": {"kinetic_energy": 986.96},
    "run-up": {"kinetic_energy": 233611.0, "high_speed": 67.1296},
    "work-per-area": {"mass": 326.586},
    "greatest-energy-point": {"energy": 85.9575},
    "crossing-angles": {"energy": 11078.8, "crossing_1": 15.4819, "crossing_2": 105.482},
}


@pytest.mark.parametrize("name", AS_SET)
def test_a_problem_as_it_is_set(name):
    solution = polygon.solve(polygon.example(name))
    assert {result: solution[result].analytical for result in AS_SET[name]} == pytest.approx(AS_SET[name], rel=1e-5)


def test_the_points_of_greatest_and_least_energy_are_answers_in_words():
    said = {"greatest_energy_at": "after loop 1", "least_energy_at": "D"}
    solution = polygon.solve(bundled("greatest-energy-point", measured=said))
    findings = solution.answers[0].findings
    assert "greatest at B, after loop 1" in findings["greatest_energy_at"]
    assert "least at E, after loop 4" in findings["least_energy_at"]
    assert [reading.verdict for reading in solution.readings] == ["agrees", "wrong"]


def test_an_unknown_of_the_flywheel_has_its_usual_name():
    case = flywheel(speed="20 rad/s", flywheel={"mass": "?", "gyration": "0.5 m"}, given={"kinetic_energy": "5 kJ"})
    assert polygon.solve(case | {"ask": ["mass"]})["mass"].analytical == pytest.approx(100)


def test_either_of_two_equal_points_is_right():
    solution = polygon.solve(bundled("crossing-angles", measured={"greatest_energy_at": "E", "least_energy_at": "B"}))
    assert [reading.verdict for reading in solution.readings] == ["agrees", "agrees"]


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("four-stroke-triangles", "similar triangles"),
        ("intermittent-torque", "Rectangle from 2 to 3"),
        ("three-cylinders", "Triangle from B to 2"),
        ("harmonic-torque", "either sin θ = 0"),
    ],
)
def test_the_fluctuation_of_energy_is_worked(name, words):
    assert words in words_of(bundled(name))


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (bundled("solid-disc-energy", flywheel={"mass": "25 kg", "diameter": "400 mm"}), "taken as a solid disc"),
        (bundled("flywheel-rim", fluctuation=1.5), "read as 150 %"),
    ],
)
def test_an_unlikely_reading_gets_a_warning(case, words):
    assert words in polygon.draw(case).warnings[0]


TERMS = st.lists(st.integers(-9, 9).map(lambda hundreds: 100 * hundreds), max_size=4)


@given(TERMS, TERMS, st.lists(st.integers(0, 9), max_size=6), st.integers(1, 3))
def test_any_curve_against_a_running_sum(sines, cosines, values, cylinders):
    angles = np.arange(0.005, 360, 0.01)
    one = np.zeros_like(angles)
    torque = {"mean": 50, "sin": sines, "cos": cosines, "cylinders": cylinders}
    for function, terms in ((np.sin, sines), (np.cos, cosines)):
        one += sum(term * function(np.radians(order * angles)) for order, term in enumerate(terms, 1))
    if len(values) > 1:
        torque["values"] = [100 * value for value in values]
        one += np.interp(angles, np.linspace(0, 360, len(values)), torque["values"])
    whole = sum(np.roll(one, len(angles) * number // cylinders) for number in range(cylinders))
    assume(np.ptp(whole) > 1)
    energies = np.cumsum(whole - whole.mean()) * math.radians(0.01)
    solution = polygon.solve(flywheel(torque=torque, **LIMITS), everything=True)
    assert solution["energy"].analytical == pytest.approx(np.ptp(energies), rel=1e-3)
    at_fastest = np.interp(solution["fastest_at"].analytical, angles, energies)
    assert at_fastest == pytest.approx(energies.max(), abs=2e-3 * np.ptp(energies))
    assert solution["most_retardation"].analytical * solution["inertia"].analytical == pytest.approx(
        whole.mean() - whole.min(), rel=2e-3
    )
    assert faults_of(solution.answers[0]) == []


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
        (bundled("run-up", high_speed="90 rad/s"), "remove the rest"),
        (bundled("run-up", low_speed=None, ask=None), "low_speed = 0 for rest"),
        (bundled("run-up", low_speed=None, high_speed="10 rad/s"), "would reach rest"),
        (bundled("run-up", load={"mean": "580 N m"}), "never changes"),
        (bundled("run-up", torque={"sin": ["5 N m"]}), "steady torques"),
        (bundled("solid-disc-energy", flywheel=DISC | {"inner_radius": "0.5 m"}), "smaller than the disc"),
        (WAYS["proportions"] | {"torque": {"work_ratios": [1, -1]}}, "more than zero"),
        (WAYS["no time"] | {"ask": ["energy"]}, "needs press.time"),
        (WAYS["no scale"] | {"ask": ["energy"]}, "needs torque.torque_scale"),
        (bundled("riveting-machine", power="1 W"), "press: the operation is too brief"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
