"""The motion of mechanisms against closed forms, finite differences and independent values."""

import copy
import csv
import math
from pathlib import Path

import numpy as np
import pytest
from audit import faults_of
from chains import scattered
from hypothesis import given
from hypothesis import strategies as st
from printed import apart, faults, pages, polar
from references import assert_results, bundled

import polygon
from polygon.basics.errors import DisagreementError
from polygon.basics.notation import Grid, plain
from polygon.drafting.marks import Label
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.analytical import loop_relations
from polygon.topics.linkage.motion.graphical import centres, images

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
# Nothing is drawn for these.
CALCULATED = ("OC.angle", "O.rubbing_velocity")
PRINTED = {
    "four-bar-velocity": {"C.velocity": "0.385 m/s", "DC.omega": "4.8 rad/s cw"},
    "four-bar-accelerating": {
        **{"BC.omega": "5.7 rad/s", "DC.omega": "6.1 rad/s cw", "C.acceleration": "29.6 m/s^2"},
        **{"BC.alpha": "37.8 rad/s^2", "DC.alpha": "73.9 rad/s^2"},
    },
    "slider-crank-motion": {
        **{"P.velocity": "4.0 m/s", "G.velocity": "4.1 m/s", "G.acceleration": "117 m/s^2"},
        **{"CP.omega": "5.67 rad/s", "CP.alpha": "171.67 rad/s^2"},
    },
    "rubbing-speeds": {"P.velocity": "8.15 m/s"},
    "slotted-lever": {"OR.omega": "1.015 rad/s"},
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
    case = bundled(name, ask=None)
    return case | {"driver": case["driver"] | {"angle": angle}}


def vector(solution, name):
    """As drawn, but for what is only calculated, such as the velocity of the crank pin."""
    parts = solution[name], solution[f"{name}.angle"]
    return polar(*(part.analytical if part.basis == "calculated" else part.graphical for part in parts))


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    assert_results(polygon.solve(polygon.example(name)), REFERENCE[name], calculated=CALCULATED)


@pytest.mark.parametrize("name", PRINTED)
def test_no_printed_answer_is_called_wrong(name):
    readings = polygon.solve(bundled(name, measured=PRINTED[name])).readings
    assert len(readings) == len(PRINTED[name])
    assert "wrong" not in {reading.verdict for reading in readings}


def test_strokes_and_time_ratios():
    for name, expected in {
        "slotted-lever": {
            "S.time_ratio": 1.6480,
            "S.stroke": 2 * 1.3 * 3 / 8,
            "OR.swing": 2 * math.degrees(math.asin(3 / 8)),
        },
        "whitworth": {"S.time_ratio": 2, "S.stroke": 0.14},
    }.items():
        assert_results(polygon.solve(polygon.example(name)), expected)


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


# Every way of giving a chain


# Without `ask`, a slotted link needs its length.
SLOTTED = {"oscillating-cylinder": {"AR": 340}, "rotary-engine": {"OR": 220}, "whitworth": {"OR": 170}}


def changed(name, driver=(), **tables):
    case = bundled(name, ask=None, statement=None, vary=None, show=None)
    case["links"] |= SLOTTED.get(name, {})
    case["driver"] = {key: value for key, value in (case["driver"] | dict(driver)).items() if value is not None}
    return case | tables


RELEASED = [
    *("coupler-centres", "four-bar-accelerating", "four-bar-velocity", "oscillating-cylinder", "rotary-engine"),
    *("rubbing-speeds", "scotch-yoke", "slider-crank-motion", "slotted-lever", "toggle", "trammel", "whitworth"),
]
STROKE = {"P": {"through": [0, 90], "angle": 10}}
VARIANTS = {
    **{name: changed(name) for name in RELEASED},
    "no speed": changed("coupler-centres", {"speed": None}, show=["centres"]),
    "starting from rest": changed("four-bar-accelerating", {"speed": "0 rad/s"}),
    "links named backwards": changed("toggle", links={"OA": 100, "BA": 360, "BC": 240, "DB": 450}),
    "offset slider, inner": changed("rubbing-speeds", sliders=STROKE, show=["klein", "centres"]),
    "offset slider, outer": changed("rubbing-speeds", {"from": "outer", "speed": "90 rpm"}, sliders=STROKE),
    "offset slot": changed(
        "slotted-lever", sliders={"B": {"on": "OR", "offset": 60}, "S": {"through": [0, 1300], "angle": 0}}
    ),
    "lever named backwards": changed("slotted-lever", links={"CB": 300, "RO": 1300, "RS": 400}),
    "sloping ram": changed("slotted-lever", sliders={"B": {"on": "OR"}, "S": {"through": [0, 1300], "angle": 8}}),
    "offset Whitworth": changed("whitworth", sliders={"B": {"on": "OR"}, "S": {"through": [0, 20], "angle": 0}}),
    "offset cylinder": changed("oscillating-cylinder", sliders={"C": {"on": "AR", "offset": 25}}),
    "slanting yoke": changed(
        "scotch-yoke",
        sliders={"Y": {"through": "O", "angle": 10, "slot": 70}, "B": {"on": "Y", "offset": 15}},
        points={"E": {"on": "Y", "at": 90, "offset": 30}},
    ),
    "driven by the yoke": changed("scotch-yoke")
    | {"driver": {"slider": "Y", "position": 40, "velocity": "1 m/s", "acceleration": "-3 m/s^2"}},
    "two blocks on one pin": changed(
        "rotary-engine", links={"OR": 220}, assembly={}, sliders={"P": {"on": "OR", "through": [0, 80], "angle": 0}}
    ),
    "bell crank": changed(
        "four-bar-accelerating",
        frame={"A": [0, 0], "D": [600, 0]},
        links={"AB": 300, "BC": 360, "EC": 420},
        points={"D": {"on": "EC", "at": 80, "offset": 100}},
    ),
    "far from the origin": changed("four-bar-velocity", frame={"A": [9000, 500], "D": [9150, 500]}, show=["centres"]),
    "a centre off the sheet": changed("coupler-centres", {"angle": 110}, show=["centres"]),
    "inches": changed("whitworth", units={"length": "in"}),
}
EACH_VARIANT = pytest.mark.parametrize("name", VARIANTS)


@EACH_VARIANT
def test_every_label_is_honest_and_the_sheet_is_clean(name):
    solution = polygon.solve(VARIANTS[name], everything=True)
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []


@pytest.mark.parametrize("seed", range(12))
def test_the_labels_of_random_chains_are_honest(seed):
    assert faults_of(polygon.solve(scattered(seed).case, everything=True).answers[0]) == []


@pytest.mark.parametrize("name", [name for name, case in VARIANTS.items() if "link" in case["driver"]])
def test_strokes_agree_with_a_fine_sweep(name):
    results = polygon.solve(VARIANTS[name]).answers[0].results
    swept = polygon.sweep(VARIANTS[name], 36_000)
    for output in (result.removesuffix(".time_ratio") for result in results if result.endswith(".time_ratio")):
        if f"{output}.stroke" in results:
            travel, whole = swept[f"{output}.position"], results[f"{output}.stroke"]
        else:
            travel, whole = np.unwrap(swept[f"{output}.angle"], period=360), results[f"{output}.swing"]
        assert whole.analytical == pytest.approx(np.ptp(travel), rel=1e-6)
        if output == "D":  # the ram of the toggle reaches its far end twice in a turn
            continue
        turned = abs(np.argmax(travel) - np.argmin(travel)) / 100
        quick = min(turned, 360 - turned)
        assert results[f"{output}.return_angle"].analytical == pytest.approx(quick, abs=0.02)
        assert results[f"{output}.time_ratio"].analytical == pytest.approx((360 - quick) / quick, rel=1e-3)


def test_a_ram_that_turns_back_more_than_twice_says_so():
    sheet = polygon.draw(changed("toggle") | {"ask": ["D.time_ratio"]})
    assert "turns back 4 times" in " ".join(text for page in pages(sheet) for text in page.texts)


def shaper(t):
    """The points of the slotted lever, by its own geometry, with the crank gaining 3 rad/s²."""
    b = 0.8j + polar(0.3, 45 + math.degrees(4 * t + 3 * t**2 / 2))
    end = 1.3 * b / abs(b)
    return {"O": 0j, "C": 0.8j, "B": b, "R": end, "S": end.real + math.sqrt(0.4**2 - (1.3 - end.imag) ** 2) + 1.3j}


def differences(of, step=1e-4):
    before, now, after = (of(shaper(t)) for t in (-step, 0, step))
    return now, (after - before) / (2 * step), (after - 2 * now + before) / step**2


def test_every_result_of_a_shaper_against_its_geometry():
    def both(name, value):
        return {name: abs(value), f"{name}.angle": math.degrees(np.angle(value))}

    expected, omegas, here = {}, {}, shaper(0)
    for point in "BRS":
        at, velocity, acceleration = differences(lambda points, point=point: points[point])
        expected |= {f"{point}.x": at.real, f"{point}.y": at.imag}
        expected |= both(f"{point}.velocity", velocity) | both(f"{point}.acceleration", acceleration)
        for what, whole in (("velocity", velocity), ("acceleration", acceleration)):
            expected |= {f"{point}.{what}.x": whole.real, f"{point}.{what}.y": whole.imag}
    for link in ("CB", "OR", "RS"):
        line, velocity, acceleration = differences(lambda points, link=link: points[link[1]] - points[link[0]])
        angle, omegas[link], alpha = differences(lambda points, link=link: np.angle(points[link[1]] - points[link[0]]))
        parts = acceleration / (line / abs(line))
        own = {"angle": math.degrees(angle), "omega": omegas[link], "alpha": alpha, "velocity": abs(velocity)}
        own |= {"acceleration": abs(acceleration), "radial": -parts.real, "tangential": abs(parts.imag)}
        expected |= {f"{link}.{name}": value for name, value in own.items()}
    slot, (travel, sliding, gain) = here["R"] / 1.3, differences(lambda points: abs(points["B"]))
    under = differences(lambda points: points["R"] * travel / 1.3)[2]
    expected |= both("B.sliding_velocity", sliding * slot) | both("B.sliding_acceleration", gain * slot)
    expected |= both("B.coriolis", differences(lambda points: points["B"])[2] - under - gain * slot)
    expected |= {"B.position": travel, "S.position": here["S"].real, "S.transmission": 90 - expected["RS.angle"]}
    expected |= {"R.rubbing_velocity": 0.02 * (omegas["OR"] - omegas["RS"])}
    expected |= {"B.rubbing_velocity": 0.01 * (omegas["CB"] - omegas["OR"])}
    # The reference problem return-stroke-angle has the same proportions.
    expected |= {"S.stroke": 0.975, "OR.swing": 180 - 135.951}
    for output in ("S", "OR"):
        expected |= {f"{output}.time_ratio": 1.64801, f"{output}.return_angle": 135.951}
        expected |= {
            f"{output}.first_crank_angle": 270 - 135.951 / 2,
            f"{output}.second_crank_angle": 270 + 135.951 / 2,
        }
        expected |= {f"{output}.working_angle": 360 - 135.951}
    lean = math.degrees(math.asin(3 / 8))
    expected |= {"OR.inclination": lean, "OR.first_angle": 90 + lean, "OR.second_angle": 90 - lean, "R.stroke": 0.975}
    expected |= {"OR.velocity_ratio": omegas["OR"] / 4, "S.velocity_ratio": expected["S.velocity"] / 1.2}
    expected |= {f"{output}.mechanical_advantage": 1 / expected[f"{output}.velocity_ratio"] for output in ("OR", "S")}

    case = changed("slotted-lever", {"speed": "4 rad/s", "acceleration": "3 rad/s^2"}, pins={"R": 40, "B": 20})
    solution = polygon.solve(case)
    assert expected.keys() == solution.answers[0].results.keys()
    calculated = [name for name in expected if name.endswith(("velocity.x", "velocity.y", "ion.x", "ion.y"))]
    calculated += ["B.velocity", "B.velocity.angle", "CB.velocity", "CB.radial", "CB.tangential"]
    assert_results(solution, expected, calculated=calculated)


def test_speeds_by_the_centres_have_their_senses():
    case = changed("four-bar-accelerating", show=["centres"])
    expected = {"BC.omega.centres": 6.0193, "DC.omega.centres": -6.0193, "I14.x": 0.6, "I23.x": 0.15, "I24.y": 0}
    assert_results(polygon.solve(case), expected)


def test_the_transmission_angle_is_one_reading():
    solution = polygon.solve(four_bar(4, 3, 4, 3, 90))  # the diagonal is 5
    assert_results(solution, {"C.transmission": 90})
    assert solution["C.transmission"].basis == "measured"


def test_a_chain_that_only_just_closes_has_a_position():
    case = four_bar(4, 3, 2, 3 - 1e-11, 90, driver={"link": "AB", "angle": 90})
    assert_results(polygon.solve(case), {"C.x": 1.6, "C.y": 1.8, "C.transmission": 180})


def test_a_parallelogram_is_solved_close_to_its_change_point():
    assert_results(polygon.solve(four_bar(4, 1, 4, 1, 0.1)), {"DC.omega": 10, "C.acceleration": 100})


# What is shown


def shown(case, *ask):
    answer = polygon.solve(case | {"ask": list(ask)}).answers[0]
    figures = {figure.name: copy for figure, copy in answer._shown.figures.items()}
    labels = {plain(mark.text) for _, mark in figures["space"].marks if isinstance(mark, Label)}
    return answer, list(figures), labels


def tables(answer):
    return [part for step in answer._shown.steps for part in step.parts if isinstance(part, Grid)]


def test_velocities_alone_have_no_acceleration_diagram():
    answer, figures, labels = shown(changed("four-bar-accelerating"), "DC.omega")
    assert figures == ["space", "velocity"]
    assert {"ωAB", "ωDC"} <= labels and not {"ωBC", "αAB", "αBC", "αDC"} & labels
    assert not tables(answer)
    assert not any("cceleration" in line.words for line in answer.working)


def test_a_position_has_only_the_space_diagram():
    answer, figures, labels = shown(changed("toggle"), "D.x")
    assert figures == ["space"]
    assert not any(label.startswith(("ω", "α")) for label in labels)
    assert answer["D.x"].basis == "measured" and faults_of(answer) == []


def test_a_statics_question_shows_no_motion():
    _, figures, labels = shown(bundled("four-bar-one-load", measured=None), "AB.torque")
    assert not {"velocity", "acceleration"} & set(figures)
    assert not any(label.startswith(("ω", "α")) for label in labels)


def test_a_point_that_is_not_asked_has_no_image():
    page = pages(polygon.draw(changed("whitworth") | {"ask": ["S.velocity"]}))[0]
    assert "P" in page.vectors("velocity") and "R" not in page.vectors("velocity")
    answer = polygon.solve(polygon.example("oscillating-cylinder")).answers[0]
    assert not any("on the image of AR" in step for step in answer.method)


def test_without_ask_every_diagram_is_shown_but_no_ordinates():
    solution = polygon.solve(changed("slider-crank-motion", show=["klein", "centres"]))
    figures = [figure.name for figure in solution.answers[0]._shown.figures]
    assert figures == ["space", "velocity", "acceleration", "klein", "centres", "circle", "extremes"]
    assert not any("x axis" in step for step in solution.answers[0].method)


@pytest.mark.parametrize("name", ["slotted-lever", "bell crank", "offset slider, inner"])
def test_any_one_result_has_its_working(name):
    for result in polygon.solve(VARIANTS[name]).answers[0].results:
        answer = polygon.solve(VARIANTS[name] | {"ask": [result]}).answers[0]
        assert faults_of(answer) == [], result


def test_the_working_reads_as_the_book():
    solution = polygon.solve(polygon.example("four-bar-velocity"))
    assert "By measurement, v_C = dc = 0.3828 m/s" in " ".join(solution.answers[0].method)
    (line,) = (line for line in solution.answers[0].working if line.result == "DC.omega" and line.side == "graphical")
    assert (line.formula, line.value) == ("ω_DC = v_C / DC", "4.785 rad/s cw")


@pytest.mark.parametrize(
    ("name", "bases"),
    [
        ("four-bar-velocity", {"B.velocity": "calculated", "B.acceleration": "calculated", "AB.angle": "given"}),
        ("four-bar-accelerating", {"AB.radial": "calculated", "B.acceleration": "measured", "BC.radial": "derived"}),
        ("slotted-lever", {"R.velocity": "derived", "B.coriolis": "derived", "B.sliding_velocity": "measured"}),
        ("trammel", {"A.velocity": "given", "A.position": "given", "P.velocity": "measured"}),
        ("far from the origin", {"C.x": "calculated", "BC.angle": "measured", "I12.x": "given"}),
        ("a centre off the sheet", {"I13.y": "calculated", "BC.omega.centres": "calculated", "I34.y": "measured"}),
    ],
)
def test_bases(name, bases):
    solution = polygon.solve(VARIANTS[name])
    assert {result: solution[result].basis for result in bases} == bases


def test_the_table_of_components_comes_first_and_has_what_is_known():
    answer = polygon.solve(polygon.example("slotted-lever")).answers[0]
    (table,) = tables(answer)
    rows = {plain(row[0]): row for row in table.rows}
    assert [name for name, row in rows.items() if row[2] == "to be found"] == ["asB", "atQO", "atSR", "aS"]
    parts = {name: polar(float(rows[name][2]), float(rows[name][5].rstrip("°"))) for name in ("aB", "arQO", "acB")}
    block = shaper(0)["B"]
    assert parts["aB"] == pytest.approx(-((4 * math.pi / 3) ** 2) * (block - 0.8j), abs=0.01)
    assert parts["arQO"] == pytest.approx(-(1.0172**2) * block, abs=0.01)
    assert parts["acB"] == pytest.approx(1.3985j * block / abs(block), abs=0.01)
    assert [plain(rows[name][4]) for name in ("aB", "acB")] == ["from B to C", "vsB turned ccw"]
    method = " ".join(answer.method)
    assert method.index("Tabulate") < method.index("Begin the acceleration diagram") < method.index("Through x draw")


@pytest.mark.parametrize(
    ("reading", "words"),
    [
        ({"S.velocity": "12.18 m/s"}, "rpm was used as rad/s"),
        ({"OR.alpha": "2.784 rad/s^2 ccw"}, "Coriolis acceleration was left out"),
    ],
)
def test_typical_mistakes_are_named(reading, words):
    assert words in polygon.solve(bundled("slotted-lever", measured=reading)).readings[0].diagnosis


# Faults that are planted must not pass


def reversed_(relation):
    return type(relation)(relation.words, relation.left, -relation.right)


@pytest.mark.parametrize(
    ("module", "name", "case"),
    [
        (r, "CORIOLIS", "slotted-lever"),
        (r, "SWEPT_VELOCITY", "scotch-yoke"),
        (r, "RUBBING", "rubbing-speeds"),
        (r, "KLEIN_ALPHA", "slider-crank-motion"),
        (r, "SHARED_VELOCITY", "coupler-centres"),
        (loop_relations, "Y_OF_END", "scotch-yoke"),
    ],
)
def test_a_wrong_relation_is_caught(monkeypatch, module, name, case):
    monkeypatch.setattr(module, name, reversed_(getattr(module, name)))
    with pytest.raises(DisagreementError):
        polygon.solve(polygon.example(case))


def test_a_crank_pin_drawn_the_wrong_way_is_caught(monkeypatch):
    right = images.with_sense
    monkeypatch.setattr(images, "with_sense", lambda board, size, way: right(board, size, -way))
    with pytest.raises(DisagreementError, match="B on the velocity diagram"):
        polygon.solve(four_bar(4, 1, 4, 1, 45, links={"AB": 1}, assembly={}))


def test_a_misplaced_centre_is_caught_even_off_the_sheet(monkeypatch):
    right = centres._Kennedy._mark

    def mark(kennedy, pair, centre, place):
        right(kennedy, pair, kennedy.diagram.start(1.1 * centre.at) if pair == (1, 3) else centre, place)

    monkeypatch.setattr(centres._Kennedy, "_mark", mark)
    with pytest.raises(DisagreementError, match="I13"):
        polygon.solve(VARIANTS["a centre off the sheet"])
