"""Governors: their answers against outside values, their labels, and what a sheet shows."""

import math
from dataclasses import replace

import pytest
from audit import faults_of
from hypothesis import given, settings
from hypothesis import strategies as st
from printed import faults
from references import assert_results, bundled
from relations.governor import Arms, lever_force

import polygon
from polygon.basics.errors import DisagreementError
from polygon.topics.governor import graphical_arms, trials

RPM, G = math.pi / 30, 9.81
REFERENCE = {
    "porter-friction": {"low.speed": 182.74 * RPM, "high.speed": 223.07 * RPM},
    "porter-offset": {"low.speed": 207.73 * RPM, "high.speed": 237.75 * RPM},
    "watt-heavy-arm": {"height": 0.11469},
    "proell": {"low.speed": 170.17 * RPM, "high.speed": 180.03 * RPM},
    "hartnell": {"low.spring": 830.03, "high.spring": 1126.3, "stiffness": 19752},
}
HARTNELL = {"arm": 0.1, "link": 0.1, "arm_offset": 0.1, "ball": 2, "radii": [0.08, 0.12]}
PORTER = {"arm": 0.25, "ball": 5, "sleeve": 25}


def governor(kind, **keys):
    units = {"length": "m", "mass": "kg", "speed": "rad/s", "force": "N"}
    return {"kind": "governor", "type": kind, "units": units} | keys


def answer_to(case, **options):
    return polygon.solve(case, **options).answers[0]


def assert_values(answer, expected, rel=1e-5):
    for name, value in expected.items():
        assert answer[name].analytical == pytest.approx(value, rel=rel), name
        assert answer[name].graphical in (None, pytest.approx(value, rel=rel)), name


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    assert_results(polygon.solve(polygon.example(name)), REFERENCE[name], calculated=("height", "low.spring"))


def test_the_printed_speeds_of_a_porter_are_not_wrong():
    case = bundled("porter-friction", measured={"low.speed": "183.3 rpm", "high.speed": "222 rpm"})
    assert [reading.verdict for reading in polygon.solve(case).readings] == ["agrees", "agrees"]


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        (governor("watt", arm=0.2, arm_offset=0.05, ball=1, angles=30), {"speed": (G / (0.15 * 3**0.5)) ** 0.5}),
        (governor("watt", arm=0.3, arm_offset=-0.05, ball=1, angles=30), {"height": 0.1 * 3**0.5}),
        (governor("porter", **PORTER, speeds=[17, 20]), {"lift": 2 * 6 * G * (17**-2 - 20**-2)}),
        (governor("porter", arm=0.25, ball=5, sleeve="?", radii=0.15, speeds=20), {"sleeve": 5 * (400 * 0.2 / G - 1)}),
        (
            governor("porter", **PORTER, radii=0.15, speed_change=0.01, friction=20),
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
    ],
)
def test_closed_forms(case, expected):
    solution = polygon.solve(case)
    assert_results(solution, expected, calculated=["power"])
    assert faults(polygon.draw(solution, steps=True)) == []


def test_every_result_of_a_proell_by_virtual_work():
    sizes = {"arm": 0.3, "link": 0.35, "ball": 4, "arm_offset": 0.02, "link_offset": 0.04}
    sizes |= {"arm_mass": 1.5, "extension": 0.1}
    case = governor("proell", **sizes, sleeve=30, friction=20, radii=[0.14, 0.21], upright="low", speed_change=0.01)
    falling, steady, rising = (Arms(**sizes, load=30 * G + drag, upright_at=0.14) for drag in (-20, 0, 20))
    least, greatest = falling.speed(0.14), rising.speed(0.21)
    expected = {"low.speed": least, "high.speed": greatest, "range": greatest - least}
    expected["sensitiveness"] = (greatest - least) / ((greatest + least) / 2)
    expected["lift"] = (steady.sleeve(0.21) - steady.sleeve(0.14)).imag
    for name, radius in (("low", 0.14), ("high", 0.21)):
        speed = steady.speed(radius)
        effort = 0.01 * speed**2 * 20 / (rising.speed(radius) ** 2 - speed**2)
        raised = radius
        for _ in range(8):
            slope = (steady.speed(raised + 1e-4) - steady.speed(raised)) / 1e-4
            raised += (speed * 1.02**0.5 - steady.speed(raised)) / slope
        own = {
            "radius": steady.ball_at(radius).real,
            "height": -steady.joint(radius).imag * radius / (radius - 0.02),
            "force": steady.force(radius),
            "steady_speed": speed,
            "rising_speed": rising.speed(radius),
            "falling_speed": falling.speed(radius),
            "insensitiveness": (rising.speed(radius) - falling.speed(radius)) / speed,
            "effort": effort,
            "power": effort * (steady.sleeve(raised) - steady.sleeve(radius)).imag,
        }
        expected |= {f"{name}.{key}": value for key, value in own.items()}
    answer = answer_to(case)
    assert expected.keys() == answer.results.keys()
    assert_values(answer, expected)


def test_a_turning_extension_may_carry_the_ball_across_the_axis_in_a_trial():
    sizes = {"arm": 0.3, "link": 0.3, "ball": 2, "extension": 0.05}
    answer = answer_to(governor("proell", **sizes, sleeve=20, radii=[0.12, 0.2], upright="low", speed_change=0.02))
    model = Arms(**sizes, load=20 * G, upright_at=0.12)
    lift = answer["high.power"].analytical / answer["high.effort"].analytical
    raised = math.sqrt(0.3**2 - ((model.sleeve(0.2).imag + lift) / 2) ** 2)
    assert model.speed(raised) == pytest.approx(model.speed(0.2) * 1.04**0.5)


def test_every_result_of_a_hartnell_by_virtual_work():
    keys = {"arm": 0.15, "link": 0.1, "arm_offset": 0.12, "ball": 3, "sleeve": 5, "friction": 20, "obliquity": True}
    case = governor("hartnell", **keys, lift=0.02, upright="middle", spring=700, stiffness="20 N/mm", speed_change=0.01)
    expected = {"lift": 0.02, "stiffness": 20_000, "compression": 0.035}
    for name, radius, spring in (("low", 0.105, 700), ("high", 0.135, 1100)):
        lever = {"fulcrum": 0.12, "ball_arm": 0.15, "sleeve_arm": 0.1, "weight": 3 * G}
        forces = [lever_force(radius, **lever, thrust=spring + 5 * G + drag) for drag in (-20, 0, 20)]
        falling, steady, rising = (math.sqrt(force / (3 * radius)) for force in forces)
        own = {"radius": radius, "spring": spring, "force": forces[1], "speed": falling if name == "low" else rising}
        own |= {"steady_speed": steady, "rising_speed": rising, "falling_speed": falling}
        own |= {"insensitiveness": (rising - falling) / steady, "effort": 0.2 * forces[1] / (forces[2] - forces[1])}
        expected |= {f"{name}.{key}": value for key, value in own.items()}
    least, greatest = expected["low.speed"], expected["high.speed"]
    expected |= {"range": greatest - least, "sensitiveness": 2 * (greatest - least) / (greatest + least)}
    answer = answer_to(case)
    assert expected.keys() == answer.results.keys()
    assert_values(answer, expected)


def test_sensitiveness_is_the_range_over_the_mean():
    assert_values(answer_to(polygon.example("hartnell")), {"range": 20 * RPM, "sensitiveness": 20 / 300})
    assert_values(answer_to(polygon.example("porter-offset")), {"sensitiveness": 30.02 / 222.74}, rel=1e-3)


def test_the_effort_of_a_hartnell_is_a_share_of_its_thrust():
    case = governor("hartnell", **HARTNELL, sleeve=10, spring=300, stiffness="5 N/mm", speed_change=0.02)
    assert_values(answer_to(case), {"low.effort": 7.962, "high.effort": 11.962})


@settings(max_examples=25, deadline=None, derandomize=True)
@given(
    radius=st.floats(0.1, 0.2),
    link=st.floats(0.25, 0.35),
    offsets=st.sampled_from([(0, 0), (0.02, 0.04), (-0.02, 0.03)]),
    arm_mass=st.sampled_from([0, 1]),
    sleeve=st.floats(5, 60),
)
def test_a_porter_agrees_with_virtual_work_whatever_is_unknown(radius, link, offsets, arm_mass, sleeve):
    sizes = {"arm": 0.25, "link": link, "ball": 4, "arm_mass": arm_mass}
    sizes |= {"arm_offset": offsets[0], "link_offset": offsets[1]}
    speed = Arms(**sizes, load=sleeve * G).speed(radius)
    assert_values(answer_to(governor("porter", **sizes, sleeve=sleeve, radii=radius)), {"speed": speed})
    assert_values(answer_to(governor("porter", **sizes, sleeve="?", radii=radius, speeds=speed)), {"sleeve": sleeve})
    found = answer_to(governor("porter", **sizes, sleeve=sleeve, speeds=speed))
    assert_values(found, {"radius": radius, "drawn_speed": speed}, rel=1e-4)


WAYS = {
    "plain Watt": governor("watt", arm=0.25, ball=5, speeds=8),
    "Watt with friction": governor("watt", arm=0.25, arm_offset=0.03, ball=5, friction=4, angles=[30, 40]),
    "crossed arms": governor("watt", arm=0.3, arm_offset=-0.04, link_offset=0, ball=5, arm_mass=1, angles=45),
    "speeds by formula": governor("porter", **PORTER, speeds=[17, 20], friction=15, speed_change=0.01),
    "speeds by trial": governor("porter", **PORTER, link_offset=0.04, speeds=[16, 18]),
    "sleeve sought": governor("porter", arm=0.25, ball=5, sleeve="?", radii=[0.12, 0.16], speeds=20, friction=10),
    "one radius": governor("porter", **PORTER, radii=0.15, friction=15, speed_change=0.02),
    "Proell by trial": governor("proell", **PORTER, extension=0.08, speeds=14),
    "Proell, turning and heavy": governor(
        "proell", **PORTER, extension=0.1, arm_mass=1, angles=[30, 42], upright="low", speed_change=0.01
    ),
    "Hartnell by radii": governor("hartnell", **HARTNELL, speeds=[30, 32], sleeve=4, friction=10, speed_change=0.01),
    "Hartnell by spring": governor(
        "hartnell", **HARTNELL, spring=288, stiffness="5 N/mm", friction=10, speed_change=0.01
    ),
    "Hartnell, upright": governor("hartnell", **HARTNELL | {"radii": [0.1, 0.13]}, speeds=30, stiffness="9 N/mm"),
    "Hartnell, oblique": governor("hartnell", **HARTNELL | {"radii": 0.13}, spring=500, obliquity=True),
    "Hartnell, about the middle": bundled("hartnell", upright="middle", ball="5 lb", ask=None),
}


@pytest.mark.parametrize("way", WAYS)
def test_each_way_of_giving_the_data_is_honest_and_clean(way):
    solution = polygon.solve(WAYS[way], everything=True)
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution, everything=True)) == []


@pytest.mark.parametrize("way", ["sleeve sought", "Proell, turning and heavy", "Hartnell by spring"])
def test_any_one_result_can_be_asked_alone(way):
    for name in answer_to(WAYS[way]).results:
        answer = answer_to(WAYS[way] | {"ask": [name]})
        assert faults_of(answer) == [], name
        assert answer._shown.figures or answer[name].basis == "given", name


def test_the_inputs_of_a_hartnell_are_not_measurements():
    answer = answer_to(polygon.example("hartnell"))
    bases = {name: result.basis for name, result in answer.results.items()}
    assert {bases[name] for name in ("low.speed", "high.speed", "low.steady_speed", "lift")} == {"given"}
    assert {bases[name] for name in ("high.radius", "low.force", "high.force", "range", "low.spring")} == {"calculated"}
    assert bases["high.spring"] == "derived" and answer["high.spring"].tolerance > 1
    by_spring = answer_to(WAYS["Hartnell by spring"])
    assert [by_spring[name].basis for name in ("low.spring", "stiffness", "lift")] == ["given", "given", "derived"]


def test_a_radius_found_by_trial_says_so_and_is_verified():
    answer = answer_to(WAYS["Proell by trial"] | {"ask": ["radius"]})
    assert (answer["radius"].basis, answer["drawn_speed"].basis) == ("calculated", "derived")
    assert "found by trial" in next(line for line in answer.working if line.result == "radius").formula
    assert "The drawing verifies the radius" in " ".join(answer.method)


def test_a_wrong_trial_is_caught_by_the_drawing(monkeypatch):
    right = trials.Trial.radius_for
    monkeypatch.setattr(trials.Trial, "radius_for", lambda trial, speed: 1.01 * right(trial, speed))
    with pytest.raises(DisagreementError):
        polygon.solve(WAYS["Proell by trial"])


def test_a_wrong_curve_is_caught(monkeypatch):
    right = trials.Trial.curve
    monkeypatch.setattr(trials.Trial, "curve", lambda trial, radii: right(trial, radii * 1.01))
    with pytest.raises(DisagreementError, match="curve"):
        polygon.solve(polygon.example("proell"))


def test_a_wrong_polygon_is_caught(monkeypatch):
    right = graphical_arms._half_load_side
    monkeypatch.setattr(graphical_arms, "_half_load_side", lambda board: replace(right(board), length=100.0))
    with pytest.raises(DisagreementError):
        polygon.solve(governor("porter", arm=0.25, ball=5, sleeve="?", radii=0.15, speeds=20))


@pytest.mark.parametrize(
    ("name", "ask", "figures", "absent"),
    [
        ("porter-friction", "high.speed", ["space"], "lower position"),
        ("porter-offset", "low.height", ["space"], "centrifugal"),
        ("porter-offset", "lift", ["space", "space"], "instantaneous"),
        ("porter-offset", "low.speed", ["space", *["free-body", "force-polygon"] * 2], "instantaneous"),
        ("proell", "stability", ["space", "space", "controlling-force"], "Range"),
        ("proell", "controlling-force", ["space", "space", "controlling-force"], "Range"),
        ("hartnell", "low.spring", ["space"], "By measurement"),
    ],
)
def test_a_narrow_question_shows_only_what_leads_to_it(name, ask, figures, absent):
    answer = answer_to(bundled(name, ask=[ask]))
    assert [figure.name for figure in answer._shown.figures] == figures
    assert absent not in " ".join(answer.method)


@pytest.mark.parametrize(("stiffness", "word"), [(5000, "is stable"), (3600, "is isochronous"), (3000, "is unstable")])
def test_stability(stiffness, word):
    answer = answer_to(governor("hartnell", **HARTNELL, spring=288, stiffness=f"{stiffness} N/m", ask=["stability"]))
    assert word in answer.findings["stability"]
    assert "Ratio of the speeds" in [line.words for line in answer.working]


def test_friction_does_not_make_a_governor_stable():
    case = governor("hartnell", **HARTNELL, spring=288, stiffness="3000 N/m", friction=40)
    answer = answer_to(case)
    assert answer["range"].analytical > 0 and "unstable" in answer.findings["stability"]


@pytest.mark.parametrize(
    ("case", "name", "reading", "words"),
    [
        (bundled("hartnell"), "low.spring", "75690 N", "rpm was used"),
        (governor("porter", **PORTER, radii=0.15), "speed", math.sqrt(11 * G / 0.2), "on one side"),
        (governor("porter", **PORTER, radii=[0.15, 0.2], friction=90), "low.speed", 19.61, "the wrong way"),
        (governor("porter", **PORTER, radii=[0.15, 0.2], friction=90), "low.speed", 17.16, "friction was left out"),
        (bundled("proell", extension="200 mm"), "low.speed", "194.6 rpm", "extension was left out"),
    ],
)
def test_typical_mistakes(case, name, reading, words):
    (found,) = polygon.solve(case | {"measured": {name: reading}}).readings
    assert words in found.diagnosis


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (governor("porter", **PORTER, radii=0.3), "radii: the arms reach only"),
        (governor("watt", arm=0.25, ball=5, speeds=2), "speeds: the balls stand out only from 59.8"),
        (governor("hartnell", **HARTNELL), "both speeds; or spring and stiffness"),
        (governor("porter", **PORTER, radii=0.15, speeds=20), "give either radii"),
        (governor("porter", **PORTER, radii=0.15, friction=400), "friction: the balls would fly out"),
        (governor("porter", arm=0.25, ball=5, sleeve="?", radii=0.15, speeds=3), "speeds: the balls do not reach"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
