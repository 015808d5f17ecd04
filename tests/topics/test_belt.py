"""Belts: every result against outside values, for every way of giving the data."""

import math

import numpy as np
import pytest
import shapely
from audit import faults_of
from hypothesis import given, settings
from hypothesis import strategies as st
from printed import faults, pages
from references import bundled

import polygon

RPM, PI = math.pi / 30, math.pi
V_SPEED, V_LAP = 1440 * RPM * 0.075, PI - 2 * math.asin(0.25)
V_RATIO = math.exp(0.2 * V_LAP / math.sin(PI / 9))


def changed(name, **changes):
    return bundled(name, **{"vary": None, "ask": None} | changes)


def assert_close(solution, expected):
    for name, value in expected.items():
        assert solution[name].analytical == pytest.approx(value, rel=1e-4), name
        assert solution[name].graphical in (None, pytest.approx(value, rel=1e-4)), name


REFERENCE = {
    "crossed-belt": {"length": 4.9753, "lap": 199.19, "power": 2736.4},
    "belt-width": {"width": 0.065856, "shaft_load": 1164.9},
    "v-belt": {"power": (400 - 0.3 * V_SPEED**2) * (1 - 1 / V_RATIO) * V_SPEED},
}


CALCULATED = {
    "tension-per-width": {"width": 0.0673914},
    "ropes-greatest-power": {"best_velocity": 14.6059, "best_speed": 8.11441}
    | {"greatest_power": 124222.0, "greatest_power_each": 8281.48},
}


@pytest.mark.parametrize("name", CALCULATED)
def test_a_problem_with_no_layout(name):
    assert_close(polygon.solve(polygon.example(name)), CALCULATED[name])


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    solution = polygon.solve(polygon.example(name))
    assert_close(solution, REFERENCE[name])
    assert any(solution[key].graphical is not None for key in REFERENCE[name])


def test_an_initial_tension_is_shared_between_the_sides():
    solution = polygon.solve(changed("v-belt", tension=None, initial_tension="300 N", mass_per_length=None))
    assert_close(solution, {"tight": 600 / (1 + 1 / V_RATIO)})
    assert faults(polygon.draw(solution, steps=True)) == []


# One drive in round numbers. Its runs slope at 30°, so it laps 120°, and its friction is chosen for a ratio of 3.
# 900 N and 300 N drive it at 20 m/s. A belt of 100 mm by 5 mm has 0.5 kg/m, which adds 200 N to each side.
DRIVE = {"kind": "belt", "speed": "50 rad/s", "friction": math.log(3) / math.radians(120)}
LAYOUTS = {
    "centres": {"diameters": ["800 mm", "100 mm"], "centres": "700 mm"},
    "lap": {"diameters": "800 mm", "lap": 120},
    "groove": {"diameters": "800 mm", "lap": 120, "groove_angle": 60, "friction": DRIVE["friction"] / 2},
}
SECTION = {"thickness": "5 mm", "width": "100 mm"}
MASSES = {
    "massless": {},
    "mass": {"mass_per_length": "0.5 kg/m"},
    "density": SECTION | {"density": "1000 kg/m^3"},
}
LOADINGS = ("power", "tension", "initial_tension", "stress", "width sought")
WAYS = [(loading, mass) for loading in LOADINGS for mass in MASSES if (loading, mass) != ("width sought", "mass")]


def drive(layout, loading, mass):
    added = 0 if mass == "massless" else 200
    stress = f"{(900 + added) / 500} MPa"
    loadings = {
        "power": {"power": "12 kW"},
        "tension": {"tension": f"{900 + added} N"},
        "initial_tension": {"initial_tension": f"{600 + added} N"},
        "stress": SECTION | {"stress": stress},
        "width sought": {"power": "12 kW", "stress": stress, "thickness": "5 mm"},
    }
    case = DRIVE | LAYOUTS[layout] | MASSES[mass] | loadings[loading]
    if loading == "width sought":
        case.pop("width", None)
    return case


def hull_length(first, second, centres):
    circles = shapely.Point(0, 0).buffer(first, 1000), shapely.Point(centres, 0).buffer(second, 1000)
    return shapely.union(*circles).convex_hull.length


VELOCITIES = np.linspace(0, 50, 500_001)
EXPECTED = {
    "lap": 120,
    "length": hull_length(0.4, 0.05, 0.7),
    "velocity": 20,
    "ratio": 3,
    "tight": 900,
    "slack": 300,
    "power": 12_000,
    "width": 0.1,
    "torque": 240,
    "shaft_load": math.hypot(900 + 300 / 2, 300 * 3**0.5 / 2),  # the runs are 60° apart
}
MASSLESS = {"initial_tension": 600, "greatest": 900}
HEAVY = {"initial_tension": 800, "greatest": 1100, "centrifugal": 200}
HEAVY["best_velocity"] = VELOCITIES[np.argmax((1100 - 0.5 * VELOCITIES**2) * VELOCITIES)]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize(("loading", "mass"), WAYS)
def test_every_result_by_every_way(layout, loading, mass):
    solution = polygon.solve(drive(layout, loading, mass), everything=True)
    (answer,) = solution.answers
    expected = EXPECTED | (MASSLESS if mass == "massless" else HEAVY)
    may_be_absent = {"length", "width", "greatest"} if mass == "massless" else {"length", "width"}
    assert expected.keys() - answer.results.keys() <= may_be_absent
    assert "length" in answer.results or layout != "centres"
    assert "width" in answer.results or loading != "width sought"
    assert_close(answer, {name: expected[name] for name in answer.results if name in expected})
    assert faults_of(answer) == []
    if layout == "centres":
        assert faults(polygon.draw(solution)) == []


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"diameters": ["100 mm", "800 mm"]}, {"lap": 120, "length": EXPECTED["length"]}),
        ({"diameters": ["400 mm", "400 mm"]}, {"lap": 180, "length": 1.4 + 0.4 * PI}),
        ({"diameters": ["500 mm", "200 mm"], "type": "crossed"}, {"lap": 240, "length": 0.7 * (3**0.5 + 2 * PI / 3)}),
        ({"diameters": ["12 in", "12 in"], "centres": "3 ft"}, {"length": 0.3048 * (6 + PI)}),
    ],
)
def test_a_belt_that_is_only_laid_out(changes, expected):
    solution = polygon.solve({"kind": "belt", "centres": "700 mm"} | changes, everything=True)
    assert solution.answers[0].results.keys() - {"greater_lap"} == {"length", "lap", "approximate_length"}
    assert_close(solution, expected)
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []


def belt(ask, **data):
    return {"kind": "belt", "ask": list(ask), **data}


FLAT = {"lap": 120, "friction": DRIVE["friction"]}
RUNNING = FLAT | {"diameters": "800 mm", "speed": "50 rad/s"}
LEATHER = {"stress": "2.2 MPa", "density": "1000 kg/m^3"}
PEAK = np.max((1100 - 0.5 * VELOCITIES**2) * VELOCITIES) * 2 / 3
FITTED = (800 - 0.5 * VELOCITIES**2) * VELOCITIES  # with a ratio of 3, the sides differ by their mean
# The drive in round numbers again, as a book might set it: the answers, and then the data.
AS_SET = {
    "driven speed": ({"driven_speed": 400}, {"diameters": ["800 mm", "100 mm"], "speed": "50 rad/s"}),
    "slip and thickness": (
        {"driven_speed": 96, "velocity": 20},
        {"diameters": ["795 mm", "395 mm"], "speed": "50 rad/s", "slip": "4 %"}
        | {"thickness": "5 mm", "allow_for_thickness": True},
    ),
    "second pulley from the speeds": (
        {"diameters.2": 0.1, "lap": 120, "greater_lap": 240},
        {"diameters": "800 mm", "speed": "50 rad/s", "driven_speed": "400 rad/s", "centres": "700 mm"},
    ),
    "first pulley from the speeds": (
        {"radii.1": 0.4, "velocity": 20},
        {"radii": ["?", "50 mm"], "speed": "50 rad/s", "driven_speed": "400 rad/s"},
    ),
    "pulley from the velocity": ({"diameters.1": 0.8}, {"velocity": "20 m/s", "speed": "50 rad/s"}),
    "speed from the driven pulley": ({"speed": 50}, {"diameters": ["800 mm", "100 mm"], "driven_speed": "400 rad/s"}),
    "losses": (
        {
            "slip": 0.1,
            "torque": 240,
            "driven_torque": 30,
            "driven_power": 10_800,
            "lost_power": 1200,
            "efficiency": 0.9,
        },
        RUNNING | {"diameters": ["800 mm", "100 mm"], "driven_speed": "360 rad/s", "tension": "900 N"},
    ),
    "velocity and ratio": ({"tight": 900, "slack": 300}, {"velocity": "20 m/s", "ratio": 3, "power": "12 kW"}),
    "torque and no speed": ({"tight": 900, "initial_tension": 600}, FLAT | {"radii": "0.4 m", "torque": "240 N m"}),
    "ratio alone": ({"ratio": 3}, FLAT),
    "capstan": ({"greatest": 3**6 * 10}, FLAT | {"lap": "2 rev", "slack": "10 N"}),
    "stress found": ({"stress": 1.8e6, "tension_per_width": 9000}, RUNNING | SECTION | {"power": "12 kW"}),
    "rated width": ({"power": 12_000}, RUNNING | {"tension_per_width": "9 N/mm", "width": "100 mm"}),
    "rated width sought": (
        {"width": 0.1},
        RUNNING | {"tension_per_width": "11 N/mm", "power": "12 kW", "thickness": "5 mm", "density": "1000 kg/m^3"},
    ),
    "thickness sought": (
        {"thickness": 0.005},
        RUNNING | LEATHER | {"power": "12 kW", "width": "100 mm", "thickness": "?"},
    ),
    "area sought": ({"area": 5e-4}, RUNNING | LEATHER | {"power": "24 kW", "belts": 2, "area": "?"}),
    "two belts": (
        {"power_each": 12_000, "power": 24_000, "shaft_load": 2 * EXPECTED["shaft_load"], "greatest_power": 2 * PEAK},
        RUNNING | LEATHER | {"belts": 2, "area": "500 mm^2"},
    ),
    "ropes sought": (
        {"exact_number": 4.25, "ropes": 5},
        DRIVE | LAYOUTS["centres"] | MASSES["mass"] | {"power": "51 kW", "tension": "1100 N", "ropes": "?"},
    ),
    "greatest power and no pulley": (
        {"greatest_power": PEAK, "best_velocity": HEAVY["best_velocity"]},
        FLAT | LEATHER | SECTION,
    ),
    "best velocity and no section": ({"best_velocity": HEAVY["best_velocity"]}, LEATHER),
    "greatest power as fitted": (
        {"greatest_power": FITTED.max(), "best_velocity": VELOCITIES[FITTED.argmax()]},
        FLAT | MASSES["mass"] | {"initial_tension": "800 N"},
    ),
}


@pytest.mark.parametrize("name", AS_SET)
def test_a_problem_as_it_is_set(name):
    expected, data = AS_SET[name]
    for everything in (False, True):
        solution = polygon.solve(belt(expected, **data), everything=everything)
        assert_close(solution, expected)
        assert faults_of(solution.answers[0]) == []


def test_a_heavy_belt_of_unknown_speed_has_no_driving_tension():
    with pytest.raises(polygon.CaseError, match=r"If it needs .*speed"):
        polygon.solve(belt(["tight"], **FLAT, **MASSES["mass"], tension="1100 N"))


def test_half_a_groove_is_pointed_out():
    assert "write 45" in polygon.solve(changed("v-belt", groove_angle=22.5)).warnings[0]
    assert not polygon.solve(changed("v-belt")).warnings


def test_the_length_comes_with_the_usual_formula():
    (answer,) = polygon.solve(changed("crossed-belt", ask=["length"])).answers
    assert "approximate_length" in [line.result for line in answer.working]


def test_the_best_velocity_carries_more_than_those_beside_it():
    def power(velocity):
        return polygon.solve(changed("v-belt", speed=f"{velocity / 0.075} rad/s"))["power"].analytical

    best = polygon.solve(changed("v-belt"))["best_velocity"].analytical
    assert power(0.99 * best) < power(best) > power(1.01 * best)


@pytest.mark.parametrize(
    ("ask", "diagrams", "worked"),
    [
        ("lap", ["space"], {"lap"}),
        ("best_velocity", ["space"], {"best_velocity"}),
        (
            "initial_tension",
            ["space"],
            {"lap", "velocity", "ratio", "centrifugal", "tight", "slack", "initial_tension"},
        ),
        (
            "shaft_load",
            ["space", "force-polygon"],
            {"lap", "velocity", "ratio", "centrifugal", "tight", "slack", "shaft_load"},
        ),
    ],
)
def test_a_narrow_ask(ask, diagrams, worked):
    solution = polygon.solve(changed("v-belt", ask=[ask]))
    assert [group.get("data-diagram") for page in pages(polygon.draw(solution)) for group in page.diagrams] == diagrams
    assert {line.result for line in solution.answers[0].working} - {None} == worked


@pytest.mark.parametrize(
    ("name", "measured", "words"),
    [
        ("crossed-belt", {"lap": 172.6}, "open and crossed"),
        ("crossed-belt", {"power": "5473 W"}, "diameter was taken for the radius"),
        ("crossed-belt", {"velocity": "45 m/s"}, "rpm"),
        ("belt-width", {"width": "55.02 mm"}, "centrifugal tension was left out"),
    ],
)
def test_typical_mistakes(name, measured, words):
    (reading,) = polygon.solve(changed(name, measured=measured)).readings
    assert words in reading.diagnosis


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (changed("crossed-belt", centres="0.3 m"), "pulleys would touch"),
        (changed("belt-width", speed="2500 rpm"), "centrifugal tension takes all"),
        (changed("v-belt", speed="9000 rpm"), "centrifugal tension takes all"),
        (changed("v-belt", power="1 kW"), "say the same thing"),
        (changed("belt-width", power=None), "give the power"),
        (changed("v-belt", driven_speed="500 rpm"), "outrun the belt"),
        (changed("v-belt", driven_speed="470 rpm", slip="2 %"), "settle this already"),
        (changed("v-belt", slip=2), 'write it as "2 %"'),
        (changed("v-belt", velocity="10 m/s"), "say the same thing"),
        (changed("v-belt", speed=None), "speed: this is missing"),
        (changed("belt-width", density=None, mass_per_length="1 kg/m"), "give the density"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)


@settings(max_examples=30, deadline=None, derandomize=True, database=None)
@given(first=st.integers(50, 900), second=st.integers(50, 900), gap=st.integers(5, 3000))
def test_an_open_belt_is_as_long_as_the_hull_of_its_pulleys(first, second, gap):
    centres = (first + second) / 2 + gap
    case = {"kind": "belt", "diameters": [f"{first} mm", f"{second} mm"], "centres": f"{centres} mm"}
    assert_close(polygon.solve(case), {"length": hull_length(first / 2, second / 2, centres) / 1000})
