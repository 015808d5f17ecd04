"""Force analysis of linkages and of single bodies."""

import math
import random

import numpy as np
import pytest
from chains import scattered
from hypothesis import given
from hypothesis import strategies as st
from printed import faults, pages, polar
from references import assert_results, bundled, verdicts

import polygon

REFERENCE = {
    "four-bar-one-load": {
        **{"AB.torque": -18.694, "C.force": 47.247, "D.force": 62.708, "BC.omega": 3.8396, "DC.omega": 6.8291},
    },
    "slider-crank-load": {"OA.torque": -153.59, "A.force": 2038.1, "B.force": 2038.1, "B.normal": 392.23},
    "four-bar-three-loads": {
        **dict.fromkeys(["AB.torque", "AB.torque.superposition", "AB.torque.virtual_work"], 24.937),
        **{"load1.torque": -6.0696, "load2.torque": 18.031, "load3.torque": 12.975},
    },
    "four-bar-couples": {"AB.torque": -13.995, "load1.torque": 2.4572, "load2.torque": -16.453},
    "slider-crank-friction": {
        **{"OA.torque": -171.44, "A.force": 1978.7, "OA.torque.virtual_work": -192.82, "efficiency": 171.44 / 192.82},
    },
    "four-bar-inertia": {
        **{"AB.torque": 55.611, "BC.inertia_force": 400.65, "BC.inertia_offset": 0.059395},
        **{"DC.inertia_force": 169.36, "DC.inertia_offset": 0.071612},
    },
    "four-force-member": {"P.force": 706.68, "Q.force": -129.33, "R.force": -418.01},
    "funicular-resultant": {"resultant.force": 287.06, "resultant.angle": 86.32, "resultant.x": 0.37885},
    "beam-reactions": {"Roller.force": 1000 * (20 * 2 + 30 * math.sin(math.pi / 3) * 4.5 + 10 * 6.5) / 8},
    # T = F r sin(θ + φ) / cos φ, where sin φ = r sin θ / l
    "press-force": {"load1.force": 1200 * math.cos(0.16462) / math.sin(math.radians(35) + 0.16462)},
}


def vector(solution, name):
    return polar(solution[name].graphical, solution[f"{name}.angle"].graphical)


def cross(a, b):
    return (a.conjugate() * b).imag


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    assert_results(polygon.solve(polygon.example(name)), REFERENCE[name])
    assert "wrong" not in verdicts(name).values()


def test_friction_at_the_guide_alone():
    assert_results(polygon.solve(bundled("slider-crank-friction", pins=None)), {"OA.torque": -187.31})


def test_the_sheet_names_each_member_and_a_ruler_reads_its_polygon():
    printed = pages(polygon.draw(polygon.example("four-bar-one-load")))
    texts = " ".join(text for page in printed for text in page.texts)
    for words in ("(BC): two-force member", "(DC): three-force member", "two forces and a couple", "h = 396"):
        assert words in texts
    page = next(page for page in printed if any(g.get("data-diagram") == "force-polygon" for g in page.diagrams))
    assert abs(page.vectors("force-polygon")["F14"]) == pytest.approx(62.708 / page.scale("force-polygon"), abs=0.05)


def test_parallel_forces_are_resolved_along_and_across_the_link():
    coupler = polygon.solve(polygon.example("four-bar-one-load"))["BC.angle"].analytical
    solution = polygon.solve(
        bundled("four-bar-one-load", loads=[{"at": "E", "force": "75 N", "angle": coupler}], measured=None)
    )
    assert_results(solution, {"C.force": 75 * 350 / 750, "D.force": 75 * 400 / 750})
    assert any("along and across" in step for step in solution.answers[0].method)


def test_two_loads_on_one_link_make_a_four_force_member():
    case = bundled("four-bar-one-load", measured=None)
    case["points"]["F"] = {"on": "DC", "at": 600}
    case["loads"].append({"at": "F", "force": "50 N", "angle": 110})
    assert any("auxiliary line" in step for step in polygon.solve(case).answers[0].method)


def loaded(seed, friction):
    chain, chance = scattered(seed), random.Random(f"load {seed}")
    case, moving = chain.case, [name for name in chain.points if name not in chain.case["frame"]]
    case["loads"] = [
        {"at": chance.choice(moving), "force": chance.uniform(20, 200), "angle": chance.uniform(0, 360)}
        if chance.random() < 0.7
        else {"on": chance.choice(list(case["links"])), "couple": chance.uniform(-40, 40)}
        for _ in range(chance.randint(1, 3))
    ]
    if seed % 3 == 0:
        case["gravity"] = seed % 2 == 0
        case["links"] = {name: {"length": size, "mass": chance.uniform(0.5, 3)} for name, size in case["links"].items()}
        for slider in case["sliders"].values():
            slider["mass"] = chance.uniform(0.5, 3)
    if friction:
        joints = [
            name.split(".")[0]
            for name in polygon.solve(case).answers[0].results
            if name.count(".") == 1 and name.endswith(".force")
        ]
        case["pins"] = {name: {"diameter": 0.04, "friction": 0.1} for name in joints}
        for slider in case["sliders"].values():
            slider["friction"] = 0.08
    return chain


@pytest.mark.parametrize("batch", range(6))
def test_random_loaded_chains_balance_their_power(batch):
    """Solving holds the polygons and virtual work against the matrix method; this holds all three against energy."""
    for seed in range(15 * batch, 15 * batch + 15):
        case = loaded(seed, friction=False).case
        solution = polygon.solve(case)
        power = solution["OA.torque"].graphical * case["driver"]["speed"]
        for load in case["loads"]:
            if "at" in load:
                power += (polar(load["force"], -load["angle"]) * vector(solution, f"{load['at']}.velocity")).real
            else:
                power += load["couple"] * solution[f"{load['on']}.omega"].analytical
        weight = 9.81j * case.get("gravity", False)
        for name, link in case["links"].items():
            if isinstance(link, dict):
                v, a = (
                    sum(vector(solution, f"{end}.{what}") for end in name if end not in case["frame"]) / 2
                    for what in ("velocity", "acceleration")
                )
                spin = solution[f"{name}.omega"].analytical * solution[f"{name}.alpha"].analytical
                power -= link["mass"] * ((v.conjugate() * (a + weight)).real + link["length"] ** 2 / 12 * spin)
        for name, slider in case["sliders"].items():
            v, a = vector(solution, f"{name}.velocity"), vector(solution, f"{name}.acceleration")
            power -= slider.get("mass", 0) * (v.conjugate() * (a + weight)).real
        assert power == pytest.approx(0, abs=1e-5), seed
        assert faults(polygon.draw(solution)) == [], seed


@pytest.mark.parametrize("batch", range(6))
def test_friction_takes_exactly_the_power_that_it_rubs_away(batch):
    for seed in range(12 * batch, 12 * batch + 12):
        case = loaded(seed, friction=True).case
        solution = polygon.solve(case)
        results = solution.answers[0].results
        lost = (results["OA.torque"].graphical - results["OA.torque.virtual_work"].graphical) * case["driver"]["speed"]
        assert lost >= 0, seed
        if not any(name.count(".force.") and not name.endswith("force.angle") for name in results):
            pins = sum(
                results[f"{p}.force"].graphical * results[f"{p}.rubbing_velocity"].graphical for p in case["pins"]
            )
            guides = sum(
                result.graphical
                * results.get(name.replace("friction", "sliding_velocity"), results[f"{name[0]}.velocity"]).graphical
                for name, result in results.items()
                if name.endswith(".friction")
            )
            assert lost == pytest.approx(pins * math.sin(math.atan(0.1)) + guides, rel=1e-5), seed
        assert faults(polygon.draw(solution)) == [], seed


def test_every_link_of_a_four_bar_is_in_equilibrium():
    solution = polygon.solve(polygon.example("four-bar-three-loads"))
    at = {name: complex(solution[f"{name}.x"].graphical, solution[f"{name}.y"].graphical) for name in "BCEFG"} | {
        "A": 0j,
        "D": 1 + 0j,
    }
    force = {name: vector(solution, f"{name}.force") for name in "ABCD"}
    for acting, couple in (
        ({"A": force["A"], "B": -force["B"], "E": polar(80, 73.5)}, solution["AB.torque"].graphical),
        ({"B": force["B"], "C": -force["C"], "F": polar(144, 58)}, 0),
        ({"C": force["C"], "D": force["D"], "G": polar(60, 42)}, 0),
    ):
        assert abs(sum(acting.values())) < 1e-8
        assert sum(cross(at[name], each) for name, each in acting.items()) + couple == pytest.approx(0, abs=1e-8)


@pytest.mark.parametrize("friction", [False, True])
def test_the_unknown_load_is_the_one_that_gave_the_torque(friction):
    for seed in (1, 2, 4, 5, 7, 9):
        case = loaded(seed, friction).case
        load = case["loads"][0]
        key = "force" if "force" in load else "couple"
        case["driver"]["torque"] = polygon.solve(case)["OA.torque"].analytical
        size, load[key] = load[key], "?"
        assert polygon.solve(case)[f"load1.{key}"].graphical == pytest.approx(size, rel=1e-5), seed


def test_two_masses_stand_for_a_uniform_bar():
    solution = polygon.solve(polygon.example("four-bar-inertia"), show=["two-mass"])
    correction = 6 * 0.6**2 / 6 * solution["BC.alpha"].analytical
    assert_results(solution, {"BC.equivalent_length": 0.4, "BC.end_mass": 1.5, "BC.correction_couple": correction})


def test_inertia_does_no_net_work_over_a_cycle():
    swept = polygon.sweep(polygon.example("four-bar-inertia"), 720)
    assert swept["AB.torque"][0] == pytest.approx(55.611, rel=1e-4)
    assert abs(swept["AB.torque"].mean()) < 1e-9 * np.abs(swept["AB.torque"]).max()
    assert faults(swept.sheet()) == []


def test_a_sweep_with_friction_agrees_with_the_single_position():
    swept = polygon.sweep(polygon.example("slider-crank-friction"))
    assert (swept["OA.torque"][0], swept["A.force"][0]) == pytest.approx((-171.44, 1978.7), rel=1e-4)


def test_a_slider_can_drive():
    solution = polygon.solve(bundled("trammel", loads=[{"at": "B", "force": "100 N", "angle": 270}]))
    assert_results(solution, {"A.effort": -75, "A.normal": 100, "B.normal": 75})


def jammed():
    case = bundled("slider-crank-friction", pins=None)
    case["links"]["AB"], case["sliders"]["B"]["friction"], case["driver"]["speed"] = 105, 0.9, "1 rad/s cw"
    return case


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (jammed(), "friction locks the chain"),
        (bundled("press-force", driver={"link": "OA", "angle": 0, "torque": "5 N m"}), "does no work in this position"),
        (bundled("press-force", driver={"link": "OA", "angle": 30}), "driver.torque: .*give the torque"),
        (bundled("slider-crank-friction", driver={"link": "OA", "angle": 30}), "driver.speed: friction opposes"),
        (bundled("slider-crank-load", loads=[{"at": "Z", "force": "1 N", "angle": 0}]), r"loads\[1\].at"),
    ],
)
def test_linkage_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)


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
    assert_results(solution, expected)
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


def test_masses_that_have_no_effect_are_warned_of():
    solution = polygon.solve(
        bundled(
            "four-bar-one-load",
            links={"AB": 400, "BC": {"length": 1000, "mass": "2 kg"}, "DC": 750},
            driver={"link": "AB", "angle": 120},
        )
    )
    assert any("masses have no effect" in warning for warning in solution.warnings)
