"""Forces on one body."""

import math
import random

import numpy as np
import pytest
from audit import faults_of
from hypothesis import given
from hypothesis import strategies as st
from printed import faults, polar
from references import assert_results, bundled

import polygon
from polygon.basics.errors import DisagreementError
from polygon.topics.forces import relations as r
from polygon.working.expressions import sigma
from polygon.working.functions import sin
from polygon.working.relations import Relation

ROLLER = 1000 * (20 * 2 + 30 * math.sin(math.pi / 3) * 4.5 + 10 * 6.5) / 8
PIN = -(polar(30e3, 270) + polar(30e3, 240) + polar(ROLLER, 90))
FOUR = polar(200, 0) + polar(150, 50) + polar(250, 120) + polar(100, 215)
REFERENCE = {
    "four-force-member": {"P.force": 706.68, "Q.force": -129.33, "R.force": 418.01},
    "funicular-resultant": {
        **{"resultant.force": 287.06, "resultant.angle": 86.32, "resultant.x": 0.37885},
        "resultant.y": -0.37885 * math.tan(math.radians(86.319)),
        "resultant.moment": 0.4 * polar(150, 60).imag + polar(80, 135).imag,
    },
    "beam-reactions": {"Roller.force": ROLLER, "Pin.force": abs(PIN), "Pin.angle": np.angle(PIN, deg=True)},
    "concurrent-forces": {
        **{"resultant.force": abs(FOUR), "resultant.angle": np.angle(FOUR, deg=True)},
        **{"equilibrant.force": abs(FOUR), "equilibrant.angle": np.angle(-FOUR, deg=True)},
    },
}


def cross(a, b):
    return (a.conjugate() * b).imag


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    assert_results(polygon.solve(polygon.example(name)), REFERENCE[name])


def body(couples=None, **forces):
    entries = {name: dict(zip(("force", "angle", "at"), values, strict=False)) for name, values in forces.items()}
    units = {"force": "N", "length": "m", "couple": "N m"}
    return {"kind": "forces", "units": units, "forces": entries, "couples": couples or {}}


HIDDEN = [
    ["A.force", "A.angle", "B.force"],
    ["A.force", "B.force", "C.force"],
    ["A.force", "A.angle", "B.angle"],
    ["A.force", "B.force", "C.angle"],
    ["A.force", "B.angle", "C.angle"],
    ["A.force", "A.angle", "M.couple"],
    ["A.angle", "B.angle", "M.couple"],
    ["A.force", "B.force"],
    ["A.force", "A.angle"],
    ["M.couple"],
]


@pytest.mark.parametrize("hidden", HIDDEN, ids=" ".join)
def test_random_bodies_give_back_what_was_hidden(hidden):
    for seed in range(12):
        chance = random.Random(seed)
        vectors = [polar(chance.uniform(50, 300), chance.uniform(0, 360)) for _ in range(chance.randint(2, 5))]
        vectors.insert(0, -sum(vectors))
        points = [complex(chance.uniform(0, 4), chance.uniform(0, 3)) for _ in vectors]
        couple = -sum(map(cross, points, vectors))
        if seed % 2 and "M.couple" not in hidden:
            points[0], couple = points[0] - 1j * couple * vectors[0] / abs(vectors[0]) ** 2, 0
        truth = {"M.couple": couple}
        for name, each in zip("ABCDEF", vectors, strict=False):
            truth |= {f"{name}.force": abs(each), f"{name}.angle": math.degrees(np.angle(each)) % 360}
        shown = truth | dict.fromkeys(hidden, "?")
        forces = {
            n: (shown[f"{n}.force"], shown[f"{n}.angle"], [p.real, p.imag])
            for n, p in zip("ABCDEF", points, strict=False)
        }
        if len(vectors) == 3 and not couple and len(hidden) == 3 and "C" in hidden[2]:
            continue  # three forces in equilibrium are concurrent, which leaves these unknowns open
        solution = polygon.solve(body({"M": shown["M.couple"]} if couple else None, **forces))
        assert any(
            all(a[name].analytical == pytest.approx(truth[name]) for name in hidden) for a in solution.answers
        ), seed
        assert faults(polygon.draw(solution)) == [], seed
        assert faults_of(solution.answers[0]) == [], seed


@given(st.floats(0, 360), st.floats(-5, 5), st.floats(0.1, 10))
def test_a_resultant_turns_shifts_and_scales_with_its_forces(turn, shift, factor):
    forces = {}
    for name, (size, angle, x) in {"P": (100, 90, 0), "Q": (150, 60, 0.4), "R": (80, 135, 1)}.items():
        at = polar(x + shift, turn)
        forces[name] = (size * factor, angle + turn, [at.real, at.imag])
    moment = factor * 287.06 * math.sin(math.radians(86.32)) * (0.37885 + shift)
    solution = polygon.solve(body(**forces))
    assert_results(solution, {"resultant.force": 287.06 * factor, "equilibrant.angle": 266.32 + turn})
    assert solution["resultant.moment"].graphical == pytest.approx(moment, abs=0.1 * factor)


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        (body(P=(3, 0), Q=(4, 90)), {"resultant.force": 5, "equilibrant.angle": 233.13}),
        (body(W=(10, 270), P=("?", 30), Q=("?", 150)), {"P.force": 10, "Q.force": 10}),
        (body(P=(10, 270, [1, 0]), Q=(30, 270, [5, 0])), {"resultant.force": 40, "resultant.x": 4}),
        (body(P=(10, 90, [3, 0]), Q=(10, 270, [1, 0])), {"resultant.force": 0, "resultant.couple": 20}),
        (body({"M": 20}, P=(10, 90, [1, 0])), {"resultant.x": 3}),
        (body(W=(12, 270, [1, 0]), A=("?", 90, [0, 0]), B=("?", 90, [4, 0])), {"A.force": 9, "B.force": 3}),
        (body({"M": 8}, A=("?", 90, [0, 0]), B=("?", 90, [4, 0])), {"A.force": 2, "B.force": -2}),
        (body({"M": "?"}, W=(5, 270, [2, 0]), A=("?", "?", [0, 0])), {"M.couple": 10, "A.force": 5, "A.angle": 90}),
        (body(P=(5, 45, [1, 1]), A=("?", "?", [0, 0])), {"A.force": 5, "A.angle": 225}),
        (body(W=(8, 270, [1, 2]), N=("?", 180, [2, 4]), A=("?", "?", [0, 0])), {"N.force": 2, "A.force": 68**0.5}),
    ],
)
def test_bodies_with_answers_by_hand(case, expected):
    solution = polygon.solve(case)
    has_one_load = list(case["forces"])[1:] == ["A"]  # the pin's force is then only that load reversed
    assert_results(solution, expected, calculated=["A.force", "A.angle"] if has_one_load else [])
    assert faults(polygon.draw(solution, steps=True)) == []


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (body(W=(5, 270, [1, 0]), A=("?", "?", [0, 0]), B=("?", "?", [4, 0])), "indeterminate: it has 4 unknowns"),
        (
            body(W=(5, 270, [1, 0]), **{n: ("?", 90, [x, 0]) for n, x in zip("ABC", (0, 2, 4), strict=True)}),
            "indeterminate",
        ),
        (body(W=(5, 240, [1, 0]), A=("?", 90, [0, 0]), B=("?", 90, [4, 0])), "impossible.*2.5 N"),
        (body(W=(5, 270, [1, 0]), A=("?", "?", [0, 0])), "impossible.*a moment of 5 N·m"),
        (body(W=(5, 270, [1, 0]), A=("?", "?", [0, 0]), B=("?", 0, [4, 0])), "impossible"),
        (body(W=(10, 270), P=(3, "?"), Q=(4, "?")), "W is longer than P and Q together"),
    ],
)
def test_bodies_that_statics_cannot_settle(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)


U = "?"
ROUTES = {
    "concurrency": body(W=(8, 270, [1, 2]), N=(U, 180, [2, 4]), A=(U, U, [0, 0])),
    "parallel supports": body(W=(12, 270, [1, 0]), V=(6, 270, [3, 0]), A=(U, 90, [0, 0]), B=(U, 90, [4, 0])),
    "a couple on the funicular": body({"M": 6}, W=(12, 250, [1, 0]), A=(U, U, [0, 0]), B=(U, 60, [4, 0])),
    "a couple alone": body({"M": 8}, A=(U, U, [0, 0]), B=(U, 70, [4, 0])),
    "a cantilever": body({"M": U}, W=(5, 270, [2, 0]), P=(4, 300, [3, 0]), A=(U, U, [0, 0])),
    "one negative load": body({"M": U}, W=(-5, 60, [2, 0]), A=(U, U, [0, 0])),
    "a tangent": body(W=(10, 270, [1, 0]), T=(8, U, [3, 1]), A=(U, U, [0, 0])),
    "two sizes": body(W=(10, 270), P=(U, 20), Q=(U, 130)),
    "two sizes, one level": body(W=(10, 270), P=(U, 180), Q=(U, 40)),
    "a size and a direction": body(W=(10, 270), P=(12, U), Q=(U, 20)),
    "two directions": body(W=(10, 270), P=(7, U), Q=(8, U)),
    "one size": body(P=(3, 0), Q=(4, 90), S=(U, 233)),
    "one direction": body(P=(3, 0), Q=(4, 90), S=(5, U)),
    "no route": body(W=(10, 270, [1, 1]), A=(U, 90, [0, 0]), B=(6, U, [3, 0]), C=(5, U, [2, 2])),
    "parallel, and a direction": body(W=(10, 260, [1, 1]), A=(U, 90, [0, 0]), B=(U, 90, [3, 0]), C=(5, U, [2, 2])),
    "a resultant couple": body({"M": 15}, P=(10, 90, [3, 0]), Q=(10, 270, [1, 0])),
    "couples only": body({"M": 15, "N": -4}, P=(0, 90, [3, 0])),
    "one force": body({"M": 20}, P=(-10, 50, [1, 0])),
    "both intercepts": body(P=(10, 100, [2, 0]), Q=(10, 160, [0, 2])),
    "far from the origin": body(P=(10, 20, [53, 10]), Q=(10, 70, [51, 11])),
}


@pytest.mark.parametrize("route", ROUTES)
def test_every_route_is_honest_and_clean(route):
    solution = polygon.solve(ROUTES[route], everything=True)
    assert faults(polygon.draw(solution)) == []
    for answer in solution.answers:
        assert faults_of(answer) == []
        is_searched = any("a root of" in line.formula for line in answer.working)
        assert is_searched == (route == "no route")
    for name in solution.answers[0].results:
        assert faults_of(polygon.solve(ROUTES[route] | {"ask": [name]}).answers[0]) == [], name


@pytest.mark.parametrize("route", [name for name, case in ROUTES.items() if "'?'" in str(case)])
def test_every_solution_is_in_equilibrium(route):
    case = ROUTES[route]
    for answer in polygon.solve(case).answers:
        found = {name: result.analytical for name, result in answer.results.items()}
        force, moment = 0, sum(found.get(f"{name}.couple", value) for name, value in case["couples"].items())
        for name, own in case["forces"].items():
            vector = polar(found.get(f"{name}.force", own["force"]), found.get(f"{name}.angle", own["angle"]))
            force, moment = force + vector, moment + cross(complex(*own.get("at", [])), vector)
        assert abs(force) + abs(moment) < (0.02 if route == "one size" else 1e-8)


def test_intercepts_are_measured_on_the_paper_and_derived_beyond_it():
    near, far = (polygon.solve(ROUTES[route]) for route in ("both intercepts", "far from the origin"))
    p, q = polar(10, 100), polar(10, 160)
    moment = cross(2, p) + cross(2j, q)
    assert_results(near, {"resultant.x": moment / (p + q).imag, "resultant.y": -moment / (p + q).real})
    p, q = polar(10, 20), polar(10, 70)
    moment = cross(53 + 10j, p) + cross(51 + 11j, q)
    assert_results(far, {"resultant.x": moment / (p + q).imag, "resultant.moment": moment})
    assert [each["resultant.y"].basis for each in (near, far)] == ["measured", "derived"]
    assert near["resultant.moment"].basis == "derived"


def test_a_lone_force_is_not_measured_back():
    assert polygon.solve(ROUTES["one force"])["resultant.force"].basis == "given"
    solution = polygon.solve(ROUTES["one negative load"])
    expected = {"A.force": 5, "A.angle": 60, "M.couple": 5 * 3**0.5}
    assert_results(solution, expected, calculated=["A.force", "A.angle"])


def test_a_slightly_skew_load_on_parallel_supports_is_solved_with_a_warning():
    solution = polygon.solve(body(W=(12, 270.3, [1, 2]), A=(U, 90, [0, 0]), B=(U, 90, [4, 0])))
    assert_results(solution, {"B.force": -cross(1 + 2j, polar(12, 270.3)) / 4})
    assert "over-determine" in solution.warnings[0]


def test_the_calculation_takes_moments_and_then_resolves():
    lines = polygon.solve(polygon.example("beam-reactions")).answers[0].working
    symbols = [line.formula.split(" = ")[0] for line in lines]
    assert symbols[:5] == ["ΣM", "d_Roller", "F_Roller", "ΣF_x", "ΣF_y"]
    assert [line.result for line in lines if line.result] == [
        "Roller.force",
        "Pin.force.x",
        "Pin.force.y",
        "Pin.force",
        "Pin.angle",
    ]


def test_only_what_is_asked_is_worked():
    def method(name, *ask):
        answer = polygon.solve(bundled(name, ask=list(ask))).answers[0]
        return " ".join([*answer.method, *(line.formula for line in answer.working)])

    size = method("funicular-resultant", "resultant.force")
    assert not any(word in size for word in ("pole", "string", "equilibrant", "M_O", "α"))
    assert "pole" in method("funicular-resultant", "resultant.x")
    assert "perpendicular" not in method("funicular-resultant", "resultant.x")
    assert "ΣF_x" not in method("beam-reactions", "Roller.force")


@pytest.mark.parametrize("route", ["concurrency", "no route"])
def test_a_wrong_equation_is_caught(monkeypatch, route):
    monkeypatch.setattr(r, "VERTICAL_PARTS", Relation("Planted", r.SUM_Y, 0.9 * sigma(r.FORCE * sin(r.ANGLE))))
    with pytest.raises(DisagreementError):
        polygon.solve(ROUTES[route])


@pytest.mark.parametrize(
    ("name", "result", "reading", "words"),
    [
        ("beam-reactions", "Roller.force", "19.61 kN", "R was left out"),
        ("concurrent-forces", "resultant.angle", 251.9, "equilibrant were confused"),
    ],
)
def test_typical_mistakes(name, result, reading, words):
    (judged,) = polygon.solve(bundled(name, measured={result: reading})).readings
    assert words in judged.diagnosis
