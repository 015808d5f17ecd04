"""Gear trains: speeds against outside values, the table of motions against the answers, and what `ask` shows."""

import math
import re

import pytest
from audit import faults_of
from hypothesis import given, settings
from hypothesis import strategies as st
from printed import faults, pages
from references import assert_results, bundled

import polygon
from polygon.basics.notation import Grid, plain
from polygon.topics.train import arithmetic
from polygon.topics.train import relations as r

RPM = math.pi / 30


def changed(name, **changes):
    return bundled(name, **{"vary": None, "ask": None} | changes)


def train(meshes, teeth, speeds, planets="", annuli="", compound=()):
    """Speeds are in rpm, anticlockwise."""
    gears = {
        name: {"teeth": count, "planet": name in planets, "internal": name in annuli} for name, count in teeth.items()
    }
    case = {"kind": "train", "meshes": meshes, "compound": list(compound), "gears": gears}
    for name, speed in speeds.items():
        if name == "arm":
            case["arm"] = f"{speed} rpm"
        else:
            gears[name]["speed"] = f"{speed} rpm"
    return case


def planetary(**speeds):
    return train(["S-P-R"], {"S": 30, "P": 20, "R": 70}, speeds, planets="P", annuli="R")


DOUBLE_PLANET = train(["S-P-Q-R"], {"S": 30, "P": 15, "Q": 15, "R": 90}, {"S": 600, "R": 0}, planets="PQ", annuli="R")
LONG = {"S": 20, "A": 10, "B": 20, "C": 10, "D": 20, "E": 10, "F": 40}
# Each was worked by hand: from the velocities of the pitch points, or by counting teeth as seen from the arm.
TRAINS = {
    "epicyclic-arm": (changed("epicyclic-arm"), {"Planet": 510}),
    "sun-and-annulus": (changed("sun-and-annulus"), {"P": -700 / 3, "Q": -700 / 3, "arm": 700 / 9}),
    "compound-train": (changed("compound-train"), {"B": 360, "C": 360, "D": -120}),
    "fixed sun": (
        changed("epicyclic-arm", gears={"Sun": {"teeth": 36, "speed": 0}, "Planet": {"teeth": 45, "planet": True}}),
        {"Planet": 270},
    ),
    "idler": (train(["A-B-C"], {"A": 20, "B": 35, "C": 60}, {"C": -70}), {"A": -210, "B": 120}),
    "pinion in an annulus": (train(["A-B"], {"A": 20, "B": 80}, {"A": 400}, annuli="B"), {"B": 100}),
    "driven through a compound": (
        train(["A-B"], {"A": 20, "B": 40, "C": 30}, {"C": 50}, compound=["B-C"]),
        {"A": -100, "B": 50},
    ),
    "fixed annulus": (planetary(S=600, R=0), {"P": -450, "arm": 180}),
    "both driven": (planetary(S=600, R=-100), {"P": -625, "arm": 110}),
    "held arm": (planetary(S=700, arm=0), {"P": -1050, "R": -300}),
    "planet and arm": (planetary(P=-450, arm=180), {"S": 600, "R": 0}),
    "planet and sun": (planetary(P=-450, S=600), {"R": 0, "arm": 180}),
    "all as one": (planetary(S=100, R=100), {"P": 100, "arm": 100}),
    "double planet": (DOUBLE_PLANET, {"P": -2100, "Q": 1500, "arm": -300}),
    "two modules": (
        train(["S-P", "Q-T"], {"S": 40, "P": 20, "Q": 30, "T": 20}, {"S": 0, "arm": 100}, "PQ", compound=["P-Q"]),
        {"P": 300, "Q": 300, "T": -200},
    ),
    "many planets": (
        train(["S-A-B-C-D-E-F"], LONG, {"S": 0, "arm": 10}, planets="ABCDEF"),
        {"A": 30, "B": 0, "C": 30, "D": 0, "E": 30, "F": 5},
    ),
}


@pytest.mark.parametrize("name", TRAINS)
def test_every_speed(name):
    case, speeds = TRAINS[name]
    solution = polygon.solve(case, everything=True)
    (answer,) = solution.answers
    expected = {f"{member}.speed": speed * RPM for member, speed in speeds.items()}
    assert answer.results.keys() - {"ratio"} == expected.keys()
    calculated = {"double planet": ["arm.speed"], "driven through a compound": ["B.speed"]}
    assert_results(answer, expected, calculated=calculated.get(name, ()))
    assert faults_of(answer) == []
    assert faults(polygon.draw(solution, steps=name == "fixed sun")) == []


def tables_of(answer):
    steps = [*answer._shown.steps, *answer._shown.analysis]
    return [part for step in steps for part in step.parts if isinstance(part, Grid)]


@pytest.mark.parametrize("name", ["epicyclic-arm", "sun-and-annulus", "both driven", "double planet", "many planets"])
def test_the_printed_table_gives_the_answers(name):
    case, speeds = TRAINS[name]
    (answer,) = polygon.solve(case).answers
    (table,) = tables_of(answer)
    totals = dict(zip(table.header, table.rows[-1], strict=True))
    if table.header[-1] == "Total motion":
        totals = {row[0]: row[-1] for row in table.rows}
    found = {line.formula[0]: line.value for line in answer.working}
    x, y = (
        float(found[letter].split()[0].replace("−", "-")) * (-1 if " cw" in found[letter] else 1) for letter in "xy"
    )
    for member, speed in speeds.items():
        (total,) = (cell for body, cell in totals.items() if member in body.split("-"))
        sign, size = re.fullmatch(r"y(?: ([+−]) ([\d.]*)\s?x)?", plain(total)).groups()
        turns = {None: 0, "+": 1, "−": -1}[sign] * float(size or 1)
        assert y + turns * x == pytest.approx(speed, rel=1e-3, abs=1e-6)


@pytest.mark.parametrize("name", ["sun-and-annulus", "pinion in an annulus", "double planet"])
def test_a_wrong_sense_in_the_table_is_caught(name, monkeypatch):
    monkeypatch.setattr(r, "INTERNAL_MESH", r.EXTERNAL_MESH)
    with pytest.raises(polygon.DisagreementError):
        polygon.solve(TRAINS[name][0])


@pytest.mark.parametrize("name", ["epicyclic-arm", "sun-and-annulus", "double planet"])
def test_a_wrong_entry_in_the_table_is_caught(name, monkeypatch):
    tabulate = arithmetic._tabulate

    def spoilt(page, train, turns):
        last = turns[list(train.teeth)[-1]]
        page.report(last, page[last] * 1.01)
        tabulate(page, train, turns)

    monkeypatch.setattr(arithmetic, "_tabulate", spoilt)
    with pytest.raises(polygon.DisagreementError):
        polygon.solve(TRAINS[name][0])


PROBLEMS = {
    "ring-teeth": {
        "A.teeth": 64,
        "B.teeth": 62,
        "B.speed": -0.434322,
        "then1.B.speed": (110 * 26 * 64 / (28 * 62) - 100) * RPM,
    },
    "teeth-for-centres": {"A.teeth": 38, "B.teeth": 114, "centres": 0.604789},
    "holding-torque": {"D.teeth": 25, "arm.speed": 563.809, "holding_torque": 54.8987},
}


def assert_values(solution, expected):
    assert {name: solution[name].analytical for name in expected} == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_bundled_problem(name):
    assert_values(polygon.solve(polygon.example(name)), PROBLEMS[name])


def sun_and_ring(sun=30, planet=20, ring=70, speed=None, **more):
    """With the annulus held. A tooth force of 1 kN at a module of 2 mm gives 30, 70 and 100 N m."""
    gears = {"S": {"teeth": sun}, "P": {"teeth": planet, "planet": True}}
    gears["R"] = {"teeth": ring, "internal": True, "speed": 0}
    if speed:
        gears["S"]["speed"] = speed
    return {"kind": "train", "meshes": ["S-P-R"], "gears": gears} | more


def reverted(gears, **more):
    return {"kind": "train", "meshes": ["A-B", "C-D"], "compound": ["B-C"], "gears": gears} | more


def pair(first, second, **more):
    return {"kind": "train", "meshes": ["A-B"], "gears": {"A": first, "B": second}} | more


AS_SET = {
    "planet": (sun_and_ring(planet="?"), {"P.teeth": 20}),
    "sun": (sun_and_ring(sun="?", speed="600 rpm"), {"S.teeth": 30, "arm.speed": 180 * RPM}),
    "ratio and no speed": (sun_and_ring(input="S"), {"ratio": 10 / 3}),
    "torque and no speed": (sun_and_ring(input="S", torque="30 N m"), {"output_torque": 100, "holding_torque": 70}),
    "driven by the arm": (sun_and_ring(input="arm", output_torque="30 N m"), {"torque": 100, "holding_torque": -70}),
    "clockwise, with losses": (
        sun_and_ring(speed="200 rad/s cw", power="6 kW", efficiency="90 %"),
        {"torque": -30, "output_torque": -90, "holding_torque": -60, "output_power": 5400},
    ),
    "by the power given out": (
        sun_and_ring(speed="200 rad/s", output_power="5.4 kW", efficiency=0.9),
        {"power": 6000, "holding_torque": 60},
    ),
    "sizes": (sun_and_ring(module="2 mm"), {"R.diameter": 0.14, "S-P.centres": 0.05, "P-R.centres": 0.05}),
    "a reversing pair": (
        pair({"teeth": 20, "speed": "100 rad/s ccw"}, 60, torque="10 N m"),
        {"ratio": -3, "output_torque": -30, "holding_torque": -40, "power": 1000},
    ),
    "a compound train and no speed": (reverted({"A": 20, "B": 50, "C": 25, "D": 75}, input="A"), {"ratio": 7.5}),
    "reverted": (reverted({"A": 20, "B": 50, "C": 25, "D": "?"}, coaxial=["A-D"]), {"D.teeth": 45}),
    "reverted, of two modules": (
        reverted(
            {"A": {"teeth": 20, "module": "4 mm"}, "B": 50, "C": {"teeth": 16, "module": "5 mm"}, "D": "?"},
            coaxial=["A-D"],
        ),
        {"D.teeth": 40, "A-B.centres": 0.14, "C-D.centres": 0.14},
    ),
    "two stages chosen": (  # 3 to 1 in each, on 120 and 160 teeth in all
        reverted(
            {"A": {"teeth": "?", "module": "4 mm"}, "B": "?", "C": {"teeth": "?", "module": "3 mm"}, "D": "?"},
            centres="240 mm",
            ratio=9,
        ),
        {"A.teeth": 30, "B.teeth": 90, "C.teeth": 40, "D.teeth": 120, "ratio": 9},
    ),
    "a ratio kept exact": (  # 42.9 teeth would fit, but 43 cannot give 5 to 2
        pair("?", "?", centres="300 mm", module="4 mm", ratio=2.5),
        {"A.teeth": 42, "B.teeth": 105, "centres": 0.294},
    ),
    "a mate for the centres": (pair(24, "?", centres="6 in", diametral_pitch="6 teeth/in"), {"B.teeth": 48}),
    "a ring for a ratio": (
        sun_and_ring(16, "?", "?", input="S", torque="100 N m", given={"ratio": 5}),
        {"R.teeth": 64, "P.teeth": 24, "holding_torque": 400},
    ),
    "a sun's speed for the arm's": (
        sun_and_ring(speed="?", arm="?", given={"arm.speed": "180 rpm ccw"}),
        {"S.speed": 600 * RPM},
    ),
    "by a diameter": (pair({"diameter": "216 mm"}, 20, module="4 mm"), {"A.teeth": 54}),
}


@pytest.mark.parametrize("name", AS_SET)
def test_a_problem_as_it_is_set(name):
    case, expected = AS_SET[name]
    for everything in (False, True):
        solution = polygon.solve(case | {"ask": list(expected)}, everything=everything)
        assert_values(solution, expected)
        assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []


def sheet_text(case):
    return " ".join(text for page in pages(polygon.draw(case)) for text in page.texts)


def test_no_sense_is_stated_unless_one_is_given():
    assert not re.search(r"\bc?cw\b|clockwise", sheet_text(changed("holding-torque")))
    assert " cw" in sheet_text(sun_and_ring(speed="200 rad/s cw", power="6 kW"))


def test_the_table_comes_before_the_drawing_and_the_measured_angle_is_marked():
    text = sheet_text(changed("epicyclic-arm"))
    assert text.index("Table of motions") < text.index("Draw the pitch circles")
    (figure,) = polygon.solve(polygon.example("sun-and-annulus")).answers[0]._shown.figures.values()
    labels = [plain(mark.text) for _, mark in figure.marks if "ψ" in getattr(mark, "text", "")]
    assert len(labels) == 1 and "arm" in labels[0]


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (sun_and_ring(planet="?", ring=71, speed="1 rpm"), "20.5 teeth"),
        (train(["S-P-R"], {"S": 30, "P": 20, "R": 70}, {"S": 1, "R": 0}, planets="P"), "internal = true"),
    ],
)
def test_warnings(case, words):
    (warning,) = polygon.solve(case).warnings
    assert words in warning


def test_a_narrow_ask():
    (answer,) = polygon.solve(polygon.example("sun-and-annulus")).answers
    assert {line.result for line in answer.working} == {None, "arm.speed"}
    assert "ψ_P" not in " ".join(answer.method)
    assert len(tables_of(answer)) == 1

    (answer,) = polygon.solve(changed("compound-train", ask=["B.speed"])).answers
    assert {line.result for line in answer.working} == {None, "B.speed"}

    (answer,) = polygon.solve(changed("sun-and-annulus", ask=["velocity"])).answers
    assert tables_of(answer) == []
    assert "line of the arm" in answer.method[-1]


def test_the_table_explains_every_gear_that_it_shows():
    (answer,) = polygon.solve(planetary(S=600, arm=100) | {"ask": ["P.speed"]}).answers
    assert "Turns of R" in [line.words for line in answer.working]


def test_a_pair_of_another_module_is_pointed_out():
    assert "Q and T take the module" in polygon.solve(TRAINS["two modules"][0]).answers[0].method[0]


@pytest.mark.parametrize(
    ("name", "measured", "words"),
    [
        ("epicyclic-arm", {"Planet.speed": "240 rpm ccw"}, "arm was left out"),
        ("epicyclic-arm", {"Planet.speed": "30 rpm ccw"}, "sense of"),
        ("sun-and-annulus", {"P.speed": "500 rpm cw"}, "annulus"),
    ],
)
def test_typical_mistakes(name, measured, words):
    (reading,) = polygon.solve(changed(name, measured=measured)).readings
    assert words in reading.diagnosis


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (changed("compound-train", meshes=["A-B", "B-D", "D-A"]), "locked"),
        (changed("compound-train", compound=None), "do not fix every gear"),
        (changed("compound-train", meshes=None, compound=["A-B-C-D"]), "no gears mesh"),
        (changed("compound-train", arm="?"), "carries nothing"),
        (train(["A-B"], {"A": 20, "B": 20}, {"A": 1}, annuli="B"), "cannot mesh"),
        (planetary(S=600), "two speeds"),
        (sun_and_ring(), "two speeds"),
        (sun_and_ring(sun="?", ring=30, speed="1 rpm"), "leave no room"),
        (sun_and_ring(planet="?", ring="?", speed="1 rpm"), "gears.R.teeth"),
        (sun_and_ring(speed="1 rpm", power="1 kW", efficiency=95), 'write it as "95 %"'),
        (sun_and_ring(speed="1 rpm", power="1 kW", output="P"), "planet has no shaft"),
        (sun_and_ring(speed="1 rpm", output="R"), "two members that turn"),
        (planetary(S=600, R=100) | {"power": "1 kW", "input": "S", "output": "arm"}, "one central gear held"),
        (changed("ring-teeth", power="1 kW"), "output: this is missing"),
        (pair("?", "?", centres="300 mm", module="4 mm"), "ratio: this is missing"),
        (pair("?", "?", centres="300 mm", ratio=2), "module or a pitch"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)


@settings(max_examples=30, deadline=None, derandomize=True, database=None)
@given(sun=st.integers(12, 90), planet=st.integers(12, 90), first=st.integers(1, 900), second=st.integers(-900, 900))
def test_a_planet_moves_at_the_mean_of_its_pitch_points(sun, planet, first, second):
    teeth = {"S": sun, "P": planet, "R": sun + 2 * planet}
    solution = polygon.solve(train(["S-P-R"], teeth, {"S": first, "R": second}, planets="P", annuli="R"))
    inner, outer = first * RPM * teeth["S"], second * RPM * teeth["R"]
    expected = {"arm.speed": (inner + outer) / 2 / (sun + planet), "P.speed": (outer - inner) / 2 / planet}
    assert_results(solution, expected)


@settings(max_examples=20, deadline=None, derandomize=True, database=None)
@given(sun=st.integers(12, 90), planet=st.integers(12, 90), torque=st.integers(1, 900))
def test_one_tooth_force_acts_on_the_sun_and_on_the_annulus(sun, planet, torque):
    case = sun_and_ring(sun, planet, "?", speed="100 rpm", torque=f"{torque} N m")
    force = torque / sun
    expected = {"holding_torque": force * (sun + 2 * planet), "output_torque": 2 * force * (sun + planet)}
    assert_values(polygon.solve(case), expected)
