"""Balancing against values worked out apart from the product."""

import cmath
import math
from dataclasses import replace

import pytest
from audit import faults_of
from hypothesis import given, settings
from hypothesis import strategies as st
from printed import apart, faults, pages, polar
from references import assert_results, bundled, verdicts
from rotors import as_case, balanced, puzzle

import polygon
from polygon.basics.errors import NoRouteError
from polygon.basics.notation import Grid, plain
from polygon.drafting.marks import Stroke
from polygon.topics.balance import graphical, solve, table
from polygon.topics.balance.closing import close_by_calculation
from polygon.topics.balance.equations import roots_of
from polygon.topics.balance.naming import Names
from polygon.topics.balance.shortcut import shortcut

REFERENCE = {
    "single-plane": [{"X.mass": 116.10, "X.angle": 201.31}],
    "single-plane-small": [{"X.mass": 7.4745, "X.angle": 272.58}],
    "single-plane-weights": [{"X.mass": 31.978, "X.weight": 313.70, "X.angle": 238.84}],
    "unknown-radius": [{"X.radius": 0.15032, "X.angle": 273.74}],
    "two-plane": [{"X.mass": 352.97, "X.angle": 213.37, "Y.mass": 184.06, "Y.angle": 347.20}],
    "unknown-angles": [
        {"A.mass": 7.3993, "A.angle": 156.49, "C.angle": 242.32, "D.angle": 100.27},
        {"A.mass": 7.3993, "A.angle": 203.51, "C.angle": 117.68, "D.angle": 259.73},
    ],
    "unknown-planes": [{"A.mass": 20.043, "A.angle": 236.26, "A.plane": 0.97663, "D.plane": -0.37663}],
    "unknown-masses-and-plane": [{"A.mass": 9.6692, "D.mass": 7.9106, "D.angle": 252.72, "D.plane": 0.36669}],
    "bearing-loads": [{"A.force": 4783.7, "B.force": 7175.6, "A.force.angle": 183.36, "B.force.angle": 183.36}],
    # About L: 0.96 × 0.2 − 0.5 × 0.45 = −0.033, so M has 0.055 kg m at 0°, and L the other 0.515.
    "collinear": [{"M.mass": 0.055 / 0.15, "M.angle": 0, "L.mass": 0.515 / 0.15, "L.angle": 180}],
}
# What balances one mass alone is equal and opposite to it, and is not measured.
ALONE = ("X.mass", "X.angle")


def rotor(**masses):
    keys = ("mass", "radius", "angle", "plane")
    return as_case({name: dict(zip(keys, values, strict=False)) for name, values in masses.items()})


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    solution = polygon.solve(polygon.example(name))
    for answer, expected in zip(solution.answers, REFERENCE[name], strict=True):
        assert_results(answer, expected)


def readings(name, measured):
    return {reading.name: reading for reading in polygon.solve(bundled(name, measured=measured)).readings}


def test_the_four_printed_answers_of_two_plane_agree():
    assert list(verdicts("two-plane").values()) == ["agrees"] * 4


@pytest.mark.parametrize(
    ("name", "printed", "others"),
    [
        ("single-plane", {"X.mass": "115 kg", "X.angle": "201 deg", "X.mr": "23 kg m"}, {}),
        ("single-plane-small", {"X.mass": "7.5 kg", "X.angle": "270 deg"}, {"X.angle": "imprecise"}),
        ("single-plane-weights", {"X.mass": "315 N", "X.angle": "60 deg"}, {"X.angle": "wrong"}),
        ("unknown-radius", {"X.radius": "150.33 mm"}, {}),
        ("unknown-planes", {"A.mass": "20.04 kg", "A.angle": "236.26 deg"}, {}),
        ("bearing-loads", {"B.force": "7.164 kN"}, {}),
    ],
)
def test_printed_answers_get_their_verdicts(name, printed, others):
    found = {key: reading.verdict for key, reading in readings(name, printed).items()}
    assert found == dict.fromkeys(printed, "agrees") | others


def test_a_rough_printed_drawing_is_not_called_wrong():
    printed = {"A.mass": "7 kg", "A.angle": 155, "C.angle": 240, "D.angle": 100}
    assert "wrong" not in {reading.verdict for reading in readings("unknown-angles", printed).values()}


@pytest.mark.parametrize(
    ("name", "measured", "words"),
    [
        ("single-plane-weights", {"X.mass": "315 N", "X.angle": 60}, "the resultant was taken"),
        ("single-plane", {"X.mass": 23.2}, "not divided by the radius"),
        ("two-plane", {"Y.mass": 73.6}, "not divided by the distance"),
        ("single-plane", {"X.mass": 116, "X.angle": 158.7}, "clockwise"),
        ("single-plane", {"X.mass": 468.2, "X.angle": 243.5}, "D was left out"),
        ("bearing-loads", {"B.force": f"{7175.6 * (30 / math.pi) ** 2} N"}, "rpm was used"),
        ("bearing-loads", {"B.force.angle": 3.4}, "reaction was given"),
    ],
)
def test_typical_mistakes_are_named(name, measured, words):
    assert any(words in (reading.diagnosis or "") for reading in readings(name, measured).values())


def test_mirror_images_are_named_and_readings_meet_the_nearer_one():
    case = rotor(A=("?", 0.1, "?", 0), B=(10, 0.125, 0, 0.6), C=(5, 0.2, "?", 1.2), D=(4, 0.15, "?", 1.8))
    solution = polygon.solve(case | {"measured": {"A.mass": 7.5, "C.angle": 117, "D.angle": 259.4}})
    assert [answer.remark for answer in solution.answers] == ["", "the mirror image of solution 1"]
    assert {(reading.solution, reading.verdict) for reading in solution.readings} == {(2, "agrees")}


def is_indeterminate(hidden):
    """With one mass wholly free, only the product of another's size and distance can be found."""
    unknown = [{item[2:].replace("radius", "mass") for item in hidden if item[0] == name} for name in "ABCDEFG"]
    return {"mass", "angle"} in unknown and {"mass", "plane"} in unknown


@pytest.mark.parametrize("batch", range(12))
def test_random_rotors_give_back_what_was_hidden(batch):
    for seed in range(25 * batch, 25 * batch + 25):
        case, hidden = puzzle(seed)
        try:
            solution = polygon.solve(case)
        except polygon.CaseError as error:
            assert is_indeterminate(hidden) and "endlessly many" in str(error), seed
            continue
        misses = [
            max(apart(a[n].analytical, v) / 57 if "angle" in n else abs(a[n].analytical - v) for n, v in hidden.items())
            for a in solution.answers
        ]
        assert min(misses) < 1e-6, seed
        assert faults(polygon.draw(solution)) == [], seed
        assert faults_of(solution.answers[0]) == [], seed


@given(
    st.integers(0, 10**6),
    st.floats(-360, 360),
    st.sampled_from([1, -1]),
    st.floats(0.01, 100),
    st.floats(-5, 5),
)
def test_turning_mirroring_rescaling_and_shifting(seed, turn, mirror, factor, shift):
    masses, hidden = balanced(seed, 5), ["A.mass", "A.angle", "B.mass", "B.angle"]
    moved = {
        name: m | {"mass": m["mass"] * factor, "angle": mirror * m["angle"] + turn, "plane": shift - m["plane"]}
        for name, m in masses.items()
    }
    before, after = (polygon.solve(as_case(each, hidden)) for each in (masses, moved))
    assert after["A.mass"].graphical == pytest.approx(factor * before["A.mass"].graphical)
    assert apart(after["B.angle"].graphical, mirror * before["B.angle"].graphical + turn) < 1e-6


def test_units_change_only_the_spelling():
    solution = polygon.solve(rotor(A=("2 lb", "3 in", "0.25 rev"), X=("?", "1.5 in", "?")))
    assert_results(solution, {"X.mass": 4 * 0.45359237, "X.angle": 270}, calculated=ALONE)


def test_every_reference_plane_gives_the_same_answer():
    masses, hidden = balanced(3, 5), ["A.mass", "A.angle", "A.plane", "B.plane"]
    for reference in masses:
        solution = polygon.solve(as_case(masses, hidden, reference=reference))
        assert_results(solution, {item: masses[item[0]][item[2:]] for item in hidden})
        assert any(f"plane of {reference} as the reference" in step for step in solution.answers[0].method)


def test_a_useless_reference_plane_is_replaced_with_a_warning():
    case = as_case(balanced(3, 5), ["A.mass", "A.angle", "B.mass", "B.angle"], reference="C")
    assert "C does not serve" in polygon.solve(case).warnings[0]


def test_a_hole_is_drilled_on_the_heavy_side():
    case = rotor(A=(2, 0.1, 30), X=("?", 0.2, "?"))
    case["masses"]["X"]["hole"] = True
    assert_results(polygon.solve(case), {"X.mass": -1, "X.angle": 30}, calculated=ALONE)
    filled = polygon.solve(rotor(A=(-2, 0.1, 30), X=("?", 0.2, "?")))
    assert_results(filled, {"X.mass": 1, "X.angle": 30}, calculated=ALONE)


def test_mr_stands_for_mass_and_radius():
    masses = {
        "A": {"mr": "3 kg m", "angle": 0},
        "B": {"mr": "4000 kg mm", "angle": 90},
        "X": {"mr": "?", "angle": "?"},
    }
    assert_results(polygon.solve(as_case(masses)), {"X.mr": 5, "X.angle": 180 + math.degrees(math.atan2(4, 3))})


def test_residual_unbalance_when_nothing_is_unknown():
    solution = polygon.solve(rotor(A=(3, 1, 0, 0), B=(4, 1, 90, 0.5)) | {"speed": "10 rad/s"})
    expected = {"mr": 5, "force": 500, "angle": 53.13, "mrl": 2, "couple": 200, "couple.angle": 90}
    one_side = ["unbalance.mrl", "unbalance.couple", "unbalance.couple.angle"]
    assert_results(solution, {f"unbalance.{name}": value for name, value in expected.items()}, calculated=one_side)


def test_static_balance_leaves_equal_and_opposite_bearing_loads():
    for answer in polygon.solve(polygon.example("static-pulleys")).answers:
        a, c = polar(0.72, answer["A.angle"].graphical), polar(0.25, answer["C.angle"].graphical)
        assert abs(a + 0.84 + c) < 1e-9
        load = abs(-0.45 * a + 0.9 * 0.84 + 2.25 * c) / 1.8 * (10 * math.pi) ** 2
        assert_results(answer, {"L.force": load, "M.force": load})
        assert apart(answer["L.force.angle"].graphical, answer["M.force.angle"].graphical) == pytest.approx(180)


@pytest.mark.parametrize("hidden", [["A.mass"], ["A.angle"], ["A.mass", "B.mass"], ["A.mass", "A.angle", "B.plane"]])
def test_rounded_data_that_nearly_close_get_a_warning(hidden):
    masses = balanced(5, 5)
    rounded = {name: {key: float(f"{value:.3g}") for key, value in mass.items()} for name, mass in masses.items()}
    solution = polygon.solve(as_case(rounded, hidden))
    assert "residual" in solution.warnings[0]
    for item in hidden:
        assert solution[item].graphical == pytest.approx(masses[item[0]][item[2:]], rel=0.03)


def test_without_a_route_the_answer_is_calculated_and_says_so():
    masses, hidden = balanced(8, 6), ["A.mass", "B.mass", "C.mass", "D.mass"]
    solution = polygon.solve(as_case(masses, hidden))
    assert "No ruler-and-compass route" in solution.warnings[0]
    for item in hidden:
        assert solution[item].analytical == pytest.approx(masses[item[0]]["mass"])
        assert (solution[item].graphical, solution[item].tolerance) == (None, None)


def test_arcs_that_just_touch_give_one_solution():
    solution = polygon.solve(rotor(A=(10, 1, 20), B=(6, 1, "?"), C=(4, 1, "?")))
    assert len(solution.answers) == 1
    assert_results(solution, {"B.angle": 200, "C.angle": 200})


def test_a_rotor_in_balance_needs_no_mass():
    solution = polygon.solve(rotor(A=(1, 1, 0), B=(1, 1, 120), C=(1, 1, 240), X=("?", 1, "?")))
    assert (solution["X.mass"].graphical, solution["X.angle"].tolerance) == (0, 180)
    assert faults(polygon.draw(solution)) == []


def test_a_mass_that_is_not_needed_is_not_a_disagreement():
    solution = polygon.solve(rotor(A=(1, 1, 0, 0), X=("?", 1, "?", 0), Y=("?", 1, "?", 1)))
    assert (solution["X.mass"].analytical, solution["Y.mass"].analytical) == (pytest.approx(1), 0)


def test_with_no_angle_given_the_first_mass_is_the_datum():
    solution = polygon.solve(rotor(A=(3, 1, "?"), B=(4, 1, "?"), C=(5, 1, "?")))
    assert sorted(round(answer["B.angle"].graphical) for answer in solution.answers) == [90, 270]
    assert "measured from A" in solution.warnings[0]


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (
            rotor(A=("?", 1, "?", 0), B=(90, 1, 0, 1), C=(5, 1, "?", 2), D=(4, 1, "?", 3)),
            "the couple polygon cannot close: B is longer than C and D together",
        ),
        (rotor(A=(1, 1, 0), X=("?", 1, "?"), Y=("?", 1, 5)), r"3 unknowns \(X.mass, X.angle and Y.mass\)"),
        (rotor(A=(1, 1, 0), X=("?", 1, 10), Y=("?", 1, 100)), "masses.X: .*other side of the shaft"),
        (rotor(A=(1, 1, 0), X=("?", 1, 180), Y=("?", 1, 180)), "do not fix X.mass and Y.mass"),
        (rotor(A=(1, 1, 0, 0), B=(1, 1, 90, 1), X=("?", 1, "?", 2)), 'couple polygon cannot close.*"static"'),
        (rotor(A=(1, 1, "B + 5"), B=(1, 1, "A + 5")), "measured from each other"),
        (rotor(A=(1, 1, 0), B=(1, 1, "Q + 5")), 'masses.B.angle: "Q" is not one of the masses'),
        (rotor(A=(1, 1, 0, 0), B=(1, 1, 5)), "masses.B.plane: this is missing"),
        (rotor(A=(1, 1, 0), X=("?", 0, "?")), "masses.X.radius: this is zero"),
        (rotor(A=(1, 1, 0, 0)) | {"bearings": {"L": 0, "M": 1}}, "speed: bearing loads depend"),
        (rotor(A=(1, 1, 0, 0)) | {"spacing": "equal"}, "spacing: this is not used"),
        (as_case({"A": {"mass": 1, "radius": 1, "angle": 0, "thickness": 1}}), "A.thickness: this is not used"),
        (rotor(**{f"m{k}": (1, 1, k) for k in range(41)}), "limit of 40"),
    ],
)
def test_refusals_speak_of_the_problem(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)


def angle_of(vector):
    return math.degrees(cmath.phase(vector))


THREE = rotor(A=(3, 0.2, 20, 0.1), B=(4, 0.1, 130, 0.5), C=(2, 0.3, 250, 1.2)) | {"speed": "40 rad/s"}


@pytest.mark.parametrize(("left", "right"), [(0, 1), (1.4, 0.3)])
def test_every_result_of_an_unbalanced_shaft(left, right):
    vectors = {0.1: polar(0.6, 20), 0.5: polar(0.4, 130), 1.2: polar(0.6, 250)}
    force = sum(vectors.values())
    about_left, about_right = (sum(v * (plane - at) for plane, v in vectors.items()) for at in (left, right))
    loads = {"L": 1600 * about_right / (left - right), "M": 1600 * about_left / (right - left)}
    expected = {
        "unbalance.mr": abs(force),
        "unbalance.force": 1600 * abs(force),
        "unbalance.angle": angle_of(force),
        "unbalance.mrl": abs(about_left),
        "unbalance.couple": 1600 * abs(about_left),
        "unbalance.couple.angle": angle_of(about_left),
    }
    for name, load in loads.items():
        expected |= {f"{name}.force": abs(load), f"{name}.force.angle": angle_of(load)}
        expected |= {f"{name}.reaction": abs(load), f"{name}.reaction.angle": angle_of(-load)}
    parts = {"mr": force, "force": 1600 * force, "mrl": about_left, "couple": 1600 * about_left}
    parts = {f"unbalance.{name}": vector for name, vector in parts.items()}
    parts |= {f"{name}.force": load for name, load in loads.items()}
    parts |= {f"{name}.reaction": -load for name, load in loads.items()}
    for name, vector in parts.items():
        expected |= {f"{name}.x": vector.real, f"{name}.y": vector.imag}
    for name, here, other in (("L", left, right), ("M", right, left)):
        static = 9.81 * sum(mass * (plane - other) for mass, plane in ((3, 0.1), (4, 0.5), (2, 1.2))) / (here - other)
        expected[f"{name}.static"] = static
        expected |= {f"{name}.greatest": static + abs(loads[name]), f"{name}.least": static - abs(loads[name])}
    solution = polygon.solve(THREE | {"bearings": {"L": left, "M": right}})
    assert set(solution.answers[0].results) == set(expected)
    assert_results(solution, expected, calculated=["L.static", "M.static"])


def test_the_products_of_two_plane_and_their_bases():
    answer = polygon.solve(polygon.example("two-plane")).answers[0]
    assert_results(answer, {"X.mr": 35.297, "Y.mr": 18.406})
    bases = {name: result.basis for name, result in answer.results.items() if name[-2:] not in (".x", ".y")}
    assert {name for name, basis in bases.items() if basis == "measured"} == {"X.mr", "X.angle", "Y.angle"}
    assert {name for name, basis in bases.items() if basis == "derived"} == {"X.mass", "Y.mass", "Y.mr"}


def tied(hidden, follower, key):
    masses = balanced(11, 6)
    case, base = as_case(masses, hidden), next(item[0] for item in hidden if item.endswith(key))
    case["masses"][follower][key] = f"{base} + {masses[follower][key] - masses[base][key]:.15f}"
    return case


def with_mr(**kept):
    case = rotor(A=(3, 0.2, 20), B=(4, 0.1, 130), X=("?", "?", "?"))
    case["masses"]["A"] = {"mr": "600 kg mm", "angle": 20, **kept}
    return case


FREE = ["A.mass", "A.angle", "B.mass", "B.angle"]
WAYS = {
    "no unknowns": THREE,
    "bearings": THREE | {"bearings": {"L": 1.4, "M": 0.3}},
    "bearings of a balanced shaft": as_case(balanced(2, 5), FREE, speed="9 rad/s", bearings={"L": -0.2, "M": 2}),
    "static": as_case(balanced(2, 5), FREE[:2], condition="static"),
    "one side": rotor(A=(2, 0.1, 30, 0.2), X=("?", 0.2, "?", 0), Y=("?", 0.2, "?", 1)),
    "mr alone": with_mr(),
    "mr and mass": with_mr(mass=3),
    "mr and radius": with_mr(radius=0.2),
    "radii": as_case(balanced(2, 5), ["A.radius", "A.angle", "B.radius", "B.angle"]),
    "two sizes": rotor(A=(10, 1, 0), B=(5, 1, 60), C=(8, 1, 135), D=("?", 1, 210), E=("?", 1, 270)),
    "turning together": tied(["A.angle", "B.angle", "C.mass", "C.angle"], "F", "angle"),
    "one of them unsized": tied(["A.angle", "A.mass", "C.mass", "C.angle"], "F", "angle"),
    "sliding together": tied(["A.plane", "B.plane", "C.mass", "C.angle"], "F", "plane"),
    "over-determined": as_case(balanced(5, 5), ["A.mass"]),
    "no route": as_case(balanced(8, 6), ["A.mass", "B.mass", "C.mass", "D.mass"]),
    "in balance": rotor(A=(1, 1, 0), B=(1, 1, 120), C=(1, 1, 240), X=("?", 1, "?")),
}


@pytest.mark.parametrize("way", WAYS)
def test_each_branch_is_honest_and_clean(way):
    solution = polygon.solve(WAYS[way], everything=True)
    assert [fault for answer in solution.answers for fault in faults_of(answer)] == []
    assert faults(polygon.draw(solution, everything=True)) == []
    for name in [name for name in solution.answers[0].results if name[-2:] != ".y" and "initial" not in name]:
        answer = polygon.solve(WAYS[way] | {"ask": [name]}).answers[0]
        assert faults_of(answer) == [], name
        assert all(step.figure for step in answer._shown.steps if "From \x01o" in step.parts[0].words), name


@pytest.mark.parametrize("way", ["no unknowns", "bearings", "static", "one side", "mr and mass", "radii", "hole"])
def test_the_shortcut_of_a_search_gives_the_solved_values(way):
    case = polygon.load(WAYS.get(way) or polygon.example("drilled-disc"))
    values, answer = shortcut(case._posed.problem), polygon.solve(case).answers[0]
    assert values == pytest.approx({name: answer[name].analytical for name in values}) and len(values) > 1


def shown(name, *asked):
    answer = polygon.solve(bundled(name, ask=list(asked), measured=None)).answers[0]
    return [figure.name for figure in answer._shown.figures], " ".join(answer.method), answer


def test_one_mass_needs_only_the_couple_polygon():
    diagrams, method, answer = shown("two-plane", "Y.mass")
    assert diagrams == ["planes", "space", "couple-polygon"]
    assert "Force polygon" not in method and "θ_Y" not in method
    assert [line.result for line in answer.working if line.result] == ["Y.mass", "Y.mass"]


def test_planes_that_are_not_asked_leave_the_given_ones_dimensioned():
    planes = pages(polygon.draw(bundled("unknown-planes", ask=["A.mass"])))[0].diagram("planes")
    assert {g.get("data-label") for g in planes.iter()} - {None} == {"B", "C", "300", "R.P.", "−ve", "+ve"}


def test_a_bearing_load_does_not_bring_the_resultant_with_it():
    diagrams, method, _ = shown("bearing-loads", "A.force")
    assert "force-polygon" in diagrams and "resultant" not in method
    assert "force-polygon" not in shown("bearing-loads", "B.force")[0]
    assert "resultant" in shown("bearing-loads", "unbalance.force")[1]


def test_the_unbalanced_force_does_not_bring_the_couple_with_it():
    assert "o′" not in " ".join(polygon.solve(THREE | {"ask": ["unbalance.force"]}).answers[0].method)


def test_the_books_table_opens_the_working():
    answer = polygon.solve(polygon.example("two-plane")).answers[0]
    (grid,) = [part for part in answer._shown.steps[0].parts if isinstance(part, Grid)]
    rows = [[plain(cell).replace("\u2009", " ") for cell in row] for row in grid.rows]
    assert rows[0] == ["A", "200", "0.08", "16", "0°", "−0.1", "−1.6"]
    assert rows[1] == ["X (R.P.)", "mX", "0.1", "0.1 mX", "θX", "0", "0"]
    assert rows[4] == ["Y", "mY", "0.1", "0.1 mY", "θY", "0.4", "0.04 mY"]
    assert not [part for step in answer._shown.analysis for part in step.parts if isinstance(part, Grid)]


def test_the_first_page_of_two_plane_has_its_diagrams_and_its_table():
    first = pages(polygon.draw(polygon.example("two-plane")))[0]
    assert [g.get("data-diagram") for g in first.diagrams] == ["planes", "space", "couple-polygon", "force-polygon"]
    assert "X (R.P.)" in first.texts


def sums_of(name):
    working = polygon.solve(polygon.example(name)).answers[0].working
    return {" ".join(line.formula.split()): line.value for line in working if "Σ" in line.formula}


def test_the_books_sums():
    couples = polar(-1.6, 0) + polar(4.2, 45) + polar(7.2, 115) + polar(9.6, 235)
    assert (round(couples.real, 3), round(couples.imag, 3)) == (-7.179, 1.631)
    sums = sums_of("two-plane")
    assert list(sums) == ["H′ = Σ m r l cos θ", "V′ = Σ m r l sin θ", "H = Σ m r cos θ", "V = Σ m r sin θ"]
    assert list(sums.values())[:2] == ["−7.179 kg·m²", "1.631 kg·m²"]


@pytest.mark.parametrize(
    ("name", "formula"),
    [("unknown-angles", "cos⁻¹"), ("unknown-planes", "sin(θ_D − θ_A)"), ("equal-radii", "sin(θ_E − θ_D)")],
)
def test_two_unknowns_are_worked_and_not_searched_for(name, formula):
    formulas = " ".join(line.formula for line in polygon.solve(polygon.example(name)).answers[0].working)
    assert formula in formulas and "trial" not in formulas


@pytest.mark.parametrize("seed", range(40))
def test_the_rules_of_the_triangle_find_every_root_that_a_search_finds(seed):
    case = polygon.load(puzzle(seed)[0])
    problem = case._posed.problem
    try:
        pages = close_by_calculation(Names(problem, case._units, problem.usual_reference), table.state_rotor)
    except NoRouteError:
        return
    found = [sorted(round(page.results[f"{name}.angle"], 3) for page in pages) for name in "ABCD"]
    roots = roots_of(problem)
    assert found == [sorted(round(root[name].angle % 360, 3) for root in roots) for name in "ABCD"]


def test_an_arc_for_a_found_angle_starts_at_the_datum():
    figure = polygon.solve(polygon.example("unknown-angles")).answers[0]._solved.diagrams["space"]
    arcs = [mark.places for _, mark in figure.marks if isinstance(mark, Stroke) and mark.heads]
    assert [angle_of(arc[0].at) for arc in arcs] == [0, 0, 0]
    assert [angle_of(arc[-1].at) % 360 for arc in arcs] == pytest.approx([100.27, 156.49, 242.32], abs=0.01)


def test_a_plane_says_where_it_is_measured_from():
    answer = polygon.solve(polygon.example("unknown-planes")).answers[0]
    method = " ".join(answer.method)
    assert answer["D.plane"].description == "Plane of D from B"
    assert "counts as negative" in method and "D lies to the left of B" in method and "x_" not in method


def without(case, *keys):
    masses = {name: {key: mass[key] for key in mass if key not in keys} for name, mass in case["masses"].items()}
    return case | {"masses": masses}


def assert_honest_and_clean(case):
    for everything in (False, True):
        solution = polygon.solve(case, everything=everything)
        assert [fault for answer in solution.answers for fault in faults_of(answer)] == []
    assert faults(polygon.draw(solution, everything=True)) == []


def test_equal_radii_need_no_radius_and_give_nothing_that_does():
    answer = polygon.solve(bundled("equal-radii", speed="100 rpm")).answers[0]
    assert set(answer.results) == {"D.mass", "E.mass"}
    assert [answer[name].analytical for name in answer.asked] == pytest.approx([7.90178, 6.03609], rel=1e-5)
    with pytest.raises(polygon.CaseError, match=r"masses\.A\.radius"):
        polygon.solve(bundled("equal-radii", ask=["D.mr"]))
    with pytest.raises(polygon.CaseError, match=r"masses\.A\.radius: this is missing"):
        polygon.solve(bundled("equal-radii", ask=None))


@given(st.floats(0.01, 2), st.floats(0.1, 50))
@settings(max_examples=4, deadline=None, derandomize=True)
def test_what_cancels_could_have_been_anything(radius, mass):
    angles = {"A": 0, "B": 90, "C": 210, "D": "?", "E": "?"}
    full = rotor(**{name: (mass, radius, angle) for name, angle in angles.items()}) | {"ask": ["D.angle"]}
    found = [
        [answer["D.angle"].analytical for answer in polygon.solve(without(full, *keys)).answers]
        for keys in ((), ["mass"], ["radius"], ["mass", "radius"])
    ]
    assert found[1:] == [pytest.approx(found[0])] * 3


@pytest.mark.parametrize("keys", [["radius"], ["radius", "plane"], ["mass"], ["mass", "plane"]])
def test_equal_sizes_and_spacing_in_several_planes(keys):
    # The reference problem unknown-angles, with each m·r as the one factor that is left.
    sizes = {"A": "?", "B": 1.25, "C": 1.0, "D": 0.6}
    masses = {name: (size, size, "?", 0.6 * k) for k, (name, size) in enumerate(sizes.items())}
    sought = "A.mass" if "radius" in keys else "A.radius"
    case = without(rotor(**masses), *keys) | {"ask": [sought, "C.angle"]}
    if "plane" in keys:
        case["spacing"] = "equal"
    assert polygon.solve(case)[sought].analytical == pytest.approx(0.73993, rel=1e-4)
    assert_honest_and_clean(case)


def test_one_known_mass_needs_no_angle():
    case = rotor(A=(200, 0.2, 0, 0.3), X=("?", 0.25, "?", 0), Y=("?", 0.25, "?", 1)) | {"ask": ["X.mass"]}
    del case["masses"]["A"]["angle"], case["masses"]["Y"]["radius"]
    solution = polygon.solve(case)
    assert (solution["X.mass"].analytical, solution["Y.mr"].analytical) == pytest.approx((112, 12))
    assert solution["X.angle"].description == "Angle of X from A" and not solution.warnings
    assert "Y.mass" not in solution.answers[0].results


def test_the_unbalance_before_balancing_is_that_of_the_known_masses():
    bare = THREE | {"bearings": {"L": 0, "M": 1}}
    added = rotor(X=("?", 0.2, "?", 0.2), Y=("?", 0.2, "?", 0.9))["masses"]
    case = bare | {"masses": bare["masses"] | added}
    before, after = polygon.solve(bare).answers[0], polygon.solve(case)
    for name, result in before.results.items():
        assert after[f"initial.{name.removeprefix('unbalance.')}"].analytical == pytest.approx(result.analytical)
    assert after["L.force"].analytical == 0
    assert_honest_and_clean(case | {"ask": ["initial.L.force", "initial.M.least"]})


def test_the_weight_of_the_shaft_needs_no_angle():
    case = bundled("bearing-loads-with-weight")
    case["masses"]["shaft"] = {"mass": 30, "radius": 0, "plane": 600}
    load = abs(polar(0.08, 0) * 0.75 + polar(0.075, 120) * 0.25) * (20 * math.pi) ** 2
    static = 9.81 * (40 * 0.75 + 25 * 0.25 + 15)
    assert_results(polygon.solve(case), {"L.greatest": static + load, "L.least": static - load})
    assert_honest_and_clean(case)


def test_masses_in_the_books_other_forms():
    plate = {"thickness": 0.025, "density": "7000 kg/m^3"}
    masses = {
        "A": {"disc_diameter": 0.075, "radius": 0.012, "angle": 0, **plate},
        "B": {"mass": 0.2, "x": -0.03, "y": 0.04},
        "C": {"force": "50 N", "angle": 270},
        "X": {"mass": "?", "radius": 0.05, "angle": "?", "hole": True, **plate},
    }
    case = as_case(masses, speed="100 rad/s", ask=["X.disc_diameter", "X.angle"])
    heavy = 0.77313 * 0.012 + 0.2 * (-0.03 + 0.04j) - 0.005j
    diameter = 0.075 * math.sqrt(abs(heavy) / 0.05 / 0.77313)
    assert_results(polygon.solve(case), {"X.disc_diameter": diameter, "X.angle": angle_of(heavy)})
    assert_honest_and_clean(case)


def test_angles_that_look_like_radians_get_a_warning():
    assert "radians" in polygon.solve(rotor(A=(1, 1, 0.52), B=(2, 1, 2.09), X=("?", 1, "?"))).warnings[0]


def test_a_wrong_cell_on_the_drawing_side_fails_the_cross_check(monkeypatch):
    def misread(page, names):
        first, *rest = names.rotor.masses
        table.state_rotor(page, replace(names, rotor=replace(names.rotor, masses=(replace(first, mass=201), *rest))))

    monkeypatch.setattr(solve, "state_rotor", misread)
    with pytest.raises(polygon.DisagreementError):
        polygon.solve(polygon.example("two-plane"))


def test_a_side_taken_the_wrong_way_fails_the_cross_check(monkeypatch):
    monkeypatch.setattr(graphical.Drafter, "_is_negative", lambda self, mass, about: True)
    with pytest.raises(polygon.DisagreementError):
        polygon.solve(polygon.example("two-plane"))
