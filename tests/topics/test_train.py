"""Gear trains: speeds against outside values, the table of motions against the answers, and what `ask` shows."""

import math
import re

import pytest
from audit import faults_of
from hypothesis import given, settings
from hypothesis import strategies as st
from printed import faults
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
    assert answer.results.keys() == expected.keys()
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
    x, y = (float(found[letter].split()[0]) * (-1 if " cw" in found[letter] else 1) for letter in "xy")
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
