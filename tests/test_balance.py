"""Balancing against values worked out apart from the product."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from printed import apart, faults, polar
from references import assert_results, verdicts
from rotors import as_case, balanced, puzzle

import polygon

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


def rotor(**masses):
    keys = ("mass", "radius", "angle", "plane")
    return as_case({name: dict(zip(keys, values, strict=False)) for name, values in masses.items()})


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    solution = polygon.solve(polygon.example(name))
    for answer, expected in zip(solution.answers, REFERENCE[name], strict=True):
        assert_results(answer, expected)


def test_printed_answers_get_their_verdicts():
    assert set(verdicts("two-plane").values()) == {"agrees"}
    assert verdicts("single-plane-weights")["X.angle"] == "wrong"
    assert verdicts("single-plane-small") == {"X.mass": "agrees", "X.angle": "imprecise"}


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
    assert_results(solution, {"X.mass": 4 * 0.45359237, "X.angle": 270})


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
    assert_results(polygon.solve(case), {"X.mass": -1, "X.angle": 30})
    assert_results(polygon.solve(rotor(A=(-2, 0.1, 30), X=("?", 0.2, "?"))), {"X.mass": 1, "X.angle": 30})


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
    assert_results(solution, {f"unbalance.{name}": value for name, value in expected.items()})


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
        (rotor(**{f"m{k}": (1, 1, k) for k in range(41)}), "limit of 40"),
    ],
)
def test_refusals_speak_of_the_problem(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
