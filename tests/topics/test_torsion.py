"""Rotors on shafts: their results, their labels, and what the sheet shows."""

import math
import random

import pytest
from audit import faults_of
from printed import faults
from references import bundled

import polygon
from polygon.basics.errors import DisagreementError
from polygon.basics.notation import Grid
from polygon.topics.torsion import relations as r
from polygon.working.relations import Relation

PI = math.pi
ROD, ROTOR, WALL = {"length": "1 m", "diameter": "50 mm"}, {"inertia": "2 kg m2"}, {"fixed": True}
SPRING = {"stiffness": "900 N m/rad"}
TWIST = 80e9 * PI * 0.05**4 / 32
ALONE = (TWIST / 2) ** 0.5 / 2 / PI  # one rotor on one rod


def changed(name, **changes):
    return bundled(name, **({"vary": None, "ask": None} | changes))


def line(*parts):
    return changed("three-rotor", parts=list(parts))


def held_length(inertia, frequency):
    """Of the shaft of three-rotor, from an end rotor to its node."""
    return 80e9 * PI * 0.35**4 / 32 / (inertia * (2 * PI * frequency) ** 2)


# Each case, with values by the basis that they should have: the reference problems', or those of a chain of like rotors.
CASES = {
    "two-rotor-stepped": (
        changed("two-rotor-stepped"),
        {"derived": {"mode1.frequency": 3.3657, "mode1.node1": 0.85456}},
    ),
    "three-rotor": (
        changed("three-rotor"),
        {
            "calculated": {"mode1.frequency": 6.1495, "mode2.frequency": 18.333, "equivalent_length": 38},
            "measured": {"mode1.node1": 38 - held_length(3500, 6.1495), "mode2.node1": held_length(2000, 18.333)}
            | {"mode2.node2": 38 - held_length(3500, 18.333)},
        },
    ),
    "geared-rotors": (
        changed("geared-rotors"),
        {"derived": {"mode1.frequency": 4.2021}, "calculated": {"equivalent_length": 0.18 + 0.45 * 9 / 16}},
    ),
    "one wall": (line(WALL, ROD, ROTOR), {"calculated": {"mode1.frequency": ALONE}}),
    "two walls": (line(WALL, ROD, ROTOR, ROD, WALL), {"calculated": {"mode1.frequency": TWIST**0.5 / 2 / PI}}),
    "two rotors and a wall": (
        line(ROTOR, ROD, ROTOR, ROD, WALL),
        {"calculated": {"mode1.frequency": 0.618034 * ALONE}, "measured": {"mode2.node1": 0.381966}},
    ),
    "a node at a rotor": (
        line(ROTOR, ROD, ROTOR, ROD, ROTOR),
        {"calculated": {"mode2.frequency": 3**0.5 * ALONE}, "measured": {"mode1.node1": 1}},
    ),
    "four rotors": (
        line(ROTOR, ROD, ROTOR, ROD, ROTOR, ROD, ROTOR),
        {
            "calculated": {f"mode{k}.frequency": 2 * math.sin(k * PI / 8) * ALONE for k in (1, 2, 3)},
            "measured": {"mode1.node1": 1.5, "mode2.node2": 2.5, "mode3.node2": 1.5},
        },
    ),
    "three rotors between walls": (
        line(WALL, ROD, ROTOR, ROD, ROTOR, ROD, ROTOR, ROD, WALL),
        {"calculated": {"mode2.frequency": 2**0.5 * ALONE}, "measured": {"mode2.node1": 2}},
    ),
    "hollow": (
        line(WALL, ROD, ROD | {"bore": "25 mm"}, ROTOR),
        {"calculated": {"equivalent_length": 31 / 15, "mode1.frequency": ALONE * (15 / 31) ** 0.5}},
    ),
    "a disc by its mass": (
        line(WALL, ROD, {"mass": "64 kg", "radius": "250 mm"}),
        {"calculated": {"B.inertia": 2, "mode1.period": 1 / ALONE, "AB.stiffness": TWIST}},
    ),
    "torsion-pendulum": (
        changed("torsion-pendulum"),
        {"calculated": {"B.inertia": 0.059825, "decrement": 0.405465, "damping": 0.44142, "damped_period": 0.109903}},
    ),
    "stiffnesses": (
        changed("three-rotor", modulus=None, parts=[ROTOR, SPRING, ROTOR]),
        {"calculated": {"mode1.critical_speed": 30, "mode1.B.amplitude": -1}},
    ),
    "stiffnesses, sizes and gears": (
        line(WALL, ROD, {"reduction": 3}, SPRING, {"inertia": "18 kg m2"}),
        {"calculated": {"mode1.critical_speed": (2 / TWIST + 2 / 100) ** -0.5}},
    ),
    "a chosen diameter": (
        changed("two-rotor-stepped", equivalent_diameter="47.5 mm"),
        {
            "calculated": {"equivalent_length": 8.9552 / 16},
            "derived": {"mode1.frequency": 3.3657, "mode1.node1": 0.85456},
        },
    ),
    "no modulus": (
        changed("two-rotor-stepped", modulus=None, ask=["mode1.node1"]),
        {"derived": {"mode1.node1": 0.85456}},
    ),
    "no rotors": (
        changed("three-rotor", modulus=None, parts=[ROD, ROD | {"diameter": "25 mm"}], ask=["equivalent_length"]),
        {"calculated": {"equivalent_length": 17}},
    ),
    "gears with inertia": (
        line(WALL, ROD, {"inertia": "1 kg m2"}, {"reduction": 2}, {"inertia": "4 kg m2"}),
        {"calculated": {"mode1.frequency": ALONE}},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_results_labels_and_drawing(name):
    case, expected = CASES[name]
    solution = polygon.solve(case, everything=True)
    for basis, values in expected.items():
        for result, value in values.items():
            assert solution[result].basis == basis, result
            for found in (solution[result].analytical, solution[result].graphical):
                assert found is None or found == pytest.approx(value, rel=3e-4), result
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []


@pytest.mark.parametrize("name", ["one wall", "two walls"])
def test_a_sheet_in_steps_is_clean(name):
    assert faults(polygon.draw(CASES[name][0], steps=True)) == []


@pytest.mark.parametrize(
    ("name", "asked", "drawn", "hidden"),
    [
        ("three-rotor", "mode2.frequency", 0, "Amplitude"),
        ("three-rotor", "mode2.node1", 1, "Mode 1"),
        ("two-rotor-stepped", "equivalent_length", 0, "Inertia"),
        ("two-rotor-stepped", "mode1.frequency", 1, "real one"),
    ],
)
def test_a_narrow_question(name, asked, drawn, hidden):
    answer = polygon.solve(changed(name, ask=[asked])).answers[0]
    assert [figure.name for figure in answer._shown.figures] == ["space", *["elastic-line"] * drawn]
    assert hidden not in " ".join(answer.method)
    assert faults_of(answer) == []


def test_holzers_table_leaves_no_torque():
    answer = polygon.solve(CASES["four rotors"][0] | {"ask": ["mode2.frequency"]}).answers[0]
    (table,) = [part for step in answer._shown.steps for part in step.parts if isinstance(part, Grid)]
    assert [row[2] for row in table.rows] == ["1", "−1", "−1", "1"]
    assert table.rows[-1][3] == "0"


@pytest.mark.parametrize(
    ("relation", "name"),
    [
        ("OPPOSITE_SWINGS", "geared-rotors"),
        ("HELD_AT_NODE", "geared-rotors"),
        ("PRODUCT_FOR_THREE", "three-rotor"),
        ("NEXT_AMPLITUDE", "three-rotor"),
        ("ONE_ROTOR", "one wall"),
    ],
)
def test_a_planted_error_is_caught(monkeypatch, relation, name):
    right = getattr(r, relation)
    monkeypatch.setattr(r, relation, Relation(right.words, right.left, 1.01 * right.right))
    with pytest.raises(DisagreementError):
        polygon.solve(CASES[name][0])


@pytest.mark.parametrize(("frequency", "words"), [(8.22, "real lengths"), (2.38, "for the polar one")])
def test_typical_mistakes(frequency, words):
    case = changed("two-rotor-stepped", measured={"mode1.frequency": f"{frequency} Hz"})
    assert words in str(polygon.solve(case).to_dict()["readings"])


@pytest.mark.parametrize("seed", range(20))
def test_a_driveline_is_the_same_from_either_end(seed):
    chance, parts = random.Random(seed), []
    for _ in range(chance.randint(2, 4)):
        parts += [
            {"length": chance.randint(300, 2000), "diameter": chance.randint(50, 90)},
            {"inertia": f"{chance.randint(5, 60)} kg m2"},
        ]
    parts = [WALL, *parts] if seed % 2 else parts[1:]
    there, back = (polygon.solve(line(*order)).answers[0].results for order in (parts, parts[::-1]))
    length = sum(part.get("length", 0) for part in parts) / 1000
    for name in there:
        if name.endswith("frequency"):
            assert there[name].analytical == pytest.approx(back[name].analytical)
    if "mode1.node1" in there:
        assert there["mode1.node1"].graphical == pytest.approx(length - back["mode1.node1"].graphical)


def test_a_lone_mode_is_not_numbered_on_the_sheet():
    working = polygon.solve(bundled("two-rotor-stepped")).answers[0].working
    assert not any("mode" in line.words for line in working)


def test_a_decay_is_for_one_rotor():
    with pytest.raises(polygon.CaseError, match="one rotor on a fixed shaft"):
        polygon.solve(changed("three-rotor", decay={"first": 9, "last": 6, "cycles": 1}))


def test_a_line_needs_its_ends():
    with pytest.raises(polygon.CaseError, match="end the line with a rotor"):
        polygon.solve(line(ROD))
