"""Gyroscopes: their answers and senses against outside values, their labels, and what a sheet shows."""

import math
import re
from itertools import product

import numpy as np
import pytest
from audit import faults_of
from hypothesis import given, settings
from hypothesis import strategies as st
from printed import faults
from references import assert_results, bundled
from relations.gyroscope import reactive_couple, wheel_loads

import polygon
from polygon.basics.errors import DisagreementError
from polygon.drafting.marks import Vector
from polygon.topics.gyroscope import graphical
from polygon.topics.gyroscope.problem import X, Y, Z

RPM, G = math.pi / 30, 9.81
REFERENCE = {
    "ship-turbine": {
        "momentum": 1250 * 2100 * RPM,
        "turn.couple": 38179,
        "pitching.couple": 9043.5,
        "pitching.acceleration": 0.010335,
        "rolling.couple": 0,
    },
    "aeroplane-turn": {"turn.couple": 10053},
    "disc-bearings": {"turn.couple": 9.2528, "front.reaction": 117.05, "rear.reaction": -68.003},
    "disc-on-arm": {"precession": -G * 0.6 / (0.3**2 / 8 * 300 * RPM)},
    "motorcycle-heel": {"heel": 42.83},
    "car-cornering": {"outer": 6480.1, "inner": 3329.9, "limiting_speed": 60 / 3.6 * math.sqrt(4905 / 1575.1)},
}
TOWARDS = {"front": (1, 0, 0), "rear": (-1, 0, 0), "left": (0, 1, 0), "right": (0, -1, 0), "above": (0, 0, 1)}


def answer_to(case, **options):
    return polygon.solve(case, **options).answers[0]


def findings(case):
    return answer_to(case).findings


def assert_values(answer, expected):
    for name, value in expected.items():
        assert answer[name].analytical == pytest.approx(value, rel=1e-5, abs=1e-5), name
        assert answer[name].graphical in (None, pytest.approx(value, rel=1e-5)), name


def engine(seen_from, sense="cw"):
    return {"inertia": "1 kg m^2", "speed": f"300 rad/s {sense}", "seen_from": seen_from}


def in_a_bend(name, towards="left", **changes):
    case = bundled(name, ask=None, **changes)
    case["turn"]["towards"] = towards
    return case


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    calculated = () if name in ("motorcycle-heel", "car-cornering") else REFERENCE[name]
    assert_results(polygon.solve(polygon.example(name)), REFERENCE[name], calculated=calculated)


@pytest.mark.parametrize(
    ("name", "printed", "wrong"),
    [
        ("disc-bearings", {"front.reaction": "116.5 N", "rear.reaction": "-67.5 N"}, []),
        (
            "ship-turbine",
            {"turn.couple": "38.5 kN m", "pitching.couple": "9075 N m", "rolling.couple": "8250 N m"},
            ["rolling.couple"],
        ),
    ],
)
def test_printed_answers(name, printed, wrong):
    readings = polygon.solve(bundled(name, measured=printed)).readings
    assert [reading.name for reading in readings if reading.verdict == "wrong"] == wrong


def test_effects_in_words():
    ship = findings(polygon.example("ship-turbine"))
    assert "raises the bow" in ship["turn"] and "turns the bow to port" in ship["pitching"]
    assert "no gyroscopic couple" in ship["rolling"]
    assert "raises the nose" in findings(polygon.example("aeroplane-turn"))["turn"]


@pytest.mark.parametrize(
    ("spin", "side", "turn", "bow"),
    list(product(("cw", "ccw"), ("stern", "bow"), ("port", "starboard"), ("falling", "rising"))),
)
def test_each_reversal_of_spin_viewpoint_or_motion_reverses_the_effect(spin, side, turn, bow):
    case = bundled("ship-turbine")
    case["rotor"] |= {"speed": f"2100 rpm {spin}", "seen_from": side}
    case["turn"]["towards"], case["pitching"]["bow"] = turn, bow
    same = (spin == "cw") == (side == "stern")
    words = findings(case)
    assert ("raises the bow" if same == (turn == "port") else "lowers the bow") in words["turn"]
    assert ("to port" if same == (bow == "falling") else "to starboard") in words["pitching"]


@pytest.mark.parametrize(("side", "spin", "turn"), list(product(("left", "right"), ("cw", "ccw"), ("left", "right"))))
def test_a_rotor_that_turns_like_a_wheel_rolls_the_craft_outward(side, spin, turn):
    case = bundled("aeroplane-turn")
    case["rotor"] |= {"speed": f"100 rpm {spin}", "seen_from": side}
    case["turn"]["towards"] = turn
    like_a_wheel = (side == "right") == (spin == "cw")
    assert f"rolls it to the {'right' if like_a_wheel == (turn == 'left') else 'left'}" in findings(case)["turn"]


def test_a_lengthwise_engine_moves_load_between_the_axles():
    solution = polygon.solve(in_a_bend("car-cornering", rotor=engine("rear"), wheelbase="2.5 m", centre="1 m"))
    front = solution["front.outer"].graphical + solution["front.inner"].graphical
    assert front == pytest.approx(2000 * G * 0.6 - 300 * (60 / 3.6 / 60) / 2.5)


@pytest.mark.parametrize(("side", "sign"), list(product(TOWARDS, (1, -1))))
def test_every_couple_is_the_rate_of_change_of_the_angular_momentum(side, sign):
    case = {
        "kind": "gyroscope",
        "type": "ship",
        "rotor": engine(side, "ccw"),
        "turn": {"towards": "left" if sign > 0 else "right", "rate": "0.5 rad/s"},
        "pitching": {"bow": "falling" if sign > 0 else "rising", "swing": "0.4 rad", "period": f"{math.pi} s"},
        "rolling": {"rate": f"{0.3 * sign} rad/s"},
    }
    expected = {"momentum": 300, "pitching.acceleration": 0.8, "pitching.rate": 0.4}
    for name, rate in (("turn", (0, 0, 0.5)), ("pitching", (0, 0.4, 0)), ("rolling", (0.3, 0, 0))):
        couple = reactive_couple(300 * np.array(TOWARDS[side]), sign * np.array(rate))
        expected[f"{name}.couple"] = np.linalg.norm(couple)
        expected |= {f"{name}.couple.{axis}": part for axis, part in zip("xyz", couple, strict=True)}
    answer = answer_to(case)
    assert expected.keys() == answer.results.keys()
    assert_values(answer, expected)


@settings(max_examples=40, deadline=None, derandomize=True)
@given(
    side=st.sampled_from(sorted(TOWARDS)),
    sense=st.sampled_from([1, -1]),
    left=st.sampled_from([1, -1]),
    centre=st.floats(0.6, 1.9),
    speed=st.floats(5, 25),
)
def test_a_car_is_in_equilibrium(side, sense, left, centre, speed):
    rotor = engine(side, "ccw" if sense > 0 else "cw")
    towards = "left" if left > 0 else "right"
    case = in_a_bend("car-cornering", towards, rotor=rotor, wheelbase="2.5 m", centre=f"{centre!r} m")
    case["turn"]["speed"] = f"{speed!r} m/s"
    momentum = 300 * sense * np.array(TOWARDS[side]) + (0, 3.2 * speed / 0.3, 0)
    roll, pitch, _ = couple = reactive_couple(momentum, (0, 0, left * speed / 60))
    outward = 2000 * speed**2 / 60
    overturning = 0.5 * outward + left * roll
    loads = wheel_loads(2000 * G, centre, 2.5, 1.5, overturning, pitch)
    expected = dict(zip(("front.outer", "front.inner", "rear.outer", "rear.inner"), loads, strict=True))
    expected |= {"outer": loads[::2].mean(), "inner": loads[1::2].mean(), "overturning_couple": overturning}
    expected |= {"centrifugal_force": outward, "road_reaction": math.hypot(outward, 2000 * G)}
    expected |= {"momentum": np.linalg.norm(momentum), "turn.couple": np.linalg.norm(couple)}
    assert_values(answer_to(case), expected)


def test_the_lighter_inner_wheel_carries_nothing_at_the_limiting_speed():
    case = in_a_bend("car-cornering", wheelbase="2.5 m", centre="1 m")
    case["turn"]["speed"] = f"{answer_to(case)['limiting_speed'].analytical!r} m/s"
    assert answer_to(case)["rear.inner"].analytical == pytest.approx(0, abs=1e-6)


AS_SET = {
    "disc-from-density": {"turn.couple": 12.8356},
    "trolley-axles": {"outer": 7131.74, "inner": 5130.76},
    "wheel-diameter": {"heel": 47.0627, "centrifugal_force": 1637.99, "road_reaction": 2360.72},
    "disc-seen-from-a-bearing": {
        **{"right.reaction": 98.5768, "left.reaction": -59.3368},
        **{"front.reaction": 98.5768, "rear.reaction": -59.3368},
    },
}


@pytest.mark.parametrize("name", AS_SET)
def test_bundled_problems_as_they_are_set(name):
    solution = polygon.solve(polygon.example(name))
    assert_values(solution.answers[0], AS_SET[name])
    assert not solution.warnings


def gyroscope(kind, **keys):
    return {"kind": "gyroscope", "type": kind} | keys


TURBINE = {"mass": "3500 kg", "gyration": "0.45 m", "speed": "3000 rpm"}
BANKED = gyroscope(
    "car",
    mass="2000 kg",
    height="1 m",
    track="1.6 m",
    wheels={"diameter": "0.7 m", "axle_mass": "200 kg", "gyration": "0.3 m"},
    turn={"speed": "54 km/h", "radius": "30 m", "banking": 8},
)
NO_SPEED = gyroscope(
    "car",
    mass="1600 kg",
    height="0.5 m",
    track="1.5 m",
    wheels={"diameter": "0.6 m", "inertia": "2.5 kg m^2"},
    rotor={"inertia": "1.2 kg m^2", "ratio": 3},
    turn={"radius": "100 m"},
)
# Each with what it asks, worked by hand.
TYPICAL = {
    "knots": (
        gyroscope("ship", rotor=TURBINE, turn={"speed": "18 knots", "radius": "100 m"}),
        {"turn.couple": 20618.4},
    ),
    "bearings of a ship": (
        gyroscope("ship", bearings="2 m", rotor=TURBINE, pitching={"swing": 12, "period": "40 s"}),
        {"pitching.rate": 0.016449, "pitching.bearing_force": 1831.3},
    ),
    "acceleration alone": (
        gyroscope("ship", pitching={"amplitude": 6, "period": "30 s"}),
        {"pitching.acceleration": 0.0045935},
    ),
    "a timed turn, twin engines": (
        gyroscope("aeroplane", rotor=engine("rear") | {"count": 2}, turn={"angle": 180, "time": "20 s"}),
        {"turn.couple": 94.248},
    ),
    "a loop": (
        gyroscope("aeroplane", rotor=engine("rear"), pitching={"bow": "rising", "speed": "90 m/s", "radius": "300 m"}),
        {"pitching.couple": 90},
    ),
    "harmonic rolling": (
        gyroscope("ship", rotor=engine("above"), rolling={"amplitude": "0.2 rad", "period": "10 s"}),
        {"rolling.couple": 37.699},
    ),
    "a swing test": (
        gyroscope(
            "disc",
            rotor={"mass": "20 kg", "oscillations": 50, "time": "60 s", "pivot": "200 mm", "speed": "600 rpm"},
            turn={"rate": "1 rad/s"},
        ),
        {"rotor.gyration": 0.17767, "turn.couple": 39.666},
    ),
    "on three wires": (
        gyroscope(
            "disc",
            rotor={"mass": "20 kg", "period": "2 s", "wire_length": "1.5 m", "wire_offset": "120 mm"},
            turn={},
        ),
        {"rotor.inertia": 0.19084},
    ),
    "an arm, no mass or sense": (
        gyroscope("disc", arm="600 mm", rotor={"diameter": "300 mm", "speed": "300 rpm"}),
        {"precession": 16.654},
    ),
    "bearings, no sense": (
        gyroscope("disc", bearings="100 mm", rotor={"mass": "5 kg", "radius": "75 mm", "speed": "1000 rpm"})
        | {"turn": {"rate": "60 rpm"}},
        {"greater.reaction": 117.05, "lesser.reaction": -68.003},
    ),
    "limiting speed alone": (NO_SPEED, {"limiting_speed": 37.317}),
    "a banked curve": (BANKED, {"outer.total": 18_812.9, "inner.total": 2703.7}),
    "a geared lengthwise engine": (
        gyroscope("car", mass="2000 kg", height="0.5 m", track="1.5 m", wheelbase="2.5 m", centre="1 m")
        | {"wheels": {"diameter": "0.8 m", "inertia": "0.8 kg m^2"}}
        | {"rotor": {"mass": "75 kg", "gyration": "100 mm", "ratio": 4, "sense": "cw", "seen_from": "front"}}
        | {"turn": {"towards": "right", "speed": "60 km/h", "radius": "60 m"}},
        {"front.outer": 7434.6, "front.inner": 4323.5, "rear.outer": 5486.5, "rear.inner": 2375.4},
    ),
    "couples alone": (
        gyroscope(
            "motorcycle", rotor={"inertia": "0.3 kg m^2", "ratio": 5}, turn={"speed": "90 km/h", "radius": "50 m"}
        )
        | {"wheels": {"radius": "0.3 m", "mass": "16 kg", "gyration": "0.25 m"}},
        {"wheels.couple": 83.333, "rotor.couple": 62.5, "turn.couple": 145.83},
    ),
}


@pytest.mark.parametrize("name", TYPICAL)
def test_typical_problems_as_they_are_set(name):
    case, expected = TYPICAL[name]
    for everything in (False, True):
        solution = polygon.solve(case | {"ask": list(expected)}, everything=everything)
        assert faults_of(solution.answers[0]) == []
        assert faults(polygon.draw(solution, everything=everything)) == []
    assert {name: solution[name].analytical for name in expected} == pytest.approx(expected, rel=2e-4)


@pytest.mark.parametrize("name", ["knots", "bearings of a ship", "an arm, no mass or sense", "bearings, no sense"])
def test_no_direction_is_stated_where_none_is_given(name):
    case, expected = TYPICAL[name]
    answer = answer_to(case | {"ask": list(expected)}, everything=True)
    assert not answer.findings and "axes" not in answer.diagrams
    assert not [name for name in answer.results if name.endswith((".x", ".y", ".z"))]
    assert "front.reaction" not in answer.results or "turn" not in case
    assert not re.search(r"clockwise|\bport\b|starboard|\bleft\b|raises|forward", " ".join(answer.method))
    assert not any(result.has_sense for result in answer._solved.results)


def test_a_bend_of_no_stated_way_tips_the_vehicle_outward():
    answer = answer_to(polygon.example("motorcycle-heel"))
    assert "rolls it outward" in answer.findings["turn"] and "turn.couple.x" not in answer.results
    assert "rolls it inward" in findings(polygon.example("trolley-axles"))["turn"]


def test_an_effect_needs_no_sizes():
    case = gyroscope("ship", rotor={"sense": "cw", "seen_from": "stern"}, ask=["turn", "pitching", "rolling"])
    case |= {"turn": {"towards": "port"}, "pitching": {"bow": "falling"}, "rolling": {}}
    solution = polygon.solve(case)
    assert solution.answers[0].findings == findings(polygon.example("ship-turbine"))
    assert not solution.answers[0].results
    assert faults(polygon.draw(solution)) == []
    on_arm = gyroscope("disc", arm="1 m", rotor={"sense": "ccw", "seen_from": "pivot"}, ask=["precession"])
    assert findings(on_arm) == findings(polygon.example("disc-on-arm"))


@settings(max_examples=15, deadline=None, derandomize=True)
@given(banking=st.floats(0, 40), speed=st.floats(3, 25), towards=st.sampled_from(["left", "right"]))
def test_a_car_on_a_bank_is_in_equilibrium(banking, speed, towards):
    turn = {"speed": f"{speed!r} m/s", "radius": "30 m", "banking": banking, "towards": towards}
    answer = answer_to(BANKED | {"turn": turn})
    along = np.exp(1j * np.radians(banking))
    load = complex(2000 * speed**2 / 30, -2000 * G) / along
    couple = reactive_couple(36 * speed / 0.35 * np.array([0, along.real, -along.imag]), (0, 0, speed / 30))[0]
    outer, inner, *_ = wheel_loads(-load.imag, 1, 2, 1.6, load.real + couple, 0)
    assert_values(answer, {"outer": outer, "inner": inner})


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (bundled("ship-turbine", rotor=engine("left")), "lies across the ship, so pitching gives no couple"),
        (bundled("aeroplane-turn", rotor=engine("above"), vary=None), "stands upright, so a turn gives no couple"),
        (bundled("disc-from-density", rotor=engine("above")), "the sense of the turn goes under"),
        (bundled("disc-bearings", turn={"towards": "right", "rate": "5 rpm ccw"}), "contradicts"),
        (bundled("ship-turbine", rotor={"mass": "5 t", "radius": "1 m", "speed": "9 rpm"}, ask=["momentum"]), "disc"),
        (bundled("car-cornering", rotor={"inertia": "1 kg m^2", "ratio": 4, "seen_from": "front"}), "is ignored"),
        (bundled("car-cornering", wheels={"inertia": "1 kg m^2", "radius": "0.6 m"}), "below the axles"),
        (bundled("car-cornering", ask=None), "taken to be to the left"),
    ],
)
def test_an_unlikely_reading_is_pointed_out(case, words):
    (warning,) = polygon.solve(case).warnings
    assert words in warning


def test_a_ship_has_a_port_and_a_starboard_side_throughout():
    answer = answer_to(polygon.example("ship-turbine"))
    words = [*answer.method, *(f"{figure.caption} {figure.note}" for figure in answer._shown.figures)]
    assert not re.search(r"from the right|\bleft\b", " ".join(words))


@pytest.mark.parametrize(("sense", "side"), [("cw", "right"), ("ccw", "left")])
def test_a_disc_on_an_arm_precesses_so_as_to_hold_itself_up(sense, side):
    case = bundled("disc-on-arm")
    case["rotor"]["speed"] = f"300 rpm {sense}"
    answer = answer_to(case)
    momentum = answer["momentum"].analytical * (1 if sense == "ccw" else -1)
    couple = reactive_couple((momentum, 0, 0), (0, 0, answer["precession"].analytical))
    assert couple + np.cross((0.6, 0, 0), (0, 0, -5 * G)) == pytest.approx([0, 0, 0], abs=1e-5)
    assert side in answer.findings["precession"]


def test_the_couple_is_calculated_and_the_drawing_explains_its_sense():
    answer = answer_to(polygon.example("aeroplane-turn"))
    assert answer["turn.couple"].basis == "calculated"
    (line,) = (line for line in answer.working if line.result == "turn.couple")
    assert line.formula.split() == ["C", "=", "I", "ω", "ω_p"]
    method = " ".join(answer.method)
    for words in ("spin vector points forward", "precession points up", "it points to the left", "raises the nose"):
        assert words in method


@pytest.mark.parametrize("axis", [X, Y, Z])
def test_a_triangle_drawn_the_wrong_way_is_caught(axis, monkeypatch):
    *view, towards_us = graphical._VIEWS[axis]
    monkeypatch.setitem(graphical._VIEWS, axis, (*view, -towards_us))
    case = bundled("ship-turbine")
    case["rotor"]["seen_from"] = "left" if axis == X else "stern"
    with pytest.raises(DisagreementError):
        polygon.solve(case)


@pytest.mark.parametrize("name", ["motorcycle-heel", "car-cornering"])
def test_the_triangle_of_forces_has_the_true_forces(name):
    answer = answer_to(polygon.example(name))
    marks = answer._solved.diagrams["force-polygon"].marks
    drawn = {mark.name: abs(mark.tip - mark.tail) for _, mark in marks if isinstance(mark, Vector)}
    mass, speed = (200, 80 / 3.6) if name == "motorcycle-heel" else (2000, 60 / 3.6)
    forces = {"W": mass * G, "F": mass * speed**2 / 60}
    assert drawn == pytest.approx(forces | {"R": math.hypot(*forces.values())})
    assert answer["centrifugal_force"].analytical == pytest.approx(drawn["F"])


WAYS = {
    "no engine": in_a_bend("motorcycle-heel", rotor=None),
    "engine reversed": in_a_bend("motorcycle-heel", "right", rotor={"inertia": "1 kg m^2", "ratio": -5}),
    "engine that cancels the wheels": in_a_bend("car-cornering", rotor={"inertia": "0.8 kg m^2", "ratio": -4}),
    "upright engine": in_a_bend("motorcycle-heel", rotor=engine("above")),
    "crosswise engine": in_a_bend("car-cornering", rotor=engine("left"), wheelbase="2.5 m"),
    "lengthwise engine": in_a_bend("car-cornering", "right", rotor=engine("front"), wheelbase="2.5 m", centre="1 m"),
    "bearings, pitching": bundled("disc-bearings", turn=None, pitching={"bow": "rising", "rate": "2 rad/s"}),
    "crosswise rotor": bundled("ship-turbine", rotor=engine("port"), rolling={"rate": "-2 rpm"}),
    "whole swing": bundled(
        "ship-turbine", pitching={"bow": "rising", "swing": 12, "period": "20 s"}, turn=None, ask=None
    ),
}


@pytest.mark.parametrize("way", WAYS)
def test_each_way_of_giving_the_data_is_honest_and_clean(way):
    solution = polygon.solve(WAYS[way], everything=True)
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution, everything=True)) == []


@pytest.mark.parametrize("way", ["lengthwise engine", "crosswise rotor", "bearings, pitching"])
def test_any_one_result_or_finding_can_be_asked_alone(way):
    whole = answer_to(WAYS[way])
    for name in [*whole.results, *whole.findings]:
        answer = answer_to(WAYS[way] | {"ask": [name]})
        assert faults_of(answer) == [], name
        assert answer.method, name


@pytest.mark.parametrize(
    ("name", "ask", "figures", "absent"),
    [
        ("ship-turbine", "pitching", ["momentum", "axes"], "In turning"),
        ("ship-turbine", "rolling", ["axes"], "Pitching"),
        ("ship-turbine", "pitching.acceleration", [], "rotor"),
        ("car-cornering", "centrifugal_force", [], "spin"),
        ("car-cornering", "road_reaction", ["force-polygon"], "couple"),
        ("disc-bearings", "turn.couple", ["momentum", "axes", "space"], "bearing"),
    ],
)
def test_a_narrow_question_shows_only_what_leads_to_it(name, ask, figures, absent):
    answer = answer_to(bundled(name, ask=[ask]))
    assert [figure.name for figure in answer._shown.figures] == figures
    assert absent not in " ".join(answer.method)


@pytest.mark.parametrize(
    ("name", "measured", "words"),
    [
        ("aeroplane-turn", {"turn.couple": "96000 N m"}, "rpm was used"),
        ("aeroplane-turn", {"turn.couple": "36190 N m"}, "km/h was used"),
        ("disc-bearings", {"front.reaction": "-68 N", "rear.reaction": "117 N"}, "the active couple"),
        ("motorcycle-heel", {"heel": 36.9}, "the active couple"),
        ("ship-turbine", {"pitching.couple": "18087 N m"}, "the whole swing"),
        ("ship-turbine", {"pitching.couple": "518150 N m"}, "left in degrees"),
    ],
)
def test_typical_mistakes(name, measured, words):
    assert words in polygon.solve(bundled(name, measured=measured)).readings[0].diagnosis


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (bundled("disc-on-arm", rotor={"inertia": "1 kg m^2", "speed": "5 rpm"}, ask=None), "with its sense"),
        (bundled("disc-on-arm", rotor=engine("rear") | {"sense": "cw"}), "say the same thing"),
        (bundled("disc-from-density", ask=["turn"]), "rotor.seen_from, which the case leaves out"),
        (bundled("disc-from-density", ask=None), "turn.towards: this is missing"),
        (bundled("disc-from-density", rotor={"period": "1 s", "pivot": "1 m"}), "no possible radius"),
        (bundled("motorcycle-heel", turn=BANKED["turn"]), "banking: this is not used"),
        (bundled("disc-on-arm", arm=None), "give how the axis is turned"),
        (bundled("disc-bearings", rotor=engine("above") | {"mass": "5 kg"}), "fore and aft"),
        (in_a_bend("car-cornering", rotor=engine("rear")), "wheelbase: this is missing"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
