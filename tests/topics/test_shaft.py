"""Shafts in bending: their results, their labels, and what the sheet shows."""

import math

import pytest
from audit import faults_of
from hypothesis import given, settings
from hypothesis import strategies as st
from printed import faults
from references import bundled

import polygon
from polygon.basics.errors import DisagreementError
from polygon.topics.shaft import graphical

RPM, PI = math.pi / 30, math.pi
STEEL, SECTION = 200e9 * PI * 0.05**4 / 64, PI * 0.025**2
BARE = PI / 18 * (STEEL / (7800 * SECTION)) ** 0.5


def changed(name, **changes):
    return bundled(name, **({"vary": None, "ask": None} | changes))


# Each case, with values by the basis that they should have: the reference problems', or closed forms.
CASES = {
    "loaded-shaft": (changed("loaded-shaft"), {"derived": {"frequency": 3.5047, "load2.deflection": 2000 / 3 / STEEL}}),
    "whirling-shaft": (
        changed("whirling-shaft"),
        {"derived": {"critical_speed": 518.24 * RPM, "stress": 96.429e6}, "calculated": {"whirl": 0.25e-3 * 9 / 7}},
    ),
    "above the critical speed": (
        changed("whirling-shaft", speed_ratio=None, speed="1036.48 rpm"),
        {"derived": {"whirl": 0.25e-3 * 4 / 3, "stress": 100e6}},
    ),
    "cantilever": (
        changed("loaded-shaft", supports="cantilever", loads=[{"mass": "100 kg", "at": "3 m"}]),
        {
            "derived": {"critical_speed": (3 * STEEL / 2700) ** 0.5},
            "calculated": {"longitudinal_frequency": (200e9 * SECTION / 300) ** 0.5 / 2 / PI},
        },
    ),
    "bare": (changed("loaded-shaft", loads=None, density="7800 kg/m3"), {"calculated": {"frequency": BARE}}),
    "heavy": (
        changed("loaded-shaft", density="7800 kg/m3"),
        {"derived": {"frequency": (3.5047**-2 + BARE**-2) ** -0.5}},
    ),
    "hollow": (changed("loaded-shaft", bore="25 mm"), {"derived": {"frequency": 3.5047 * (15 / 16) ** 0.5}}),
    "fixed": (
        changed("loaded-shaft", supports="fixed", loads=[{"mass": "900 N", "at": "1 m"}]),
        {
            "derived": {"load1.deflection": 300 * 8 / 27 / STEEL},
            "calculated": {"longitudinal_frequency": (1.5 * 200e9 * SECTION * 9.81 / 900) ** 0.5 / 2 / PI},
        },
    ),
    # The nearer end bears 400 N m. The whirl is a third of a millimetre.
    "whirl near the right end": (
        changed("loaded-shaft", supports="fixed", loads=[{"mass": "900 N", "at": "2 m"}])
        | {"eccentricity": "1 mm", "speed_ratio": 0.5},
        {"derived": {"stress": 400 / 3000 / (300 * 8 / 27) * 200e9 * 0.025}},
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


@pytest.mark.parametrize("name", ["cantilever", "bare", "fixed"])
def test_a_sheet_in_steps_is_clean(name):
    assert faults(polygon.draw(CASES[name][0], steps=True)) == []


@pytest.mark.parametrize(
    ("name", "asked", "diagrams", "hidden"),
    [
        ("loaded-shaft", "load2.deflection", ["moment-2"], "Dunkerley"),
        ("loaded-shaft", "frequency", ["moment-1", "moment-2", "moment-3"], "whirls"),
        ("whirling-shaft", "whirl", [], "Second moment"),
        ("whirling-shaft", "longitudinal_frequency", [], "Second moment"),
    ],
)
def test_a_narrow_question(name, asked, diagrams, hidden):
    answer = polygon.solve(changed(name, ask=[asked])).answers[0]
    assert [figure.name for figure in answer._shown.figures] == ["space", *diagrams]
    assert hidden not in " ".join([*answer.method, *(line.words for line in answer.working)])
    assert faults_of(answer) == []


def test_a_weight_stays_a_weight():
    assert "Weight" not in [line.words for line in polygon.solve(CASES["fixed"][0]).answers[0].working]


def test_a_wrong_diagram_is_caught(monkeypatch):
    right = graphical._corners
    monkeypatch.setattr(graphical, "_corners", lambda *given: [(x, 1.01 * moment) for x, moment in right(*given)])
    with pytest.raises(DisagreementError):
        polygon.solve(changed("whirling-shaft"))


@pytest.mark.parametrize(("speed", "words"), [(733, "polar moment"), (2073, "for the radius"), (259, "bearings")])
def test_typical_mistakes(speed, words):
    case = changed("whirling-shaft", measured={"critical_speed": f"{speed} rpm"})
    assert words in str(polygon.solve(case).to_dict()["readings"])


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (changed("whirling-shaft", speed_ratio=1), "whirl has no limit"),
        (changed("loaded-shaft", loads=None), "has no mass"),
        (changed("loaded-shaft", eccentricity="1 mm", speed_ratio=2), "exactly one load"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.sampled_from(["fixed", "simply supported"]), st.floats(0.1, 2.9))
def test_a_shaft_is_the_same_from_either_end(supports, at):
    there, back = (
        polygon.solve(changed("loaded-shaft", supports=supports, loads=[{"mass": "50 kg", "at": f"{place} m"}]))
        for place in (at, 3 - at)
    )
    assert there["frequency"].graphical == pytest.approx(back["frequency"].graphical)
