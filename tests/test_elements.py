"""Vibration, cams, belts, gear trains and friction."""

import math
import random

import pytest
from printed import faults
from references import bundled

import polygon

RPM, PI = math.pi / 30, math.pi
V_SPEED, V_LAP = 1440 * RPM * 0.075, PI - 2 * math.asin(0.25)
REFERENCE = {
    "damped-free": {"critical_damping": 2449.5, "frequency": 3.8197, "decrement": 1.2825, "amplitude_ratio": 3.6058},
    "damping-from-decay": {"damping_factor": 0.13617, "damping": 400.25, "period": 0.25892},
    "forced-phasors": {"amplitude": 0.014286, "lag": 44.42},
    "motor-isolation": {"each_spring": 49348, "transmitted": 39.254, "natural_frequency": 7.2169},
    "loaded-shaft": {"frequency": 3.5047},
    "whirling-shaft": {"critical_speed": 518.24 * RPM, "stress": 96.429e6},
    "two-rotor-stepped": {"mode1.frequency": 3.3657, "mode1.node1": 0.85456},
    "three-rotor": {"mode1.frequency": 6.1495, "mode2.frequency": 18.333},
    "geared-rotors": {"mode1.frequency": 4.2021},
    "harmonic-cam": {"rise.acceleration": 78.957, "return.acceleration": 177.65},
    "crossed-belt": {"length": 4.9753, "lap": 199.19, "power": 2736.4},
    "belt-width": {"width": 0.065856, "shaft_load": 1165.0},
    "epicyclic-arm": {"Planet.speed": 510 * RPM},
    "screw-jack": {"torque": 82.355, "efficiency": 0.38651},
    "thrust-collars": {"pressure.power": 26389, "wear.power": 25447},
    "plate-clutch": {"wear.power": 61685},
    # The rest are closed forms.
    "dry-friction": {"stiffness": 2000, "loss_per_cycle": 0.014, "half_cycles": 6, "rest": -0.002},
    "overdamped-return": {"damping_factor": 1.5},
    "seismic-instrument": {"base_amplitude": 0.002 * 13**0.5 / 4},
    "tuned-absorber": {
        "mode1.frequency": 25 / PI * (1.125 - 0.265625**0.5) ** 0.5,
        "amplitude": 0,
        "absorber.amplitude": 0.004,
    },
    "beats": {"greatest": 0.007, "least": 0.001, "beat_period": 1},
    "offset-cam": {
        **{"rise.velocity": 0.18, "return.acceleration": 4 * 0.03 * 7.2**2},
        "rise.pressure_angle": math.degrees(math.atan((15 - 45 / PI) / (50**2 - 15**2) ** 0.5)),
    },
    "flat-faced-cam": {
        "rise.acceleration": 2 * PI * 0.02 * (1440 / 140) ** 2,
        "face_width": 0.02 * (2 / 140 + 1.875 / 130) * 180 / PI,
    },
    "v-belt": {"power": (400 - 0.3 * V_SPEED**2) * (1 - math.exp(-0.2 * V_LAP / math.sin(PI / 9))) * V_SPEED},
    "sun-and-annulus": {"arm.speed": 700 / 9 * RPM},
    "compound-train": {"B.speed": 360 * RPM, "D.speed": -120 * RPM},
    "inclined-plane": {
        "effort_up": 500 * math.tan(PI / 6 + math.atan(0.25)),
        "effort_down": 500 * math.tan(PI / 6 - math.atan(0.25)),
    },
    "conical-pivot": {"pressure.torque": 2 / 3 * 75 / math.sin(PI / 3), "wear.torque": 37.5 / math.sin(PI / 3)},
}


def assert_close(solution, expected):
    for name, value in expected.items():
        for found in (solution[name].analytical, solution[name].graphical):
            assert found is None or found == pytest.approx(value, rel=3e-3, abs=1e-9), name


@pytest.mark.parametrize("name", REFERENCE)
def test_reference_problem(name):
    solution = polygon.solve(polygon.example(name))
    assert_close(solution, REFERENCE[name])
    assert any(solution[key].graphical is not None for key in REFERENCE[name]) == (name != "overdamped-return")


def changed(name, **changes):
    return bundled(name, vary=None, **changes)


STEEL = 200e9 * PI * 0.05**4 / 64
ROD = {"length": "1 m", "diameter": "50 mm"}
TWIST = 80e9 * PI * 0.05**4 / 32


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        (
            changed("damped-free", damping_factor=None, stiffness=None, deflection="9.81 mm"),
            {"frequency": 1000**0.5 / 2 / PI},
        ),
        (
            changed("seismic-instrument", forcing={"base": "1 mm", "frequency": f"{20 * 2**0.5} rad/s"}),
            {"amplitude": 0.001},
        ),
        (changed("motor-isolation", damping_factor=0.1), {"transmissibility": 1 / 11}),
        (
            changed("loaded-shaft", supports="cantilever", loads=[{"mass": "100 kg", "at": "3 m"}]),
            {
                "critical_speed": (3 * STEEL / 2700) ** 0.5,
                "longitudinal_frequency": (200e9 * PI * 0.025**2 / 300) ** 0.5 / 2 / PI,
            },
        ),
        (
            changed("loaded-shaft", loads=None, density="7800 kg/m3"),
            {"frequency": PI / 18 * (STEEL / (7800 * PI * 0.025**2)) ** 0.5},
        ),
        (
            changed("loaded-shaft", supports="fixed", loads=[{"mass": "900 N", "at": "1 m"}]),
            {"load1.deflection": 300 * 8 / 27 / STEEL},
        ),
        (
            changed("three-rotor", parts=[{"fixed": True}, ROD, {"inertia": "2 kg m2"}]),
            {"mode1.frequency": (TWIST / 2) ** 0.5 / 2 / PI},
        ),
        (
            changed("three-rotor", parts=[{"fixed": True}, ROD, {"inertia": "2 kg m2"}, ROD, {"fixed": True}]),
            {"mode1.frequency": TWIST**0.5 / 2 / PI},
        ),
        (
            changed("epicyclic-arm", gears={"Sun": {"teeth": 36, "speed": 0}, "Planet": {"teeth": 45, "planet": True}}),
            {"Planet.speed": 270 * RPM},
        ),
        (
            changed("v-belt", tension=None, initial_tension="300 N", mass_per_length=None),
            {"tight": 600 / (1 + math.exp(-0.2 * V_LAP / math.sin(PI / 9)))},
        ),
        (changed("screw-jack", collar_diameter="60 mm", lever="0.5 m"), {"effort": 2 * (82.355 + 60)}),
    ],
)
def test_closed_forms(case, expected):
    solution = polygon.solve(case)
    assert_close(solution, expected)
    assert faults(polygon.draw(solution, steps=True)) == []


@pytest.mark.parametrize(("factor", "word"), [(0.9, "underdamped"), (1, "critically damped"), (3, "overdamped")])
def test_kinds_of_damping(factor, word):
    assert word in polygon.solve(changed("damped-free", damping_factor=factor)).answers[0].findings["damping"]


def test_undercutting_is_reported():
    assert polygon.solve(polygon.example("harmonic-cam")).warnings == ()
    for case in (
        changed("harmonic-cam", base_radius="15 mm", roller_diameter="60 mm"),
        changed("flat-faced-cam", base_radius="3 mm"),
    ):
        assert "undercut" in polygon.draw(case).warnings[0]


@pytest.mark.parametrize("seed", range(20))
def test_a_driveline_is_the_same_from_either_end(seed):
    chance, parts = random.Random(seed), []
    for _ in range(chance.randint(2, 4)):
        parts += [
            {"length": chance.randint(300, 2000), "diameter": chance.randint(50, 90)},
            {"inertia": f"{chance.randint(5, 60)} kg m2"},
        ]
    parts = [{"fixed": True}, *parts] if seed % 2 else parts[1:]
    there, back = (
        polygon.solve(changed("three-rotor", parts=order)).answers[0].results for order in (parts, parts[::-1])
    )
    for name in there:
        if name.endswith("frequency"):
            assert there[name].graphical == pytest.approx(back[name].graphical)


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (changed("forced-phasors", damping_factor=None, stiffness="20 kN/m"), "resonance"),
        (changed("harmonic-cam", motions=[{"rise": 90, "law": "shm"}]), "come back to its start"),
        (changed("compound-train", meshes=["A-B", "B-D", "D-A"]), "locked"),
        (changed("compound-train", compound=None), "do not fix every gear"),
        (changed("crossed-belt", centres="0.3 m"), "pulleys would touch"),
        (changed("belt-width", speed="2500 rpm"), "centrifugal tension takes all"),
        (changed("three-rotor", parts=[ROD]), "end the line with a rotor"),
    ],
)
def test_refusals(case, words):
    with pytest.raises(polygon.CaseError, match=words):
        polygon.solve(case)
