"""Other ways in which a book gives an engine's position, its clearance, and the inertia of its rod."""

from __future__ import annotations

from polygon.topics.crank_relations import ROD
from polygon.topics.engine import relations as r
from polygon.topics.forms import Form

_ROD = ROD.but(low=0)
_BOTH_PERIODS = {"small_end_period": r.SMALL_END_PERIOD, "big_end_period": r.BIG_END_PERIOD, "/rod": _ROD}
_BORES = {"small_end_bore": r.SMALL_END_BORE, "big_end_bore": r.BIG_END_BORE}
_FOUND = {"small_end": r.FROM_PISTON, "gyration": r.ROD_GYRATION}
_PENDULUMS = [
    r.SIMPLE_PENDULUM.where({r.PENDULUM: r.FIRST_PENDULUM, r.PERIOD: r.SMALL_END_PERIOD}),
    r.SIMPLE_PENDULUM.where({r.PENDULUM: r.SECOND_PENDULUM, r.PERIOD: r.BIG_END_PERIOD}),
]
_SMALL_END_UP = r.COMPOUND_PENDULUM.where({r.PENDULUM: r.FIRST_PENDULUM})

FORMS = (
    Form("", {"outer_angle": r.OUTER_ANGLE}, {"angle": r.ANGLE}, [r.PAST_OUTER]),
    Form("cycle", {"clearance": r.CLEARANCE_SHARE}, {"compression_ratio": r.COMPRESSION_RATIO}, [r.RATIO_OF_VOLUMES]),
    Form(
        "heavy_rod",
        {"inertia": r.ROD_INERTIA, "mass": r.ROD_MASS.but(low=0)},
        {"gyration": r.ROD_GYRATION},
        [r.INERTIA_OF_ROD],
        keeps=["mass"],
    ),
    Form("heavy_rod", {"oscillations": r.OSCILLATIONS, "time": r.SWING_TIME}, {"period": r.PERIOD}, [r.ONE_SWING]),
    Form(
        "heavy_rod",
        {"period": r.PERIOD, "pivot": r.PIVOT},
        {"gyration": r.ROD_GYRATION},
        [r.SIMPLE_PENDULUM, r.COMPOUND_PENDULUM],
    ),
    # Hung from each end in turn: on a knife edge in each bore, or else about the centres of the pins.
    Form(
        "heavy_rod",
        _BOTH_PERIODS | _BORES,
        _FOUND,
        [*_PENDULUMS, r.OVER_THE_BORES, r.BOTH_PENDULUMS, _SMALL_END_UP, r.BELOW_THE_BORE],
    ),
    Form(
        "heavy_rod",
        _BOTH_PERIODS,
        _FOUND,
        [
            *_PENDULUMS,
            r.BOTH_PENDULUMS.where({r.PIVOT: r.FROM_PISTON, r.BETWEEN_PIVOTS: _ROD}),
            _SMALL_END_UP.where({r.PIVOT: r.FROM_PISTON}),
        ],
    ),
)
