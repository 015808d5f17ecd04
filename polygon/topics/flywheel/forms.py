"""Other ways in which a book gives the data of a press."""

from __future__ import annotations

from polygon.topics.flywheel import relations as r
from polygon.topics.forms import Form

_PER_MINUTE = r.PER_MINUTE.but(words="Number of operations in a minute", low=0)

FORMS = (
    Form("press", {"per_hour": r.PER_HOUR}, {"per_minute": _PER_MINUTE}, [r.CYCLES_IN_AN_HOUR]),
    Form("press", {"angle": r.OPERATION_ANGLE}, {"share": r.SHARE}, [r.SHARE_OF_TURN]),
    Form("", {"gear_ratio": r.GEAR_RATIO, "/press.per_minute": _PER_MINUTE}, {"speed": r.SPEED}, [r.GEARED]),
)
