"""Governors, gyroscopes and gear forces."""

import math
from itertools import product

import pytest
from printed import faults
from references import assert_results, bundled, verdicts

import polygon

RPM, G = math.pi / 30, 9.81
REFERENCE = {
    "porter-friction": {"low.speed": 182.74 * RPM, "high.speed": 223.07 * RPM},
    "porter-offset": {"low.speed": 207.73 * RPM, "high.speed": 237.75 * RPM},
    "watt-heavy-arm": {"height": 0.11469},
    "proell": {"low.speed": 170.17 * RPM, "high.speed": 180.03 * RPM},
    "hartnell": {"low.spring": 830.03, "high.spring": 1126.3, "stiffness": 19752},
    "ship-turbine": {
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
    "helical-gear": {"tangential": 1909.9, "radial": 766.99, "axial": 890.58},
    "worm-gear": {"radial": 1610.1, "axial": 4315.7},
}
CALCULATED = ("pitching.acceleration", "rolling.couple", "tangential")


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    assert_results(polygon.solve(polygon.example(name)), REFERENCE[name], calculated=CALCULATED)
    wrong = [key for key, verdict in verdicts(name).items() if verdict == "wrong"]
    assert wrong == ["rolling.couple"] * (name == "ship-turbine")


def findings(case):
    return polygon.solve(case).answers[0].findings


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
    engine = {"inertia": "1 kg m^2", "speed": "300 rad/s cw", "seen_from": "rear"}
    case = bundled("car-cornering", rotor=engine, wheelbase="2.5 m", centre="1 m")
    case["turn"]["towards"] = "left"
    solution = polygon.solve(case)
    front = solution["front.outer"].graphical + solution["front.inner"].graphical
    assert front == pytest.approx(2000 * G * 0.6 - 300 * (60 / 3.6 / 60) / 2.5)


def governor(kind, **keys):
    return {
        "kind": "governor",
        "type": kind,
        "units": {"length": "m", "mass": "kg", "speed": "rad/s", "force": "N"},
    } | keys


HARTNELL = {"arm": 0.1, "link": 0.1, "arm_offset": 0.1, "ball": 2, "radii": [0.08, 0.12]}


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        (governor("watt", arm=0.2, arm_offset=0.05, ball=1, angles=30), {"speed": (G / (0.15 * 3**0.5)) ** 0.5}),
        (governor("watt", arm=0.3, arm_offset=-0.05, ball=1, angles=30), {"height": 0.1 * 3**0.5}),
        (governor("porter", arm=0.25, ball=5, sleeve=25, speeds=[17, 20]), {"lift": 2 * 6 * G * (17**-2 - 20**-2)}),
        (governor("porter", arm=0.25, ball=5, sleeve="?", radii=0.15, speeds=20), {"sleeve": 5 * (400 * 0.2 / G - 1)}),
        (
            governor("porter", arm=0.25, ball=5, sleeve=25, radii=0.15, speed_change=0.01, friction=20),
            {"effort": 0.3 * G, "power": 4e-4 / 1.02 * 30 * G * 0.2, "insensitiveness": 20 / (30 * G)},
        ),
        (
            governor("proell", arm=0.3, extension=0.08, ball=10, sleeve=100, angles=[30, 40], upright="low"),
            {"high.radius": 0.20673},
        ),
        (
            governor("hartnell", **HARTNELL, speeds=[30, 32], obliquity=True),
            {"high.spring": 4 * (0.12 * 32**2 + G * 0.2 / 0.96**0.5)},
        ),
        (
            governor("hartnell", **HARTNELL, spring=288, stiffness="5 N/mm"),
            {"low.speed": 30, "high.speed": (488 / 0.48) ** 0.5},
        ),
        (bundled("helical-gear", type="spur", helix_angle=None, vary=None), {"radial": 695.13}),
        (
            bundled("helical-gear", type="bevel", helix_angle=None, cone_angle=30, vary=None),
            {"radial": 602.00, "axial": 347.57},
        ),
    ],
)
def test_closed_forms(case, expected):
    solution = polygon.solve(case)
    assert_results(solution, expected, calculated=["power"])
    assert faults(polygon.draw(solution, steps=True)) == []


@pytest.mark.parametrize(("stiffness", "word"), [(5000, "is stable"), (3600, "is isochronous"), (3000, "is unstable")])
def test_stability(stiffness, word):
    assert word in findings(governor("hartnell", **HARTNELL, spring=288, stiffness=f"{stiffness} N/m"))["stability"]


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (governor("porter", arm=0.25, ball=5, sleeve=25, radii=0.3), "radii: the arms reach only"),
        (governor("watt", arm=0.25, ball=5, speeds=2), "speeds: the balls stand out only from 59.8"),
        (governor("hartnell", **HARTNELL), "both speeds; or spring and stiffness"),
        (bundled("disc-on-arm", rotor={"mass": "1 kg", "gyration": "1 m", "speed": "5 rpm"}), "with its sense"),
        (bundled("worm-gear", lead_angle=80, friction=0.5), "cannot drive"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
