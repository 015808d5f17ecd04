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


def over_the_travel(least, greatest):
    return {
        "mean_speed": (least + greatest) / 2,
        "speed_rise": greatest / least - 1,
        "speed_fall": 1 - least / greatest,
    }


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
            "range": rising.speed(radius) - falling.speed(radius),
            "effort": effort,
            "power": effort * (steady.sleeve(raised) - steady.sleeve(radius)).imag,
        }
        expected |= {f"{name}.{key}": value for key, value in own.items()}
    expected |= over_the_travel(least, greatest)
    expected["height_change"] = expected["low.height"] - expected["high.height"]
    # Half the load that the rise of speed would lift, with the sleeve about to rise.
    per_newton = (rising.speed(0.14) ** 2 - steady.speed(0.14) ** 2) / 20
    expected["effort"] = expected["speed_rise"] * rising.speed(0.14) ** 2 / per_newton
    expected["power"] = expected["effort"] * expected["lift"]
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
    for name, radius, spring in (("low", 0.105, 700), ("mid", 0.12, 900), ("high", 0.135, 1100)):
        lever = {"fulcrum": 0.12, "ball_arm": 0.15, "sleeve_arm": 0.1, "weight": 3 * G}
        forces = [lever_force(radius, **lever, thrust=spring + 5 * G + drag) for drag in (-20, 0, 20)]
        falling, steady, rising = (math.sqrt(force / (3 * radius)) for force in forces)
        own = {"radius": radius, "spring": spring, "force": forces[1], "range": rising - falling}
        own |= {"speed": {"low": falling, "mid": steady, "high": rising}[name]}
        own |= {"steady_speed": steady, "rising_speed": rising, "falling_speed": falling}
        own |= {"insensitiveness": (rising - falling) / steady, "effort": 0.2 * forces[1] / (forces[2] - forces[1])}
        expected |= {f"{name}.{key}": value for key, value in own.items()}
    least, greatest = expected["low.speed"], expected["high.speed"]
    expected |= {"range": greatest - least, "sensitiveness": 2 * (greatest - least) / (greatest + least)}
    expected |= over_the_travel(least, greatest) | {"effort": 200, "power": 4}
    del expected["mid.steady_speed"]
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


AS_SET = {
    "hartnell-equal-arms": {"stiffness": 4289.99},
    "hartnell-mid-position": {"mid.effort": 6.94132, "mid.power": 0.0538162},
    "friction-speed-range": {"steady_speed": 15.1942, "range": 0.376385},
    "stability-from-forces": {"intercept": 6.25},
    "watt-height": {"low.height": 0.248490, "height_change": 0.00808044},
}


@pytest.mark.parametrize("name", AS_SET)
def test_bundled_problems_as_they_are_set(name):
    solution = polygon.solve(polygon.example(name))
    assert_values(solution.answers[0], AS_SET[name])
    assert not solution.warnings


@pytest.mark.parametrize(("high", "word"), [(50, "is unstable"), (175 / 3, "is isochronous"), (70, "is stable")])
def test_stability_from_two_forces(high, word):
    answer = answer_to(bundled("stability-from-forces", forces=["25 N", f"{high!r} N"], ask=None))
    assert word in answer.findings["stability"]


def line(**keys):
    return {"kind": "governor", "units": {"length": "m", "mass": "kg", "force": "N"}} | keys


# Each with what it asks, worked by hand.
TYPICAL = {
    "Watt, no mass": (
        governor("watt", arm=0.4, arm_offset=0.025, angles=[30, 35]),
        {"speed_fall": 0.034398, "low.speed": 5.0172},
    ),
    "Watt, no mass, by trial": (governor("watt", arm=0.4, arm_offset=0.025, speeds=5.0172), {"radius": 0.225}),
    "Watt, no mass, by formula": (governor("watt", arm=0.25, speeds=(G / 0.2) ** 0.5), {"radius": 0.15}),
    "Porter, no lengths": (
        governor("porter", ball=5, sleeve=25, speeds=[17, 20], speed_change=0.01),
        {"lift": 0.11304, "low.effort": 2.943, "low.power": 0.023505},
    ),
    "Porter, no lengths, friction": (
        governor("porter", ball=5, sleeve=25, speeds=20, friction=20),
        {"height": 0.14715, "rising_speed": 20.668},
    ),
    "Porter, no masses": (governor("porter", arm=0.25, arm_mass=1, radii=[0.15, 0.2]), {"lift": 0.1}),
    "Porter, over its lift": (
        governor("porter", **PORTER, radii=[0.15, 0.2]),
        {"effort": 45.528, "power": 4.5528, "low.arm_tension": 214.59, "low.link_tension": 153.28},
    ),
    "Proell's tension": (governor("proell", **PORTER, extension=0.08, radii=0.15), {"arm_tension": 214.59}),
    "Hartnell, a third radius": (
        governor("hartnell", arm=0.1, link=0.05, ball=1, radii=[0.075, 0.1125], speeds=["360 rpm", "1.05 * speeds.1"])
        | {"mid_radius": 0.1},
        {"compression": 0.028681, "mid.speed": 39.121},
    ),
    "Hartnell, a radius and the lift": (
        governor("hartnell", arm=0.15, link=0.1, ball=4, radii=0.08, lift=0.06, speeds="300 rpm", stiffness="25 N/mm"),
        {"high.speed": 34.637, "compression": 0.037899, "effort": 750, "power": 45},
    ),
    "Hartnell, upright half way": (
        governor("hartnell", arm=0.1, arm_ratio=1, ball=2, radii=[0.08, 0.12], speeds=[30, 32], upright="middle")
        | {"obliquity": True},
        {"high.spring": 499.53},
    ),
    "Hartnell, by its compression": (
        governor("hartnell", arm_ratio=1.5, ball=2, radii=0.1, compression=0.03, stiffness="20 N/mm"),
        {"speed": 31.623},
    ),
    "a line, and a third radius": (
        line(diameters=[0.2, 0.4], forces=[450, 1200], ball=9, mid_diameter=0.25),
        {"mid.speed": 23.805, "isochronous_force": 300, "isochronous_speed": 28.868},
    ),
    "a line, with friction": (
        line(radii=[0.1, 0.2], forces=[400, 1000], ball=5, ball_friction=25),
        {"low.insensitiveness": 0.062531, "high.insensitiveness": 0.025002},
    ),
}


@pytest.mark.parametrize("name", TYPICAL)
def test_typical_problems_as_they_are_set(name):
    case, expected = TYPICAL[name]
    for everything in (False, True):
        solution = polygon.solve(case | {"ask": list(expected)}, everything=everything)
        assert faults_of(solution.answers[0]) == []
    assert_values(solution.answers[0], expected, rel=2e-4)
    assert faults(polygon.draw(solution, everything=True)) == []


def test_a_further_part_gives_up_the_radius_for_a_speed():
    then = [{"set": {"speeds": "20 rad/s"}, "ask": ["height"]}]
    answer = answer_to(governor("porter", **PORTER, radii=0.15, ask=["speed"], then=then))
    assert_values(answer, {"then1.height": 6 * G / 400})


def test_a_further_part_keeps_the_spring_and_adds_friction():
    then = [{"set": {"spring": "low.spring", "stiffness": "stiffness", "friction": "20 N"}, "ask": ["mid.range"]}]
    answer = answer_to(governor("hartnell", **HARTNELL, speeds=[30, 32], ask=["stiffness"], then=then))
    force = (2 * 0.08 * 30**2 + 2 * 0.12 * 32**2) / 2
    assert_values(answer, {"then1.mid.range": math.sqrt((force + 10) / 0.2) - math.sqrt((force - 10) / 0.2)})


def test_what_needs_an_input_that_is_left_out_is_absent():
    assert not {"low.radius", "low.force"} & answer_to(polygon.example("watt-height")).results.keys()
    with pytest.raises(polygon.CaseError, match="If it needs arm or ball"):
        polygon.solve(bundled("watt-height", ask=["low.radius"]))
    with pytest.raises(polygon.CaseError, match="arm: this is missing"):
        polygon.solve(bundled("watt-height", ask=None))


@settings(max_examples=10, deadline=None, derandomize=True)
@given(radius=st.floats(0.13, 0.17), change=st.floats(0.001, 0.02))
def test_a_hartnell_comes_to_the_raised_speed_after_the_lift_that_its_power_implies(radius, change):
    case = bundled("hartnell-mid-position", mid_radius=f"{radius!r} m", speed_change=change, speeds=["4 rps", "5 rps"])
    answer = answer_to(case)
    raised = radius + 1.5 * answer["mid.power"].analytical / answer["mid.effort"].analytical
    per_kg = [at * (turns * math.tau) ** 2 for at, turns in ((0.127, 4), (0.1778, 5))]
    on_the_line = per_kg[0] + (per_kg[1] - per_kg[0]) * (raised - 0.127) / 0.0508
    assert on_the_line / raised == pytest.approx(answer["mid.speed"].analytical ** 2 * (1 + 2 * change))


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (governor("porter", **PORTER, arm_offset=0.03, radii=0.15), "give link_offset"),
        (bundled("proell", upright=None), 'write upright = "low"'),
        (bundled("hartnell", upright="both"), 'taken as "middle"'),
    ],
)
def test_an_unlikely_reading_is_pointed_out(case, words):
    (warning,) = polygon.solve(case).warnings
    assert words in warning


def test_the_calculation_of_a_porter_ends_at_its_speeds_and_compares_them_as_n():
    working = answer_to(polygon.example("porter-friction")).working
    assert working[-1].result == "high.speed" and "h₂" in working[-1].formula
    assert next(line for line in working if line.result == "range").formula.split()[0] == "ΔN"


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
        (bundled("hartnell-equal-arms", arm_ratio=None), "arm: .* arm_ratio, which is 1"),
        (bundled("hartnell-equal-arms", obliquity=True), "arm: this is missing"),
        (bundled("hartnell-equal-arms", mid_radius="70 mm"), "mid_radius: this must lie between"),
        (bundled("hartnell-equal-arms", lift="20 mm"), "radii and lift say the same thing"),
        (bundled("stability-from-forces", forces="25 N"), "forces: give two forces"),
        (bundled("stability-from-forces", friction="2 N"), "friction: this is not used"),
        (line(radii=[0.1, 0.2], forces=[400, 1000], mid_radius=0.01), "mid_radius: the line gives no inward force"),
        (governor("hartnell", **HARTNELL), "both speeds; or spring and stiffness"),
        (governor("porter", **PORTER, radii=0.15, speeds=20), "give either radii"),
        (governor("porter", **PORTER, radii=0.15, friction=400), "friction: the balls would fly out"),
        (governor("porter", arm=0.25, ball=5, sleeve="?", radii=0.15, speeds=3), "speeds: the balls do not reach"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
