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
HEAVY = (3.5047**-2 + BARE**-2) ** -0.5


def changed(name, **changes):
    return bundled(name, **({"vary": None, "ask": None} | changes))


# 100 kg at each third of the span, where the flexibilities are 8/18 and 7/18 m³ over E I. The static shape is the mode.
THIRDS = [{"mass": "100 kg", "at": "2 m"}, {"weight": "981 N", "at": "1 m"}]
# In unsafe-speeds the stiffness is 192 E I / l³, and the stress is 12 E d y / l².
UNSAFE, ALLOWED = (192 * STEEL * 0.3**4 / 15) ** 0.5, 70e6 / (12 * 200e9 * 0.015)

# Each case, with the reference problems' values, or closed forms.
CASES = {
    "loaded-shaft": (changed("loaded-shaft"), {"frequency": 3.5047, "load2.deflection": 2000 / 3 / STEEL}),
    "whirling-shaft": (
        changed("whirling-shaft"),
        {"critical_speed": 518.24 * RPM, "stress": 96.429e6, "whirl": 0.25e-3 * 9 / 7}
        | {"whirl_force": 50 * (0.75 * 518.24 * RPM) ** 2 * 0.25e-3 * 16 / 7}
        | {"total_stress": 96.429e6 + 490.5 * 0.2 / 8 * 32 / (PI * 0.005**3)},
    ),
    "above the critical speed": (
        changed("whirling-shaft", speed_ratio=None, speed="1036.48 rpm"),
        {"whirl": 0.25e-3 * 4 / 3, "stress": 100e6},
    ),
    "cantilever": (
        changed("loaded-shaft", supports="cantilever", loads=[{"mass": "100 kg", "at": "3 m"}]),
        {"critical_speed": (3 * STEEL / 2700) ** 0.5, "stiffness": STEEL / 9}
        | {"longitudinal_frequency": (200e9 * SECTION / 300) ** 0.5 / 2 / PI},
    ),
    "cantilever of no stated length": (
        changed("loaded-shaft", supports="cantilever", length=None, loads=THIRDS[:1], ask=["critical_speed"]),
        {"critical_speed": (3 * STEEL / 800) ** 0.5},
    ),
    "bare": (changed("loaded-shaft", loads=None, density="7800 kg/m3"), {"frequency": BARE}),
    "heavy": (changed("loaded-shaft", density="7800 kg/m3"), {"frequency": HEAVY, "own_frequency": BARE}),
    "mass per length": (changed("loaded-shaft", mass_per_length="15.3153 kg/m"), {"frequency": HEAVY}),
    "weight per length": (changed("loaded-shaft", weight_per_length="150.243 N/m"), {"frequency": HEAVY}),
    "whole mass": (changed("loaded-shaft", shaft_mass="45.946 kg"), {"frequency": HEAVY}),
    "second moment": (changed("loaded-shaft", diameter=None, second_moment="30.68 cm^4"), {"frequency": 3.5047}),
    "rectangle": (changed("loaded-shaft", diameter=None, breadth="57.524 mm", depth="40 mm"), {"frequency": 3.5047}),
    "hollow": (changed("loaded-shaft", bore="25 mm"), {"frequency": 3.5047 * (15 / 16) ** 0.5}),
    "energy": (
        changed("loaded-shaft", loads=THIRDS),
        {"energy_speed": (STEEL * 18 / 1500) ** 0.5, "load1.total_deflection": 981 * 15 / 18 / STEEL},
    ),
    "fixed": (
        changed("loaded-shaft", supports="fixed", loads=[{"mass": "900 N", "at": "1 m"}]),
        {"load1.deflection": 300 * 8 / 27 / STEEL}
        | {"longitudinal_frequency": (1.5 * 200e9 * SECTION * 9.81 / 900) ** 0.5 / 2 / PI},
    ),
    # The nearer end bears 400 N m. The whirl is a third of a millimetre.
    "whirl near the right end": (
        changed("loaded-shaft", supports="fixed", loads=[{"mass": "900 N", "at": "2 m"}])
        | {"eccentricity": "1 mm", "speed_ratio": 0.5},
        {"stress": 400 / 3000 / (300 * 8 / 27) * 200e9 * 0.025},
    ),
    "unsafe-speeds": (
        changed("unsafe-speeds"),
        {"unsafe_from": UNSAFE * (ALLOWED / (ALLOWED + 0.3e-3)) ** 0.5}
        | {"unsafe_to": UNSAFE * (ALLOWED / (ALLOWED - 0.3e-3)) ** 0.5},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_results_labels_and_drawing(name):
    case, expected = CASES[name]
    solution = polygon.solve(case, everything=True)
    for result, value in expected.items():
        for found in (solution[result].analytical, solution[result].graphical):
            assert found is None or found == pytest.approx(value, rel=3e-4), result
    assert solution["frequency"].basis == ("derived" if "loads" in case else "calculated")
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []


def test_the_sheet_works_each_deflection_by_formula_and_ends_with_dunkerleys_sum():
    working = polygon.solve(bundled("loaded-shaft")).answers[0].working
    assert [line.result for line in working if line.result and line.side == "analytical"][-4:] == [
        *(f"load{number}.deflection" for number in (1, 2, 3)),
        "frequency",
    ]


def test_a_shaft_that_is_never_safe_again_says_so():
    solution = polygon.solve(changed("unsafe-speeds", eccentricity="3 mm"))
    assert "unsafe_to" not in solution.answers[0].results
    assert "no speed above" in solution.warnings[0]


@pytest.mark.parametrize("name", ["cantilever", "bare", "fixed"])
def test_a_sheet_in_steps_is_clean(name):
    assert faults(polygon.draw(CASES[name][0], steps=True)) == []


@pytest.mark.parametrize(
    ("name", "asked", "diagrams", "hidden"),
    [
        ("loaded-shaft", "load2.deflection", ["moment-2"], "Dunkerley"),
        ("loaded-shaft", "frequency", ["moment-1", "moment-2", "moment-3"], "whirls"),
        ("whirling-shaft", "stress", ["moment-1"], "level"),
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
    monkeypatch.setattr(graphical, "_corners", lambda *given: [(x, 1.01 * y) for x, y in right(*given)])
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
        (changed("loaded-shaft", second_moment="30 cm^4"), "second_moment"),
        (changed("loaded-shaft", diameter=None, second_moment="30 cm^4", density="7800 kg/m3"), "needs the diameter"),
        (changed("loaded-shaft", supports="cantilever", length=None), "length: this is missing"),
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
    assert there["frequency"].analytical == pytest.approx(back["frequency"].analytical)


@settings(max_examples=10, derandomize=True, deadline=None)
@given(st.sampled_from(["fixed", "simply supported", "cantilever"]), st.floats(0.1, 2.9))
def test_the_energy_method_is_never_below_dunkerleys_rule(supports, at):
    solution = polygon.solve(
        changed("loaded-shaft", supports=supports, loads=[*THIRDS, {"mass": "70 kg", "at": f"{at} m"}])
    )
    assert 1 <= solution["energy_frequency"].analytical / solution["frequency"].analytical < 1.3
