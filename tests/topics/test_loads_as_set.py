"""Problems of forces, typed as they are set. Each expected value is printed in a book or worked by hand here."""

import math

import numpy as np
import pytest
from audit import faults_of
from hypothesis import given, settings
from hypothesis import strategies as st
from references import assert_results, bundled

import polygon
from polygon.reading.quantities import Units
from polygon.topics.linkage.mistakes import calculated
from polygon.topics.linkage.solve import TOPIC

EXACT = {
    "friction-in-tons": {"OC.torque": -9301.64, "OC.torque.virtual_work": -11048.6, "efficiency": 0.841883},
    "crank-pin-with-heavy-rod": {"C.force": 8278.64, "OC.torque": -584.607},
    "mass-per-metre": {"AB.torque": 24.0736},
    "mechanical-advantage": {
        "B.velocity": 2.26922,
        "CB.omega": -6.30339,
        "load1.couple": 83.0662,
        "then1.CB.mechanical_advantage": 1.16293,
        "then1.load1.couple": 58.1464,
    },
}
G = 9.81


def solved(case):
    solution = polygon.solve(case)
    assert faults_of(solution.answers[0]) == []
    return solution


def values(solution, *names):
    return [solution[name].analytical for name in names]


def engine(*loads, ask=("OA.torque",), **changes):
    """A crank of 100 mm square to the line of stroke, with a rod of 260 mm: a triangle of 5, 12 and 13."""
    changes = {"links": {"OA": 100, "AB": 260}, "driver": {"link": "OA", "angle": 90}} | changes
    return bundled("slider-crank-load", ask=list(ask), loads=list(loads) or None, **changes)


def lever(link, ask, **changes):
    """A crank alone, level."""
    case = {"kind": "linkage", "ask": ask, "units": {"length": "mm"}, "frame": {"O": [0, 0]}, "links": {"OA": link}}
    return case | {"driver": {"link": "OA", "angle": 0, "speed": 0, "acceleration": "1 rad/s^2"}} | changes


PUSH = {"at": "B", "force": "1200 N", "angle": 180}


@pytest.mark.parametrize("name", EXACT)
def test_a_problem_as_set(name):
    assert_results(polygon.solve(polygon.example(name)), EXACT[name])


def test_a_stated_efficiency_takes_its_share_of_the_advantage():
    case = bundled(
        "mechanical-advantage", then=None, efficiency="70 %", ask=["CB.mechanical_advantage", "load1.couple"]
    )
    expected = {"CB.mechanical_advantage": 1.16293, "load1.couple": 58.1464, "CB.ideal_advantage": 83.0662 / 50}
    assert_results(solved(case), expected)


@pytest.mark.parametrize(("sense", "torque"), [("cw", -120 / 0.8), ("ccw", -120 * 0.8), (None, -120 / 0.8)])
def test_losses_fall_on_whichever_drives(sense, torque):
    driver = {"link": "OA", "angle": 90} | ({"sense": sense} if sense else {})
    case = engine(PUSH, driver=driver, efficiency=0.8)
    assert_results(solved(case), {"OA.torque": torque, "OA.torque.ideal": -120, "A.force": 1300})
    assert polygon.sweep(case, 4)["OA.torque"][0] == pytest.approx(torque)


def test_mechanical_advantage_needs_neither_load_nor_speed():
    driver = {"link": "DA", "angle": 60}
    case = bundled("mechanical-advantage", then=None, loads=None, driver=driver, ask=["CB.mechanical_advantage"])
    assert_results(solved(case), {"CB.mechanical_advantage": 83.0662 / 50})
    assert_results(solved(engine(ask=["B.mechanical_advantage"])), {"B.mechanical_advantage": 1})


def test_friction_lowers_the_advantage_of_a_press():
    sliders = {"B": {"through": "O", "angle": 0, "friction_angle": math.degrees(math.atan(0.24))}}
    driver = {"link": "OA", "angle": 90, "sense": "cw"}
    # The rod thrusts 5 down for every 12 along, and 0.24 of that 5 is lost.
    case = engine(PUSH, sliders=sliders, driver=driver, ask=["B.mechanical_advantage"])
    assert_results(solved(case), {"B.mechanical_advantage": 0.9, "OA.torque": -120 / 0.9})


def test_a_load_that_does_no_work_at_a_dead_centre_loses_none():
    case = bundled("slider-crank-friction", ask=["efficiency"], loads=[{"at": "B", "force": "2 kN", "angle": 270}])
    case["driver"]["angle"] = 180
    assert values(solved(case), "efficiency") == [1]


def test_each_rough_pin_has_its_friction_circle():
    ask = ["O.friction_radius", "B.friction_radius"]
    assert values(solved(bundled("slider-crank-friction", ask=ask)), *ask) == pytest.approx([3.7085e-3] * 2, rel=1e-4)


def test_the_parts_of_a_pin_force_and_the_turning_moment():
    expected = {"A.force.x": 1200, "A.force.y": -500, "B.normal.y": 500, "OA.turning_moment": 120, "OA.power": -1200}
    driver = {"link": "OA", "angle": 90, "speed": "10 rad/s"}
    assert_results(solved(engine(PUSH, driver=driver, ask=expected)), expected)


@pytest.mark.parametrize(
    ("load", "torque"),
    [
        ({"at": "B", "pressure": "2 bar", "area": "50 cm^2", "angle": 180}, -100),
        (
            {"at": "B", "pressure": "5 bar", "back_pressure": "1 bar", "bore": 200, "rod_diameter": 40, "angle": 180},
            -0.1 * math.pi * (5e5 * 0.1**2 - 1e5 * (0.1**2 - 0.02**2)),
        ),
        ({"at": "A", "force_x": "-30 N", "force_y": "40 N"}, -3),
        ({"at": "A", "force": "50 N", "angle": 90, "from": "OA"}, -5),
        ({"at": "A", "force": "130 N", "angle": 0, "from": "BA"}, -12),
    ],
)
def test_a_load_in_another_form(load, torque):
    assert_results(solved(engine(load)), {"OA.torque": torque})


def test_a_mass_hung_on_a_link():
    case = lever(400, ["OA.torque"], driver={"link": "OA", "angle": 0}, loads=[{"at": "A", "mass": "5 kg"}])
    assert_results(solved(case), {"OA.torque": 5 * G * 0.4})


def test_a_load_square_to_its_link_turns_with_it():
    swept = polygon.sweep(engine({"at": "A", "force": "50 N", "angle": 90, "from": "OA"}), 8)
    assert np.allclose(swept["OA.torque"], -5)


SWING = 2 * math.pi * math.sqrt(0.4 / G)  # of a bar of 0.6 m hung by its end


@pytest.mark.parametrize(
    ("keys", "inertia"),
    [
        ({"weight": f"{3 * G} N"}, 3 * 0.6**2 / 3),
        ({"density": "8000 kg/m^3", "area": "500 mm^2"}, 2.4 * 0.6**2 / 3),
        ({"density": "8000 kg/m^3", "bar_diameter": 20}, 8000 * math.pi * 1e-4 * 0.6 * 0.6**2 / 3),
        ({"density": "8000 kg/m^3", "width": 50, "thickness": 10}, 2.4 * (0.6**2 / 3 + 0.05**2 / 12)),
        ({"mass": "3 kg", "period": f"{SWING} s", "pivot": 300}, 0.36),
        ({"mass": "3 kg", "oscillations": 20, "time": f"{20 * SWING} s", "pivot": 300}, 0.36),
        ({"mass": "3 kg", "frequency": f"{1 / SWING} Hz", "pivot": 300}, 0.36),
        ({"mass": "0.01 blob", "centre": 254, "inertia": "2 lb-in-sec^2"}, (2 + 0.01 * 10**2) * 4.44822 * 0.0254),
        ({"mass": "3 kg", "centre_from_end": 400, "gyration": 100}, 3 * (0.2**2 + 0.1**2)),
        ({"mass": "3 kg", "centre_distance": 250, "centre_angle": 30, "inertia": "0.1 kg m^2"}, 3 * 0.25**2 + 0.1),
    ],
)
def test_a_mass_in_another_form(keys, inertia):
    """At 1 rad/s², the torque is the moment of inertia about the shaft."""
    assert_results(solved(lever({"length": 600, **keys}, ["OA.torque"])), {"OA.torque": inertia})


def test_a_block_on_a_trunnion_has_no_inertia_force():
    case = bundled("oscillating-cylinder", ask=["C.inertia_force", "OA.torque"], measured=None)
    case["sliders"]["C"]["mass"] = "3 kg"
    assert values(solved(case), "C.inertia_force", "OA.torque") == pytest.approx([0, 0])


def test_one_inertia_force_is_the_shaking_force():
    driver = {"link": "OA", "angle": 30, "speed": "10 rad/s"}
    ask = ["frame.shaking_force", "frame.shaking_force.angle"]
    solution = solved(lever({"length": 600, "mass": "2 kg"}, ask, driver=driver))
    assert values(solution, *ask) == pytest.approx([60, 30])


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (engine({"at": "B", "pressure": "2 bar", "angle": 180}), "this needs bore or else area"),
        (engine(PUSH | {"bore": 100}), r"loads\[1\].bore: this is used only with"),
        (engine(PUSH, efficiency=70), "efficiency: this cannot be more than the whole"),
        (bundled("slider-crank-friction", efficiency=0.7), "efficiency: this follows from the friction"),
        (engine(PUSH, driver={"link": "OA", "angle": 90, "sense": "forward"}), "driver.sense: a crank turns"),
        (lever({"length": 600, "mass": "3 kg", "thickness": 5}, ["OA.torque"]), "thickness: this is used only with"),
        (lever({"length": 600, "mass": "3 kg", "period": "0.5 s", "pivot": 300}, ["OA.torque"]), "no possible radius"),
    ],
)
def test_a_datum_that_cannot_be_used_is_refused(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)


@pytest.mark.parametrize(
    "case",
    [
        bundled("four-bar-inertia", show=["two-mass"], efficiency=0.9),
        bundled("friction-in-tons"),
        bundled("four-bar-three-loads"),
        bundled("mechanical-advantage", then=None, efficiency=0.7),
    ],
    ids=["inertia", "friction", "shares", "sought"],
)
def test_the_quick_equations_give_every_result(case):
    loaded = polygon.load(case)
    results = polygon.solve(loaded).answers[0].results
    (quick,) = calculated(loaded._posed.problem, Units())
    of_forces = (
        "force",
        "torque",
        "couple",
        "normal",
        "mass",
        "advantage",
        "efficiency",
        "moment",
        "power",
        "equiv",
        "friction",
    )
    for name, result in results.items():
        if any(word in name for word in of_forces) and not name.endswith(".angle") and not name.startswith("links."):
            assert quick[name] == pytest.approx(result.analytical, rel=1e-6, abs=1e-6), name


@settings(max_examples=15, derandomize=True, deadline=None)
@given(st.floats(10, 170), st.floats(0.3, 1))
def test_the_advantage_is_the_load_over_the_effort_at_the_crank_pin(angle, efficiency):
    driver = {"link": "OA", "angle": angle}
    case = engine(PUSH, driver=driver, efficiency=efficiency, ask=["B.mechanical_advantage"])
    (found,) = TOPIC.equations(polygon.load(case)._posed.problem, Units(), ["B.mechanical_advantage", "OA.torque"])
    assert found["B.mechanical_advantage"] == pytest.approx(1200 / (abs(found["OA.torque"]) / 0.1))


# Forces on one body


def body(ask, **forces):
    return {"kind": "forces", "ask": list(ask), "units": {"length": "m", "force": "kN"}, "forces": forces}


def test_a_beam_with_a_spread_load_and_a_load_by_its_parts():
    # About the pin, 8 R = 12 × 2 + 8 × 6
    expected = {"Roller.force": 9e3, "Pin.force.x": -6e3, "Pin.force.y": 11e3}
    case = body(
        expected,
        W={"per_length": "3 kN/m", "from": 0, "to": 4, "angle": 270},
        P={"force_x": 6, "force_y": -8, "x": 6},
        Roller={"force": "?", "angle": 90, "x": 8},
        Pin={"force": "?", "angle": "?", "x": 0},
    )
    assert_results(solved(case), expected)


def test_a_mass_on_two_strings_of_known_slope():
    expected = {"S.force": 60 * G, "T.force": 80 * G, "T.force.x": 48 * G}
    case = body(
        expected, W={"mass": "100 kg"}, S={"force": "?", "run": -4, "rise": 3}, T={"force": "?", "run": 3, "rise": 4}
    )
    assert_results(solved(case), expected)


def test_the_parts_of_a_resultant():
    expected = {"resultant.force.x": -3e3, "resultant.force.y": 4e3, "resultant.force": 5e3}
    assert_results(solved(body(expected, P={"force": 3, "angle": 180}, Q={"force": 4, "angle": 90})), expected)


def test_a_point_is_given_in_one_way():
    with pytest.raises(polygon.CaseError, match=r"forces\.P"):
        polygon.solve(body(["resultant.force"], P={"force": 3, "angle": 0, "at": [1, 2], "y": 2}))
