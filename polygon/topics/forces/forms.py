"""The other ways in which a book gives a force."""

from __future__ import annotations

from polygon.topics.forces import relations as r
from polygon.topics.forms import Form

_FORCE = "forces.*"

FORMS = [
    Form(
        _FORCE,
        {"force_x": r.FORCE_X, "force_y": r.FORCE_Y},
        {"force": r.FORCE, "angle": r.ANGLE},
        [r.SIZE_FROM_PARTS, r.DIRECTION_FROM_PARTS],
    ),
    Form(_FORCE, {"mass": r.MASS}, {"force": r.FORCE, "angle": r.ANGLE}, [r.WEIGHT, r.DOWNWARD]),
    Form(_FORCE, {"run": r.RUN, "rise": r.RISE}, {"angle": r.ANGLE}, [r.SLOPE]),
    Form(
        _FORCE,
        {"per_length": r.INTENSITY, "from": r.START, "to": r.END},
        {"force": r.FORCE, "x": r.X},
        [r.SPREAD_LOAD, r.MIDDLE],
    ),
]
