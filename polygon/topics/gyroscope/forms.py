"""Other ways in which a book gives an inertia, or a rate of precession."""

from __future__ import annotations

from polygon.topics.forms import Form
from polygon.topics.gyroscope import relations as r

_GYRATION = {"gyration": r.GYRATION.but(words="Radius of gyration of the rotor")}
_PERIOD = {"period": r.SWING_PERIOD}
_RATE = r.RATE.but(low=0)

_WHEEL_MASS = r.MASS.but(symbol="m_w", words="Mass of each wheel", low=0)
_AXLE_MASS = r.MASS.but(symbol="m_a", words="Mass of an axle with its wheels", low=0)
_WHEEL_GYRATION = r.GYRATION.but(symbol="k_w", words="Radius of gyration of the wheels", low=0)
_OF_WHEEL = {r.INERTIA: r.WHEEL_INERTIA, r.MASS: _WHEEL_MASS, r.GYRATION: _WHEEL_GYRATION}
_OF_AXLE = {r.INERTIA: r.AXLE_INERTIA, r.MASS: _AXLE_MASS, r.GYRATION: _WHEEL_GYRATION}

_LOOP_SPEED = r.VELOCITY.but(symbol="v_l", words="Speed of the loop or dive", low=0)
_LOOP_RADIUS = r.RADIUS.but(symbol="R_l", words="Radius of the loop or dive", low=0)
_ROLL_AMPLITUDE = r.AMPLITUDE.but(symbol="φ_r", words="Amplitude of rolling", low=0)
_ROLL_PERIOD = r.PERIOD.but(symbol="t_r", words="Period of rolling", low=0)
_ROLL_FREQUENCY = r.FREQUENCY.but(name="frequency", symbol="ω_r", words="Circular frequency of rolling")

FORMS = (
    Form(
        "rotor",
        {"density": r.DENSITY, "thickness": r.THICKNESS, "diameter": r.DIAMETER},
        {"mass": r.MASS},
        [r.MASS_OF_DISC],
        keeps=["diameter"],
    ),
    Form("rotor", {"oscillations": r.SWINGS, "time": r.SWING_TIME}, _PERIOD, [r.COUNTED_SWINGS]),
    Form("rotor", {**_PERIOD, "pivot": r.SWING_LENGTH}, _GYRATION, [r.COMPOUND_PENDULUM]),
    Form(
        "rotor", {**_PERIOD, "wire_length": r.WIRE_LENGTH, "wire_offset": r.WIRE_OFFSET}, _GYRATION, [r.HUNG_ON_WIRES]
    ),
    Form(
        "wheels",
        {"mass": _WHEEL_MASS, "gyration": _WHEEL_GYRATION},
        {"inertia": r.WHEEL_INERTIA},
        [r.INERTIA_BY_GYRATION.where(_OF_WHEEL)],
    ),
    Form(
        "wheels",
        {"axle_mass": _AXLE_MASS, "gyration": _WHEEL_GYRATION},
        {"axle_inertia": r.AXLE_INERTIA},
        [r.INERTIA_BY_GYRATION.where(_OF_AXLE)],
    ),
    Form("wheels", {"axle_inertia": r.AXLE_INERTIA}, {"inertia": r.WHEEL_INERTIA}, [r.WHEELS_OF_AXLE]),
    Form("turn", {"angle": r.ANGLE_TURNED, "time": r.TIME_TAKEN}, {"rate": _RATE}, [r.STEADY_TURN]),
    Form(
        "pitching",
        {"radius": _LOOP_RADIUS, "speed": _LOOP_SPEED},
        {"rate": _RATE},
        [r.RATE_OF_TURN.where({r.VELOCITY: _LOOP_SPEED, r.RADIUS: _LOOP_RADIUS})],
    ),
    Form(
        "rolling",
        {"amplitude": _ROLL_AMPLITUDE, "period": _ROLL_PERIOD},
        {"rate": _RATE},
        [
            r.CIRCULAR_FREQUENCY.where({r.FREQUENCY: _ROLL_FREQUENCY, r.PERIOD: _ROLL_PERIOD}),
            r.GREATEST_RATE.where({r.FREQUENCY: _ROLL_FREQUENCY, r.AMPLITUDE: _ROLL_AMPLITUDE}),
        ],
    ),
)
