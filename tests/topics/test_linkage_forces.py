"""The forces of linkages."""

import math
import random

import numpy as np
import pytest
from audit import faults_of
from chains import scattered
from printed import faults, pages, polar
from references import assert_results, bundled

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
    # T = F r sin(θ + φ) / cos φ, where sin φ = r sin θ / l
    "press-force": {"load1.force": 1200 * math.cos(0.16462) / math.sin(math.radians(35) + 0.16462)},
}


def vector(solution, name):
    return polar(solution[name].analytical, solution[f"{name}.angle"].analytical)


def found(result):
    """By the construction, unless there is nothing to construct, as with a couple on the crank itself."""
    return result.analytical if result.basis == "calculated" else result.graphical


def cross(a, b):
    return (a.conjugate() * b).imag


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    assert_results(polygon.solve(polygon.example(name)), REFERENCE[name])


def test_friction_at_the_guide_alone():
    assert_results(polygon.solve(bundled("slider-crank-friction", pins=None)), {"OA.torque": -187.31})


def test_the_sheet_names_each_member_and_a_ruler_reads_its_polygon():
    printed = pages(polygon.draw(polygon.example("four-bar-one-load")))
    texts = " ".join(text for page in printed for text in page.texts)
    for words in ("(BC): two-force member", "(DC): three-force member", "two forces and a couple", "h1 = 396"):
        assert words in texts
    page = next(page for page in printed if any(g.get("data-diagram") == "force-polygon" for g in page.diagrams))
    assert abs(page.vectors("force-polygon")["F14"]) == pytest.approx(62.708 / page.scale("force-polygon"), abs=0.05)


def test_parallel_forces_are_held_by_moments():
    coupler = polygon.solve(polygon.example("four-bar-one-load"))["BC.angle"].analytical
    solution = polygon.solve(bundled("four-bar-one-load", loads=[{"at": "E", "force": "75 N", "angle": coupler}]))
    assert_results(solution, {"C.force": 75 * 350 / 750, "D.force": 75 * 400 / 750})
    assert any("take moments about D" in step for step in solution.answers[0].method)


def test_two_loads_on_one_link_make_a_four_force_member():
    case = bundled("four-bar-one-load")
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
        power = found(solution["OA.torque"]) * case["driver"]["speed"]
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
        assert faults_of(solution.answers[0]) == [], seed
        if seed % 5 == 0:  # drawing takes far longer than solving
            assert faults(polygon.draw(solution)) == [], seed


@pytest.mark.parametrize("batch", range(6))
def test_friction_takes_exactly_the_power_that_it_rubs_away(batch):
    for seed in range(12 * batch, 12 * batch + 12):
        case = loaded(seed, friction=True).case
        solution = polygon.solve(case)
        results = solution.answers[0].results
        lost = (found(results["OA.torque"]) - found(results["OA.torque.virtual_work"])) * case["driver"]["speed"]
        assert lost >= 0, seed
        if not any(name.count(".force.") and not name.endswith("force.angle") for name in results):
            pins = sum(found(results[f"{p}.force"]) * results[f"{p}.rubbing_velocity"].analytical for p in case["pins"])
            guides = sum(
                found(result)
                * results.get(name.replace("friction", "sliding_velocity"), results[f"{name[0]}.velocity"]).analytical
                for name, result in results.items()
                if name.endswith(".friction")
            )
            assert lost == pytest.approx(pins * math.sin(math.atan(0.1)) + guides, rel=1e-5), seed
        assert faults_of(solution.answers[0]) == [], seed
        if seed % 5 == 0:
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
    case["links"]["AB"], case["sliders"]["B"]["friction"], case["driver"]["sense"] = 105, 0.9, "cw"
    return case


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (jammed(), "friction locks the chain"),
        (bundled("press-force", driver={"link": "OA", "angle": 0, "torque": "5 N m"}), "does no work in this position"),
        (bundled("press-force", driver={"link": "OA", "angle": 30}), "driver.torque: .*give the torque"),
        (bundled("slider-crank-friction", driver={"link": "OA", "angle": 30}), "driver.sense: friction opposes"),
        (bundled("slider-crank-load", loads=[{"at": "Z", "force": "1 N", "angle": 0}]), r"loads\[1\].at"),
    ],
)
def test_linkage_refusals(case, words):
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


@pytest.mark.parametrize(
    ("name", "readings"),
    [
        ("four-bar-one-load", {"AB.torque": "18.78 N m cw", "C.force": "47.8 N"}),
        ("four-bar-three-loads", {"AB.torque": "24.32 N m ccw", "AB.torque.virtual_work": "24.1 N m ccw"}),
        ("slider-crank-load", {"A.force": "2.1 kN", "OA.torque": "157.5 N m cw"}),
    ],
)
def test_printed_readings_are_not_called_wrong(name, readings):
    checks = polygon.check(polygon.solve(polygon.example(name)), readings).readings
    assert len(checks) == 2
    assert "wrong" not in [check.verdict for check in checks]


def test_a_statics_question_gets_no_diagram_of_motion():
    def diagrams(**options):
        printed = pages(polygon.draw(polygon.solve(polygon.example("four-bar-one-load"), **options)))
        return {diagram.get("data-diagram") for page in printed for diagram in page.diagrams}

    assert "force-polygon" in diagrams()
    assert not {"velocity", "acceleration"} & diagrams()
    assert {"velocity", "acceleration"} <= diagrams(everything=True)


def test_friction_on_a_driving_slider_costs_what_the_equations_say():
    case = bundled("trammel", loads=[{"at": "B", "force": "100 N", "angle": 270}])
    case["sliders"]["A"]["friction"] = 0.1
    solution = polygon.solve(case, everything=True)
    # The guide of A bears the whole 100 N, so it adds 10 N to the 75 N, or takes them away.
    effort = abs(solution["A.effort"].graphical)
    assert abs(effort - 75) == pytest.approx(10)
    assert solution["efficiency"].graphical == pytest.approx(min(effort, 75) / max(effort, 75))
    assert faults_of(solution.answers[0]) == []


def test_a_question_on_friction_has_no_step_on_rubbing_velocity():
    method = polygon.solve(polygon.example("slider-crank-friction")).answers[0].method
    assert not any("rubs" in step for step in method)
