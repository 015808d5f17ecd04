"""The motion of mechanisms against closed forms, finite differences and independent values."""

import copy
import csv
import math
from pathlib import Path

import numpy as np
import pytest
from chains import scattered
from hypothesis import given
from hypothesis import strategies as st
from printed import apart, faults, pages, polar
from references import assert_results, bundled, verdicts

import polygon

REFERENCE = {
    "four-bar-velocity": {"C.velocity": 0.38277, "DC.omega": -4.7846},
    "four-bar-accelerating": {"BC.omega": 6.0193, "C.acceleration": 30.783, "BC.alpha": 38.019, "DC.alpha": 77.452},
    "slider-crank-motion": {
        **{"P.velocity": 3.9306, "P.acceleration": 105.29, "G.velocity": 3.9954, "G.acceleration": 117.31},
        **{"CP.omega": 5.6425, "CP.alpha": -171.55, "OC.angle": 135},
        **{"klein.velocity": 3.9306, "klein.acceleration": 105.29, "klein.omega": 5.6425, "klein.alpha": -171.55},
    },
    "rubbing-speeds": {
        "P.velocity": 7.8613,
        "O.rubbing_velocity": 0.47124,
        "C.rubbing_velocity": 0.66705,
        "P.rubbing_velocity": 0.050782,
    },
    "slotted-lever": {
        **{"OR.omega": 1.0172, "OR.alpha": 1.4320, "B.coriolis": 1.3985},
        **{"S.velocity": 1.2755, "S.acceleration": 2.3480},
    },
    # x = r cos θ
    "scotch-yoke": {
        "Y.velocity": 0.4 * math.pi * math.sin(math.radians(40)),
        "Y.acceleration": 1.6 * math.pi**2 * math.cos(math.radians(40)),
    },
    # x² + y² = l², so ẏ = −x ẋ / y and ÿ = −(ẋ² + ẏ²) / y
    "trammel": {"B.velocity": 1.5, "B.velocity.angle": 270, "B.acceleration": 6.25 / 0.4, "AB.omega": 5},
}


def four_bar(frame, crank, coupler, rocker, angle, side="upper", **more):
    return {
        "kind": "linkage",
        "units": {"length": "m"},
        "frame": {"A": [0, 0], "D": [frame, 0]},
        "links": {"AB": crank, "BC": coupler, "DC": rocker},
        "driver": {"link": "AB", "angle": angle, "speed": "10 rad/s"},
        "assembly": {"C": side} if side else {},
    } | more


def slider_crank(crank, rod, angle, offset=0, **driver):
    return {
        "kind": "linkage",
        "units": {"length": "m"},
        "frame": {"O": [0, 0]},
        "links": {"OA": crank, "AB": rod},
        "sliders": {"B": {"through": [0, offset], "angle": 0}},
        "driver": {"link": "OA", "angle": angle, "speed": "10 rad/s"} | driver,
        "assembly": {"B": "right"},
    }


def turned(name, angle):
    case = bundled(name, measured=None)
    return case | {"driver": case["driver"] | {"angle": angle}}


def vector(solution, name):
    return polar(solution[name].graphical, solution[f"{name}.angle"].graphical)


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    assert_results(polygon.solve(polygon.example(name)), REFERENCE[name])


@pytest.mark.parametrize("name", [name for name in REFERENCE if "measured" in bundled(name)])
def test_no_printed_answer_is_called_wrong(name):
    assert "wrong" not in verdicts(name).values()


def test_strokes_and_time_ratios():
    for name, expected in {
        "slotted-lever": {
            "S.time_ratio": 1.6480,
            "S.stroke": 2 * 1.3 * 3 / 8,
            "OR.swing": 2 * math.degrees(math.asin(3 / 8)),
        },
        "whitworth": {"S.time_ratio": 2, "S.stroke": 0.14},
    }.items():
        assert_results(polygon.solve(polygon.example(name)), expected, calculated=expected)


@pytest.mark.parametrize("batch", range(8))
def test_random_chains_agree_with_finite_differences(batch):
    for seed in range(20 * batch, 20 * batch + 20):
        chain = scattered(seed)
        solution, driver, step = polygon.solve(chain.case), chain.case["driver"], 1e-4
        still = {"link": "OA"}
        near = [
            polygon.solve(chain.case | {"driver": still | {"angle": driver["angle"] + math.degrees(k * step)}})
            for k in (-1, 1)
        ]
        for name, at in chain.points.items():
            if name not in chain.case["frame"]:
                assert abs(complex(solution[f"{name}.x"].graphical, solution[f"{name}.y"].graphical) - at) < 1e-9, seed
                before, after = (complex(s[f"{name}.x"].analytical, s[f"{name}.y"].analytical) for s in near)
                slope, bend = (after - before) / (2 * step), (after - 2 * at + before) / step**2
                assert vector(solution, f"{name}.velocity") == pytest.approx(slope * driver["speed"], 1e-5, 1e-6), seed
                acceleration = bend * driver["speed"] ** 2 + slope * driver["acceleration"]
                assert vector(solution, f"{name}.acceleration") == pytest.approx(acceleration, 1e-3, 1e-3), seed
        assert faults(polygon.draw(solution)) == [], seed


@pytest.mark.parametrize("seed", range(30))
def test_instant_centres_of_random_chains(seed):
    solution = polygon.solve(scattered(seed).case, show=["centres"])
    results = solution.answers[0].results
    assert "I12.x" in results and not any("Kennedy" in warning for warning in solution.warnings)
    assert faults(polygon.draw(solution)) == []


def test_a_couplers_centre_is_where_its_cranks_meet():
    solution = polygon.solve(four_bar(4, 2**0.5, 2, 2**0.5, 45), show=["centres"])
    assert_results(solution, {"I13.x": 2, "I13.y": 2})
    assert any("I24 at ∞" in text for page in pages(polygon.draw(solution)) for text in page.texts)


@given(st.integers(0, 10**6), st.floats(0, 360), st.floats(0.05, 20), st.floats(0.1, 10))
def test_turning_rescaling_and_hurrying_a_chain(seed, turn, scale, hurry):
    chain, spin = scattered(seed, 1), polar(scale, turn)
    case, moved = chain.case, copy.deepcopy(chain.case)
    for place in [*moved["frame"].values(), *(s["through"] for s in moved["sliders"].values() if "through" in s)]:
        place[:] = (complex(*place) * spin).real, (complex(*place) * spin).imag
    moved["links"] = {name: length * scale for name, length in case["links"].items()}
    for entry in [*moved["points"].values(), *moved["sliders"].values(), moved["driver"]]:
        entry.update({key: entry[key] * scale for key in ("at", "offset") if key in entry})
        entry.update({key: entry[key] + turn for key in ("angle", "slot") if key in entry})
    moved["driver"].update(
        speed=case["driver"]["speed"] * hurry, acceleration=case["driver"]["acceleration"] * hurry**2
    )
    ways = {"upper": 1j, "lower": -1j, "right": 1, "left": -1}
    before, point = polygon.solve(case), list(chain.points)[-1]
    point = "A" if point in case["frame"] else point
    tries = []
    for word in ways:  # which word names the same assembly changes with the turn
        try:
            tries.append(polygon.solve(moved | {"assembly": dict.fromkeys(case["assembly"], word)}))
        except polygon.CaseError as error:
            assert "neither of its two positions" in str(error)
    expected = vector(before, f"{point}.acceleration") * spin * hurry**2
    assert any(vector(after, f"{point}.acceleration") == pytest.approx(expected, 1e-6) for after in tries)


def test_mirroring_reverses_every_rotation():
    upper = polygon.solve(four_bar(5, 2, 6, 4, 50))
    lower = polygon.solve(
        four_bar(5, 2, 6, 4, -50, "lower") | {"driver": {"link": "AB", "angle": -50, "speed": "10 rad/s cw"}}
    )
    for name in ("BC.omega", "DC.omega", "BC.alpha", "DC.alpha", "C.y"):
        assert lower[name].graphical == pytest.approx(-upper[name].graphical)


@pytest.mark.parametrize(("angle", "acceleration"), [(0, 100 * 1.25), (180, 100 * 0.75), (90, 100 / 15**0.5)])
def test_dead_centres_and_the_square_crank(angle, acceleration):
    solution = polygon.solve(slider_crank(1, 4, angle), show=["klein", "centres"])
    assert_results(
        solution, {"B.velocity": 10 * (angle == 90), "B.acceleration": acceleration, "klein.acceleration": acceleration}
    )
    assert faults(polygon.draw(solution, steps=True)) == []
    assert not any(
        text.startswith("I34,") and text.endswith(" on")
        for page in pages(polygon.draw(solution))
        for text in page.texts
    )


@pytest.mark.parametrize("angle", [90, 270])
def test_a_slot_through_both_pivots(angle):
    solution = polygon.solve(turned("slotted-lever", angle))
    crank = 0.3 * math.sin(math.radians(angle))
    assert_results(solution, {"OR.omega": 4 * math.pi / 3 * crank / (0.8 + crank), "OR.alpha": 0, "B.coriolis": 0})
    assert faults(polygon.draw(solution)) == []


@pytest.mark.parametrize(
    ("start", "speed", "offset", "expected"),
    [("TDC", "1 rpm cw", 0, 330), ("outer dead centre", "1 rpm", 0, 210), ("inner", "1 rpm", 3, 30 + 36.87)],
)
def test_angles_past_a_dead_centre(start, speed, offset, expected):
    case = slider_crank(1, 4, 30, offset, speed=speed, **{"from": start})
    assert apart(polygon.solve(case)["OA.angle"].analytical, expected) < 0.01


def test_a_ruler_reads_the_velocity_and_acceleration_diagrams():
    page = pages(polygon.draw(polygon.example("slotted-lever")))[0]
    velocities, accelerations = page.vectors("velocity"), page.vectors("acceleration")
    assert abs(velocities["S"] + 1.2755 / page.scale("velocity")) < 0.05
    assert abs(accelerations["B coriolis"]) == pytest.approx(1.3985 / page.scale("acceleration"), abs=0.05)
    assert abs(page.vectors("space")["OR"]) == pytest.approx(1.3 / page.scale("space"), abs=0.05)


def test_an_assembly_left_open_is_reported():
    assert "the upper one is taken" in polygon.solve(four_bar(5, 2, 6, 4, 50, None)).warnings[0]


TRIAD = four_bar(5, 1, 3, 3, 40, None) | {
    "frame": {"A": [0, 0], "D": [5, 0], "G": [3, 5]},
    "links": {"AB": 1, "BC": 3, "CE": 1, "DE": 3, "GF": 3},
    "points": {"F": {"on": "CE", "at": 0.5, "offset": 1}},
}


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (four_bar(0.5, 0.4, 1, 0.75, 10), r"driver.angle: .*only 29\.69° to 330\.31°"),
        (slider_crank(2, 1, 90), "only 150° to 210° or 330° to 30°"),
        (four_bar(9, 1, 1, 1, 0), "cannot meet at any position"),
        (four_bar(4, 3, 2, 3, 90), "singular: BC and DC are in line"),
        (slider_crank(2, 1, 30), "singular: AB is square to the guide"),
        (four_bar(5, 2, 6, 4, 50, links={"AB": 2, "BC": 3, "CE": 3, "DE": 4}), "mobility of 2"),
        (four_bar(5, 2, 6, 4, 50, links={"AB": 2, "BC": 6, "DC": 4, "AC": 5}), "mobility of 0"),
        (TRIAD, "cannot be built two links at a time"),
        (four_bar(5, 2, 6, 4, 50, links={"crank": 2}), "links.crank: a link is named by its two points"),
        (four_bar(5, 2, 6, 4, 50, driver={"link": "BC", "angle": 0}), "must have one point in"),
        (four_bar(5, 2, 6, 4, 50, show=["klein"]), "show: this needs a crank, a connecting rod"),
        (slider_crank(1, 4, 30) | {"assembly": {"B": "upper"}}, 'assembly.B: .*"left" or "right"'),
        (four_bar(5, 2, -6, 4, 50), "links.BC.length: this must be more than zero"),
    ],
)
def test_refusals_name_the_cause(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)


def test_a_sweep_follows_the_closed_form():
    swept = polygon.sweep(slider_crank(1, 3, 20, speed="10 rad/s cw"), 720)
    angle = np.radians(20 - np.arange(720) / 2)
    assert swept["B.x"] == pytest.approx(np.cos(angle) + np.sqrt(9 - np.sin(angle) ** 2))
    assert swept["AB.omega"] == pytest.approx(10 * np.cos(angle) / np.sqrt(9 - np.sin(angle) ** 2))


@pytest.mark.parametrize("seed", range(40))
def test_a_sweep_keeps_its_lengths_and_never_jumps(seed):
    case = scattered(seed).case
    swept = polygon.sweep(case, 4000)
    assert all(np.isfinite(column).all() for column in swept.columns.values())

    def path(point):
        return (
            complex(*case["frame"][point]) if point in case["frame"] else swept[f"{point}.x"] + 1j * swept[f"{point}.y"]
        )

    for link, length in case["links"].items():
        assert np.abs(path(link[0]) - path(link[1])) == pytest.approx(length)
        assert np.abs(np.diff(np.unwrap(np.radians(swept[f"{link}.angle"])))).max() < 0.25


def test_a_parallelogram_stays_one_through_its_change_points():
    swept = polygon.sweep(four_bar(4, 1, 4, 1, 45))
    assert swept["DC.omega"] == pytest.approx(np.full(358, 10))
    assert "singular or locked at 180° and 0°" in swept.warnings[-1]


def test_a_rocking_crank_is_swept_over_its_range(run):
    swept = polygon.sweep(four_bar(0.5, 0.4, 1, 0.75, 120))
    assert "from 29.69° to 330.31°" in swept.warnings[0]
    assert 29.69 < swept["AB.angle"].min() < 30.5 and 329.5 < swept["AB.angle"].max() < 330.31
    assert faults(swept.sheet()) == []


def test_the_sweep_command_writes_a_table_and_graphs(run):
    assert run("sweep", polygon.example("scotch-yoke"), "--positions", 36).exit_code == 0
    rows = list(csv.DictReader(Path("scotch-yoke-sweep.csv").read_text().splitlines()))
    assert (len(rows), rows[5]["OB.angle (deg)"], float(rows[14]["Y.x (mm)"])) == (36, "90", -100)
    assert 'data-diagram="velocity-graph"' in Path("scotch-yoke-sweep.svg").read_text(encoding="utf-8")
    assert "no cycle to sweep" in run("sweep", polygon.example("two-plane")).stderr
