"""A mass on springs: its results, their labels, and what the sheet shows."""

import cmath
import math

import pytest
from audit import faults_of
from hypothesis import given, settings
from hypothesis import strategies as st
from printed import faults, pages
from references import bundled

import polygon
from polygon.basics.errors import DisagreementError
from polygon.topics.vibration import relations as r
from polygon.working.relations import Relation

PI = math.pi


def changed(name, **changes):
    return bundled(name, **({"vary": None, "ask": None} | changes))


def forced(**forcing):
    return changed("forced-phasors", forcing={"frequency": "20 rad/s"} | forcing)


# The mass of forced-phasors, as complex amplitudes: under 1 N, and on a base that moves 1 m.
SUPPORT = 30e3 + 20j * 489.898
PUSHED, CARRIED = 1 / (SUPPORT - 20e3), SUPPORT / (SUPPORT - 20e3)
ENGINE = 16 * PI
LOWER, UPPER = (25 / PI * (1.125 + sign * 0.265625**0.5) ** 0.5 for sign in (-1, 1))
# Each case, with values by the basis that they should have. Those of bundled cases are the reference problems'.
CASES = {
    "damped-free": (
        changed("damped-free"),
        {
            "given": {"stiffness": 30e3, "damping_factor": 0.2},
            "calculated": {"critical_damping": 2449.5, "frequency": 3.8197, "decrement": 1.2825}
            | {"amplitude_ratio": 3.6058, "period": 1 / 3.8197, "damping": 489.9},
        },
    ),
    "damping-from-decay": (
        changed("damping-from-decay"),
        {
            "measured": {"stiffness": 36e3},
            "derived": {"damping": 400.25, "period": 0.25892},
            "calculated": {"damping_factor": 0.13617, "amplitude_ratio": (45 / 8) ** 0.5},
        },
    ),
    "forced-phasors": (
        changed("forced-phasors"),
        {
            "measured": {"lag": 44.42},
            "derived": {"amplitude": 0.014286, "magnification": 30e3 * abs(PUSHED)}
            | {"transmissibility": abs(CARRIED), "transmitted": 200 * abs(CARRIED)},
            "calculated": {"frequency_ratio": (2 / 3) ** 0.5},
        },
    ),
    "motor-isolation": (
        changed("motor-isolation"),
        {
            "measured": {"lag": 180},
            "calculated": {"each_spring": 49348, "transmitted": 39.254, "natural_frequency": 7.2169},
        },
    ),
    "dry-friction": (
        changed("dry-friction"),
        {"measured": {"stiffness": 2000, "loss_per_cycle": 0.014, "rest": -0.002}, "calculated": {"half_cycles": 6}},
    ),
    "one swing": (
        changed("dry-friction", displacement="9 mm", parallel=None, series=["3 N/mm", "6 N/mm"]),
        {"measured": {"stiffness": 2000, "rest": -0.002}, "calculated": {"half_cycles": 1, "loss_per_cycle": 0.014}},
    ),
    "overdamped-return": (changed("overdamped-return"), {"calculated": {"damping_factor": 1.5}}),
    "critical": (changed("overdamped-return", damping="80 N s/m"), {"calculated": {"damping_factor": 1}}),
    "seismic-instrument": (
        changed("seismic-instrument"),
        {
            "given": {"relative_amplitude": 0.002},
            "derived": {"base_amplitude": 0.002 * 13**0.5 / 4, "amplitude": 0.002 * 5**0.5 / 4},
        },
    ),
    "undamped instrument": (
        changed("seismic-instrument", damping_factor=0),
        {"derived": {"base_amplitude": 0.0015}, "calculated": {"amplitude": 0.0005}},
    ),
    "tuned-absorber": (
        changed("tuned-absorber"),
        {
            "derived": {"mode1.frequency": LOWER, "mode2.frequency": UPPER},
            "calculated": {"amplitude": 0, "absorber.amplitude": 0.004, "absorber.stiffness": 25e3},
        },
    ),
    "free absorber": (
        changed("tuned-absorber", forcing=None, absorber={"mass": "10 kg", "stiffness": "25 kN/m"}),
        {"derived": {"mode1.frequency": LOWER}},
    ),
    "beats": (changed("beats"), {"measured": {"greatest": 0.007, "least": 0.001}, "calculated": {"beat_period": 1}}),
    "beats in rpm": (
        changed("beats", beats={"amplitudes": ["3 mm", "3 mm"], "frequencies": ["600 rpm", "630 rpm"]}),
        {"measured": {"least": 0}, "calculated": {"beat_period": 2}},
    ),
    "static deflection": (
        changed("damped-free", damping_factor=None, stiffness=None, deflection="9.81 mm"),
        {"calculated": {"frequency": 1000**0.5 / 2 / PI, "stiffness": 50e3}},
    ),
    "base at root two": (
        changed("seismic-instrument", forcing={"base": "1 mm", "frequency": f"{20 * 2**0.5} rad/s"}),
        {"derived": {"amplitude": 0.001}},
    ),
    "base": (
        forced(base="3 mm"),
        {"derived": {"relative_amplitude": 0.003 * abs(CARRIED - 1), "lag": -math.degrees(cmath.phase(CARRIED))}},
    ),
    "a thin polygon": (
        {"kind": "vibration", "mass": "14 kg", "series": ["166 N/mm"], "damping": "30.6 N s/m"}
        | {"forcing": {"frequency": "106.8 rpm", "unbalance": "84.2 kg mm"}},
        {"given": {"stiffness": 166e3}},
    ),
    "hertz": (forced(force="200 N", frequency=f"{10 / PI} Hz"), {"derived": {"amplitude": 0.014286}}),
    "damped isolation": (changed("motor-isolation", damping_factor=0.1), {"given": {"transmissibility": 1 / 11}}),
    "counted-oscillations": (
        changed("counted-oscillations"),
        {"calculated": {"stiffness": 871.831, "decrement": 0.277259, "damping_factor": 0.0440842, "damping": 7.12951}},
    ),
    "initial-velocity": (
        changed("initial-velocity"),
        {"calculated": {"amplitude": 0.00464758, "at.displacement": -0.00364163, "at.velocity": -0.074109}},
    ),
    "reciprocating-engine-mount": (
        changed("reciprocating-engine-mount"),
        {
            "derived": {"amplitude": 1.5 * ENGINE**2 / abs(1471500 - 300 * ENGINE**2 + 1500j * ENGINE)},
            "calculated": {"resonant_speed": 4905**0.5},
        },
    ),
    "steady, at a time": (
        changed("forced-phasors", at="0.1 s"),
        {"derived": {"at.displacement": (200 * PUSHED * cmath.exp(2j)).imag, "peak_velocity": 4000 * abs(PUSHED)}},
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
                assert found is None or found == pytest.approx(value, rel=3e-4, abs=1e-9), result
    assert faults_of(solution.answers[0]) == []
    assert faults(polygon.draw(solution)) == []


# Problems as books set them, each with only the data that it states. The values are worked by hand.
AS_SET = {
    "a static deflection alone": ({"deflection": "4 mm"}, {"natural_frequency": 7.8818}),
    "springs alone": ({"parallel": ["2 N/mm", "4 N/mm"], "series": ["3 N/mm"]}, {"stiffness": 2000}),
    "a decay alone": ({"decay": {"ratio": "1/2", "cycles": 1}}, {"damping_factor": 0.10965, "damped_ratio": 0.99397}),
    "a damped frequency and a decay": (
        {"frequency": "90 cpm", "decay": {"ratio": "20 %", "cycles": 1}},
        {"natural_frequency": 1.54843},
    ),
    "two frequencies": (
        {"natural_frequency": "1 Hz", "frequency": "0.9 Hz"},
        {"damping_factor": 0.43589, "decrement": 3.0431},
    ),
    "a spring and its period": ({"load": "60 N", "extension": "25 mm", "period": "0.5 s"}, {"mass": 15.198}),
    "a dashpot and a frequency": ({"mass": "2 kg", "damping": "48 N s/m", "frequency": "16 rad/s"}, {"stiffness": 800}),
    "a coil": (
        {"mass": "10 kg", "wire_diameter": "5 mm", "coil_diameter": "50 mm", "coils": 10, "modulus": "80 GPa"},
        {"deflection": 0.01962, "natural_circular_frequency": 500**0.5},
    ),
    "cycles to a share": (
        {"mass": "2 kg", "stiffness": "800 N/m", "decrement": 0.5, "after": {"ratio": "1 %"}},
        {"after.cycles": 9.2103, "after.time": 9.2103 * 0.315152},
    ),
    "amplitude after some cycles": (
        {"decay": {"first": "40 mm", "last": "10 mm", "cycles": 2}, "after": {"cycles": 5}},
        {"after.amplitude": 0.00125},
    ),
    "harmonic motion": (
        {"natural_frequency": "10 rad/s", "displacement": "30 mm", "velocity": "-0.4 m/s", "at": f"{PI / 20} s"},
        {"amplitude": 0.05, "peak_velocity": 0.5, "peak_acceleration": 5, "at.displacement": -0.04}
        | {"at.velocity": -0.3, "at.acceleration": 4},
    ),
    "the time to a place": (
        {"natural_frequency": "10 rad/s", "displacement": "30 mm", "at": {"displacement": "-15 mm"}},
        {"at.time": PI / 15, "at.velocity": -0.15 * 3**0.5},
    ),
    "the time to return": (  # (1 + 3) exp(−3) = 0.19915
        {
            "natural_frequency": "10 rad/s",
            "damping_factor": 1,
            "displacement": "1 m",
            "at": {"displacement": "199.15 mm"},
        },
        {"at.time": 0.3},
    ),
    "a recoil": (
        {"mass": "500 kg", "stiffness": "200 kN/m", "damping_factor": 1, "velocity": "25 m/s"},
        {"peak": 1.25 / math.e, "peak_time": 0.05},
    ),
    "a transmissibility without a force": (
        {"mass": "100 kg", "forcing": {"frequency": "1000 rpm", "transmissibility": "1/25"}},
        {"stiffness": 42178},
    ),
    "an isolator without a mass": (
        {"forcing": {"frequency": "30 rad/s", "transmissibility": "1/8"}},
        {"deflection": 0.0981},
    ),
    "ratios alone": (
        {"damping_factor": 0.25, "forcing": {"ratio": 1}},
        {"magnification": 2, "transmissibility": 5**0.5, "lag": 90},
    ),
    "a vibrometer without a mass": (
        {"natural_frequency": "4 Hz", "damping_factor": 0.5, "forcing": {"reading": "2 mm", "frequency": "480 rpm"}},
        {"base_amplitude": 0.002 * 13**0.5 / 4},
    ),
    "a wavy road": (
        {"deflection": "98.1 mm", "forcing": {"base": "60 mm", "wavelength": f"{2 * PI} m", "road_speed": "72 km/h"}},
        {"amplitude": 0.02},
    ),
    "friction without a mass": ({"stiffness": "2 N/mm", "friction": "7 N", "displacement": "40 mm"}, {"rest": -0.002}),
    "friction without a displacement": (
        {"mass": "5 kg", "stiffness": "981 N/m", "friction_coefficient": 0.1},
        {"loss_per_cycle": 0.02},
    ),
}


@pytest.mark.parametrize("name", AS_SET)
def test_a_problem_as_it_is_set(name):
    data, expected = AS_SET[name]
    case = {"kind": "vibration", "ask": list(expected)} | data
    for everything in (False, True):
        solution = polygon.solve(case, everything=everything)
        assert faults_of(solution.answers[0]) == []
    assert {result: solution[result].analytical for result in expected} == pytest.approx(expected, rel=1e-4)
    assert faults(polygon.draw(solution)) == []


def test_the_amplitude_at_resonance_is_a_further_part():
    results = polygon.solve(bundled("amplitude-at-resonance")).to_dict()["solutions"][0]["results"]
    assert results["amplitude"]["analytical"] == pytest.approx(0.00942504, rel=1e-4)
    assert results["then1.amplitude"]["analytical"] == pytest.approx(0.0835207, rel=1e-4)


def test_a_result_that_needs_the_mass_is_absent_without_it():
    with pytest.raises(polygon.CaseError, match="If it needs mass"):
        polygon.solve({"kind": "vibration", "deflection": "4 mm", "ask": ["stiffness"]})


def test_a_frequency_that_may_be_meant_for_a_force_is_queried():
    solution = polygon.solve(changed("damped-free", damping_factor=None, frequency="24 rad/s"))
    assert solution["damping_factor"].analytical == pytest.approx(0.2)
    assert "[forcing]" in solution.warnings[0]


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.sampled_from([0, 0.05, 0.7, 1, 4]), st.integers(-30, 30), st.sampled_from([-900, 40, 700]), st.floats(0, 2))
def test_a_free_motion_never_gains_energy(factor, start, velocity, time):
    motion = {"displacement": f"{start} mm", "velocity": f"{velocity} mm/s", "at": f"{time} s"}
    solution = polygon.solve(changed("damped-free", damping_factor=factor) | motion)
    first = 30e3 * (start / 1000) ** 2 + 50 * (velocity / 1000) ** 2
    later = 30e3 * solution["at.displacement"].analytical ** 2 + 50 * solution["at.velocity"].analytical ** 2
    assert later <= first * (1 + 1e-9)
    assert factor or later == pytest.approx(first)


@pytest.mark.parametrize("name", ["base at root two", "static deflection", "damped isolation"])
def test_a_sheet_in_steps_is_clean(name):
    assert faults(polygon.draw(CASES[name][0], steps=True)) == []


@pytest.mark.parametrize("name", ["base", "dry-friction", "tuned-absorber", "damping-from-decay", "motor-isolation"])
def test_any_result_may_be_asked_alone(name):
    case = CASES[name][0]
    for result in polygon.solve(case).answers[0].results:
        assert faults_of(polygon.solve(case | {"ask": [result]}).answers[0]) == [], result


@pytest.mark.parametrize(
    ("name", "asked", "diagrams", "hidden"),
    [
        ("forced-phasors", "natural_frequency", [], "polygon"),
        ("forced-phasors", "amplitude", ["force-polygon"], "transmit"),
        ("forced-phasors", "transmitted", ["force-polygon", "transmissibility"], "Magnification"),
        ("damped-free", "critical_damping", [], "Plot"),
        ("damped-free", "decrement", ["decay"], "even times"),
        ("dry-friction", "stiffness", ["springs"], "half circles"),
        ("tuned-absorber", "absorber.amplitude", [], "circle"),
    ],
)
def test_a_narrow_question(name, asked, diagrams, hidden):
    answer = polygon.solve(changed(name, ask=[asked])).answers[0]
    assert [figure.name for figure in answer._shown.figures] == ["layout", *diagrams]
    assert hidden not in " ".join(answer.method)


def test_a_question_paper_gives_the_trial_amplitude():
    (page,) = pages(polygon.draw(bundled("forced-phasors"), mode="question"))
    assert any("trial amplitude of 10" in text for text in page.texts)


def test_a_curve_that_is_asked_has_its_equation():
    working = polygon.solve(changed("overdamped-return", ask=["decay"])).answers[0].working
    assert [line.value for line in working[-3:]] == ["−7.639 rad/s", "−52.36 rad/s", "23.6 mm"]


@pytest.mark.parametrize(("factor", "word"), [(0.9, "underdamped"), (1, "critically damped"), (3, "overdamped")])
def test_kinds_of_damping(factor, word):
    answer = polygon.solve(changed("damped-free", damping_factor=factor, ask=["damping"])).answers[0]
    assert word in answer.findings["damping"]
    assert answer._shown.findings == ["damping"]


@pytest.mark.parametrize(
    ("relation", "name"),
    [
        ("SPRING_AND_MASS", "damped-free"),
        ("DAMPED_FREQUENCY", "damped-free"),
        ("CRITICAL_DAMPING", "damped-free"),
        ("SLOWER_DECAY", "overdamped-return"),
        ("ISOLATION", "motor-isolation"),
        ("DAMPED_ISOLATION", "damped isolation"),
        ("COUPLED", "tuned-absorber"),
        ("FORCE_OF_DAMPER", "forced-phasors"),
    ],
)
def test_a_planted_error_is_caught(monkeypatch, relation, name):
    right = getattr(r, relation)
    monkeypatch.setattr(r, relation, Relation(right.words, right.left, 1.01 * right.right))
    with pytest.raises(DisagreementError):
        polygon.solve(CASES[name][0])


@pytest.mark.parametrize(
    ("name", "measured", "words"),
    [
        ("forced-phasors", {"amplitude": "20 mm", "lag": "0 deg"}, "damping was left out"),
        ("damped-free", {"frequency": "1.22 Hz"}, "weight was used"),
        ("damping-from-decay", {"stiffness": "4 N/mm"}, "series and in parallel"),
        ("motor-isolation", {"natural_frequency": "68.9 Hz"}, "rpm was used"),
        ("motor-isolation", {"natural_frequency": "1.149 Hz"}, "hertz were used"),
    ],
)
def test_typical_mistakes(name, measured, words):
    assert words in str(polygon.solve(changed(name, measured=measured)).to_dict()["readings"])


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (changed("forced-phasors", damping_factor=None, stiffness="20 kN/m"), "resonance"),
        (changed("tuned-absorber", forcing={"force": "1 N", "frequency": "5e9 rad/s"}), "10,000 times"),
        (changed("overdamped-return", damping="-1 N s/m"), "between 0 and 1600"),
        (changed("dry-friction", displacement="3 mm"), "must let the mass move"),
        (changed("dry-friction", friction="0.01 N"), "within 100 cycles"),
        (changed("tuned-absorber", damping_factor=0.1), "treated undamped"),
        (changed("damped-free", mass=None), "mass: this is missing"),
        (changed("damped-free", stiffness=None), "stiffness: this is missing"),
        (changed("damped-free", natural_frequency="3 Hz"), "natural_frequency"),
        (changed("damped-free", damping_factor=None, frequency="9 Hz"), "can only slow"),
        (changed("damped-free", stiffness=None, damping_factor=2, period="1 s"), "does not swing"),
        (changed("damped-free", at="1 s"), "would not move"),
        (changed("damped-free", damping_factor=2, after={"cycles": 3}), "below the critical"),
        (changed("counted-oscillations", decay={"ratio": 4, "cycles": 5}), "share below 1"),
        (changed("initial-velocity", at="1 h"), "1000 cycles"),
        (changed("initial-velocity", at={"displacement": "5 mm"}), "never passes"),
        (bundled("initial-velocity", at="?", given={"at.displacement": "1 mm"}, ask=["at.time"]), "many values"),
        (changed("forced-phasors", velocity="1 m/s"), "only the steady motion"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.floats(0.02, 3), st.floats(2, 90))
def test_the_force_does_the_work_that_the_damper_takes(factor, omega):
    solution = polygon.solve(forced(force="200 N", frequency=f"{omega} rad/s") | {"damping_factor": factor})
    amplitude, lag = solution["amplitude"].graphical, math.radians(solution["lag"].graphical)
    assert 200 * math.sin(lag) == pytest.approx(solution["damping"].analytical * omega * amplitude)
