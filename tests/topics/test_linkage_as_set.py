"""Linkages typed as books set them: their data in other forms, with less of it, and their further results."""

import cmath
import math

import numpy as np
import pytest
from audit import faults_of
from chains import scattered
from hypothesis import given, settings
from hypothesis import strategies as st
from printed import apart, faults, pages
from references import assert_results, bundled

import polygon
from polygon.basics.errors import DisagreementError
from polygon.topics import topic_for
from polygon.topics.linkage.motion import stroke_relations

EXACT = {
    "return-stroke-angle": {"OR.time_ratio": 1.64801, "OR.return_angle": 135.951},
    "position-by-link-angles": {
        **{"B.acceleration": 1.44408, "B.acceleration.angle": 51.6275, "AB.alpha": 0.478144, "BC.alpha": 1.28962},
        **{"B.acceleration.x": 0.896447, "B.acceleration.y": 1.13215},
    },
    "polar-coupler-point": {
        **{"A.acceleration": 15.4105, "A.acceleration.angle": 221.469, "B.acceleration": 27.9909},
        **{"B.acceleration.angle": 191.411, "P.acceleration": 29.537, "P.acceleration.angle": 217.712},
    },
}


def linkage(ask, frame, links, driver, **more):
    case = {"kind": "linkage", "units": {"length": "m"}, "ask": ask}
    return case | {"frame": frame, "links": links, "driver": driver} | more


def four_bar(ask, fixed, crank, coupler, rocker, **driver):
    links = {"AB": crank, "BC": coupler, "DC": rocker}
    return linkage(ask, {"A": [0, 0], "D": [fixed, 0]}, links, {"link": "AB"} | driver, assembly={"C": "upper"})


def at(length, angle):
    return {"length": length, "angle": angle}


def deg(function, ratio):
    return math.degrees(function(ratio))


FIXED = {"O": [0, 0]}
# Each has the values that it must give, from its own geometry.
PROBLEMS = {
    "a lever's inclination and stroke": (
        linkage(
            [], {"A": [0, 0], "C": [0, 0.24]}, {"CB": 0.12, "AP": 0.45}, {"link": "CB"}, sliders={"B": {"on": "AP"}}
        ),
        {
            "AP.inclination": 30,
            "AP.time_ratio": 2,
            "P.stroke": 0.45,
            "AP.first_crank_angle": 210,
            "AP.first_angle": 120,
        },
    ),
    "Whitworth": (
        bundled("whitworth", statement=None, driver={"link": "CB"}),
        {"S.time_ratio": 2, "S.stroke": 0.14, "S.first_crank_angle": 30, "S.second_crank_angle": 150},
    ),
    "Whitworth with no ram": (
        linkage([], {"D": [0, 0], "C": [0, 0.05]}, {"CA": 0.075}, {"link": "CA"}, sliders={"A": {"on": "DP"}}),
        {"DP.time_ratio": 180 / deg(math.acos, 2 / 3) - 1},
    ),
    "mean speeds": (
        linkage([], {"A": [0, 0], "C": [0, 0.24]}, {"CB": 0.12, "AP": 0.45}, {"link": "CB", "speed": "30 rpm cw"})
        | {"sliders": {"B": {"on": "AP"}}},
        {"AP.working_time": 4 / 3, "P.working_speed": 0.45 * 3 / 4, "P.return_speed": 0.45 * 3 / 2},
    ),
    "displacement": (
        linkage(
            [], FIXED, {"OA": 3, "AB": 5}, {"link": "OA", "angle": 90}, sliders={"B": {"through": "O", "angle": 180}}
        ),
        {"B.displacement": 4, "A.included_angle": deg(math.acos, 3 / 5)},
    ),
    "offset slider": (
        linkage([], FIXED, {"OA": 4, "AB": 9}, {"link": "OA"}, sliders={"B": {"through": [0, 3], "angle": 0}}),
        {
            **{"B.stroke": 160**0.5 - 4, "B.first_crank_angle": deg(math.asin, 3 / 13)},
            **{"B.second_crank_angle": 180 + deg(math.asin, 3 / 5), "B.least_transmission": deg(math.acos, 7 / 9)},
        },
    ),
    # The triangles are 4, 3, 5 and 4, 3, 3.
    "crank and rocker": (
        four_bar([], 4, 1, 4, 3),
        {
            **{"DC.first_angle": 90, "DC.first_crank_angle": deg(math.atan, 3 / 4), "DC.swing": deg(math.asin, 2 / 3)},
            **{"C.least_transmission": deg(math.acos, 2 / 3), "C.greatest_transmission": 90},
        },
    ),
    "velocity ratio with no speed": (four_bar([], 0.15, 0.04, 0.15, 0.08, angle=60), {"DC.velocity_ratio": 0.38074}),
    "every link by its angle": (
        linkage(
            [],
            {"A": [0, 0], "D": []},
            {"AB": at(1, 90), "BC": at(2, 0), "CD": at(2, -30)},
            {"link": "AB", "speed": "3 rad/s cw"},
        ),
        # C moves at 60°, and its level part is the velocity of B.
        {"C.velocity": 6, "C.velocity.x": 3, "C.velocity.y": 27**0.5, "CD.omega": -3, "C.transmission": 150},
    ),
    "a piston drives a crank at an angle": (
        linkage(
            [],
            FIXED,
            {"OA": at(3, 90), "AB": 5},
            {"slider": "B", "velocity": "6 m/s"},
            sliders={"B": {"through": "O", "angle": 0}},
            assembly={"B": "right"},
        ),
        {"B.position": 4, "OA.omega": -2, "AB.omega": 0},
    ),
    "a ladder": (
        linkage(
            [],
            {},
            {"AB": at(2, 120)},
            {"slider": "A", "velocity": "3 m/s"},
            sliders={"A": {"angle": 0}, "B": {"angle": 90}},
        ),
        {"B.velocity.y": -(3**0.5), "AB.omega": 3**0.5},
    ),
    "a rod at its angle": (
        linkage(
            [],
            FIXED,
            {"OA": 1, "AB": at(4, -30)},
            {"link": "OA", "angle": 0, "speed": "4 rad/s cw"},
            sliders={"B": {"angle": 0}},
        ),
        {"B.velocity": 4 / 3**0.5, "B.velocity.angle": 0, "B.stroke": 21**0.5 - 5**0.5},
    ),
    "a sloping fixed link": (
        four_bar([], 0, 0.04, 0.15, 0.08, angle=90, speed="120 rpm cw")
        | {"frame": {"A": [0, 0], "D": []}, "links": {"AD": at(0.15, 30), "AB": 0.04, "BC": 0.15, "DC": 0.08}},
        {"C.velocity": 0.38277, "DC.omega": -4.7846},
    ),
    # A parallelogram's coupler does not turn.
    "a point by two distances": (
        four_bar([], 5, 1, 5, 1, angle=90, speed="2 rad/s ccw")
        | {"points": {"E": {"on": "CB", "distances": {"B": 3, "C": 4}, "side": "clockwise"}}},
        {"E.x": 1.8, "E.y": 3.4, "E.velocity": 2, "E.acceleration.y": -4},
    ),
    "a stroke and a ratio": (
        linkage(
            [], FIXED, {"OA": {"stroke": 2}, "AB": "2 * OA.stroke"}, {"link": "OA", "angle": 0, "speed": "10 rad/s"}
        )
        | {"sliders": {"B": {"through": "O", "angle": 0}}},
        {"B.acceleration": 125},
    ),
    # x = h cot θ
    "a slotted arm alone": (
        linkage([], FIXED, {}, {"link": "OR", "angle": 45, "speed": "3 rad/s cw"})
        | {"sliders": {"P": {"on": "OR", "through": [0, 2], "angle": 0}}},
        {"P.velocity": 12, "P.acceleration": 72},
    ),
    "a retardation": (
        four_bar([], 0.6, 0.3, 0.36, 0.36, angle=60, speed="10 rad/s ccw", retardation="30 rad/s^2"),
        {"C.acceleration": 30.783, "BC.alpha": 38.019},
    ),
}
CASES = {name: case | {"ask": list(values)} for name, (case, values) in PROBLEMS.items()}
CASES["a crank that only rocks"] = four_bar(["AB.swing"], 6, 3, 3.6, 3.6, angle=20)


@pytest.mark.parametrize("name", EXACT)
def test_a_problem_as_it_is_set(name):
    solution = polygon.solve(polygon.example(name))
    assert_results(solution, EXACT[name])
    for result, value in EXACT[name].items():
        assert solution[result].analytical == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize("name", PROBLEMS)
def test_other_problems_are_measured(name):
    solution = polygon.solve(CASES[name])
    assert_results(solution, PROBLEMS[name][1])
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []


@pytest.mark.parametrize("name", CASES)
def test_every_label_is_honest_and_the_whole_sheet_is_clean(name):
    solution = polygon.solve(CASES[name], everything=True)
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []


@pytest.mark.parametrize(
    "name", [*CASES, "slider-crank-motion", "coupler-centres", "toggle", "rotary-engine", "scotch-yoke"]
)
def test_the_quick_equations_give_every_result(name):
    case = polygon.load(CASES.get(name) or bundled(name))
    answer = polygon.solve(case).answers[0]
    results = {name: result for name, result in answer.results.items() if name not in answer._solved.supplied}
    (values,) = topic_for("linkage").equations(case._posed.problem, case._units, list(results))
    for result in results.values():
        if result.unit != "deg":
            assert values[result.name] == pytest.approx(result.analytical, abs=1e-9), result.name
        elif result.tolerance != 180:
            assert apart(values[result.name], result.analytical) < 1e-6, result.name


# Inputs that are left out


@pytest.mark.parametrize(
    ("name", "link"), [("oscillating-cylinder", "AR"), ("rotary-engine", "OR"), ("whitworth", "OR")]
)
def test_a_slotted_link_needs_no_length(name, link):
    case = bundled(name)
    sized = case | {"links": case["links"] | {link: 400}}
    full, spare = (polygon.solve(each).answers[0].results for each in (sized, case))
    assert set(case["ask"]) <= spare.keys() < full.keys()
    assert not [result for result in spare if result.startswith("R.") or result.endswith("R.radial")]
    for result in spare.values():
        assert result.analytical == pytest.approx(full[result.name].analytical, abs=1e-9)


def test_with_no_crank_angle_nothing_depends_on_one():
    case = bundled("slotted-lever", statement=None, ask=["S.time_ratio"], driver={"link": "CB", "speed": "40 rpm"})
    answer = polygon.solve(case).answers[0]
    assert answer.diagrams == ["extremes"]
    for angle in (10, 200):
        placed = polygon.solve(case | {"driver": case["driver"] | {"angle": angle}})
        assert all(placed[name].analytical == pytest.approx(each.analytical) for name, each in answer.results.items())
    with pytest.raises(polygon.CaseError, match=r"needs driver\.angle"):
        polygon.solve(case | {"ask": ["S.velocity"]})


def test_a_lever_of_no_length_is_not_dimensioned():
    case = bundled("return-stroke-angle", driver={"link": "CB", "angle": 30})
    space = polygon.solve(case).answers[0]._solved.diagrams["space"]
    assert {mark.text for _, mark in space.marks if getattr(mark, "text", "").isdigit()} == {"75", "200"}


@pytest.mark.parametrize(
    ("driver", "ask", "words"),
    [
        ({"speed": "9 rad/s"}, "DC.omega", "is taken to turn anticlockwise"),
        ({"speed": "9 rad/s"}, "C.velocity", ""),
        ({"speed": "9 rad/s ccw"}, "DC.omega", ""),
        ({"speed": "9 rad/s cw", "acceleration": "5 rad/s^2"}, "C.acceleration", "taken to be slowing"),
    ],
)
def test_a_sense_that_is_assumed_is_reported_where_it_matters(driver, ask, words):
    warnings = polygon.solve(four_bar([ask], 4, 1, 4, 3, angle=60, **driver)).warnings
    assert len(warnings) == bool(words) and words in "".join(warnings)


# The whole cycle


@pytest.mark.parametrize(
    ("lengths", "words"),
    [
        ((4, 1, 4, 3), "crank-rocker"),
        ((1, 4, 4, 3), "double-crank"),
        ((4, 4, 1, 3), "double-rocker"),
        ((6, 3, 3.6, 3.6), "double-rocker"),
        ((4, 1, 4, 1), "change-point"),
    ],
)
def test_grashofs_rule(lengths, words):
    answer = polygon.solve(four_bar(["grashof"], *lengths)).answers[0]
    assert words in answer.findings["grashof"] and faults_of(answer) == []


def test_the_limits_of_a_crank_that_only_rocks():
    limit = deg(math.acos, (3**2 + 6**2 - 7.2**2) / (2 * 3 * 6))
    expected = {"AB.first_angle": -limit, "AB.second_angle": limit, "AB.swing": 2 * limit}
    assert_results(polygon.solve(four_bar(list(expected), 6, 3, 3.6, 3.6)), expected, calculated=expected)


DRAG_LINK = four_bar(["S.time_ratio"], 1, 3, 3.5, 3) | {"sliders": {"S": {"through": "D", "angle": 0}}}
DRAG_LINK |= {"links": DRAG_LINK["links"] | {"CS": 7}, "assembly": {"C": "left", "S": "right"}}


def test_a_drag_link_is_drawn_back_to_its_crank():
    # The ram is at its ends with C on the line of centres, 4 or 2 from the shaft.
    ends = [deg(math.acos, (3**2 + reach**2 - 3.5**2) / (2 * 3 * reach)) for reach in (4, 2)]
    assert_results(polygon.solve(DRAG_LINK), {"S.stroke": 6, "S.return_angle": 180 - abs(ends[0] - ends[1])})


def test_a_ram_that_reaches_one_end_twice_has_only_its_stroke_measured():
    solution = polygon.solve(bundled("toggle"))
    assert (solution["D.stroke"].basis, solution["D.time_ratio"].basis) == ("measured", "calculated")


def test_a_time_ratio_upside_down_is_explained():
    (reading,) = polygon.solve(bundled("return-stroke-angle", measured={"OR.time_ratio": "0.607"})).readings
    assert "the working stroke and the return were exchanged" in reading.diagnosis


def test_the_stroke_and_its_ends_are_lettered():
    (page, *_) = pages(polygon.draw(bundled("whitworth", ask=["S.stroke"], driver={"link": "CB"})))
    assert {"S1", "S2", "LS"} <= set(page.texts)


def test_a_sheet_about_forces_does_not_draw_the_extreme_positions():
    case = bundled("slider-crank-friction", measured=None)
    assert "extremes" not in polygon.solve(case).answers[0].diagrams
    assert "extremes" in polygon.solve(case | {"ask": ["extremes"]}).answers[0].diagrams


@pytest.mark.parametrize("name", ["C.velocity.x", "DC.velocity_ratio", "B.included_angle", "AB.swing", "grashof"])
def test_a_sheet_about_forces_may_ask_any_result_of_motion(name):
    case = bundled("four-bar-one-load", measured=None, ask=["AB.torque", name])
    case["driver"] = {"link": "AB", "angle": 120, "speed": "10 rad/s ccw"}
    assert faults_of(polygon.solve(case).answers[0]) == []


def test_a_wrong_stroke_is_caught_by_the_drawing(monkeypatch):
    right = stroke_relations.QUICK_RETURN
    monkeypatch.setattr(stroke_relations, "QUICK_RETURN", type(right)(right.words, right.left, right.right / 2))
    with pytest.raises(DisagreementError):
        polygon.solve(polygon.example("return-stroke-angle"))


@pytest.mark.parametrize("batch", range(2))
def test_the_drawn_ends_of_random_chains_agree_with_a_sweep(batch):
    measured = 0
    for seed in range(40 * batch, 40 * batch + 40):
        case = scattered(seed, 2).case
        results = polygon.solve(case).answers[0].results
        for name, result in results.items():
            output, _, what = name.rpartition(".")
            if what in ("stroke", "swing") and result.basis == "measured" and f"{output}.time_ratio" in results:
                swept = polygon.sweep(case, 3600)
                path = (
                    swept[f"{output}.position"] if what == "stroke" else np.unwrap(swept[f"{output}.angle"], period=360)
                )
                assert result.graphical == pytest.approx(np.ptp(path), rel=1e-3), seed
                measured += 1
    assert measured


@settings(max_examples=8)
@given(st.floats(0.5, 6), st.floats(5, 175), st.sampled_from([1, -1]))
def test_the_three_ways_of_placing_a_point_agree(distance, angle, side):
    local = cmath.rect(distance, math.radians(side * angle))
    distances = {"B": distance, "C": abs(local - 4)}
    points = {
        "E": {"on": "BC", "at": distance, "angle": side * angle},
        "F": {"on": "BC", "distances": distances, "side": "left" if side > 0 else "right"},
        "G": {"on": "BC", "at": local.real, "offset": local.imag},
    }
    case = four_bar(["C.velocity"], 4, 1, 4, 3, angle=60, speed="2 rad/s cw")
    found = [polygon.solve(case | {"points": {name: point}})[f"{name}.acceleration"] for name, point in points.items()]
    assert [each.graphical for each in found] == pytest.approx([found[2].analytical] * 3, abs=1e-6)


def with_point(**point):
    return four_bar(["C.x"], 4, 1, 4, 3, angle=60) | {"points": {"E": {"on": "BC"} | point}}


ROD = CASES["a rod at its angle"]


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (with_point(distances={"B": 1, "C": 1}, side="left"), r"points\.E\.distances: .*cannot make a triangle"),
        (with_point(distances={"B": 3, "D": 3}, side="left"), "from both ends of BC"),
        (with_point(distances={"B": 3, "C": 3}), r"points\.E\.side: this is missing"),
        (with_point(at=1, offset=1, angle=30), "offset and angle say the same thing"),
        (ROD | {"sliders": {"B": {"through": "O", "angle": 0}}}, r"links\.AB\.angle: the other data fix AB already"),
        (with_point(at=1) | {"links": {"AB": 1, "BC": at(4, 20), "DC": 3}}, "the other data fix BC already"),
        (with_point(at=1) | {"frame": {"A": [0, 0], "D": []}}, r"frame\.D: no link places this"),
        (ROD | {"links": {"OA": at(1, 0), "AB": at(4, -30)}}, r"driver\.angle: .*has its angle under \[links\]"),
        (four_bar(["DC.time_ratio"], 6, 3, 3.6, 3.6), "can only rock from"),
        (four_bar(["C.x"], 4, {"stroke": 2}, 4, 3, angle=0), r"links\.AB\.stroke: this suits only a crank"),
        (four_bar(["DC.time_ratio"], 4, 1, 4, 1), "has a change point"),
        (four_bar(["grashof"], 9, 1, 1, 1), "cannot meet at any position"),
        (four_bar(["C.x"], 4, 1, 4, 3, angle=0, speed="1 rpm", retardation="2 rad/s^2 cw"), "without a sense"),
        (bundled("return-stroke-angle", ask=None), "not one of the links"),
    ],
)
def test_refusals_name_the_cause(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)


# Unknown inputs


def test_the_greatest_velocity_of_a_piston():
    answers = polygon.solve(polygon.example("greatest-piston-velocity")).answers
    assert [answer["driver.angle"].analytical for answer in answers] == pytest.approx([74.5289, 285.4711], abs=1e-3)
    assert [answer["P.velocity"].graphical for answer in answers] == pytest.approx([6.56173] * 2, rel=1e-5)


def test_a_crank_is_found_for_a_time_ratio():
    case = bundled("return-stroke-angle", ask=["links.CB.length"], links={"CB": "?"}, given={"OR.time_ratio": 2})
    cranks = [answer["links.CB.length"].analytical for answer in polygon.solve(case).answers]
    assert cranks == pytest.approx([0.1, 0.4])  # the longer makes it a Whitworth mechanism


def test_a_crank_square_to_its_rod():
    case = CASES["displacement"] | {"ask": ["driver.angle"], "given": {"A.included_angle": 90}}
    answers = polygon.solve(case | {"driver": {"link": "OA", "angle": "?"}}).answers
    lean = deg(math.atan, 5 / 3)
    assert sorted(answer["OA.angle"].analytical for answer in answers) == pytest.approx([180 - lean, 180 + lean])


def test_a_rocker_that_reaches_one_end_twice_has_its_swing_measured():
    frame = {"A": [0, 0], "D": [2.85, -4.42], "G": [8.81, 7.17]}
    links = {"AB": 2.28, "CD": 6.62, "CH": 9.25, "GH": 11.45}
    solution = polygon.solve(linkage(["GH.swing"], frame, links, {"link": "AB"}, sliders={"B": {"on": "CD"}}))
    assert (solution["GH.swing"].basis, solution["GH.first_angle"].basis) == ("measured", "calculated")


@pytest.mark.parametrize("gap", [1e-3, 1e-5, 1e-7])
def test_the_ends_are_found_close_to_a_change_point(gap):
    fixed = 10 - gap  # folded, the triangle is 5, 5 and this
    solution = polygon.solve(four_bar(["DC.second_crank_angle"], fixed, 2, 7, 5))
    expected = 180 + deg(math.acos, fixed / 10)
    assert solution["DC.second_crank_angle"].analytical == pytest.approx(expected, abs=1e-5)
