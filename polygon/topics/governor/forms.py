"""Other ways in which a book gives a Hartnell's spring and arms."""

from __future__ import annotations

from polygon.topics.forms import Form
from polygon.topics.governor import relations as r

_SPRING = r.LOW_SPRING.but(words="Force of the spring at the least radius")

FORMS = (
    Form(
        "",
        {"compression": r.COMPRESSION.but(low=0), "stiffness": r.STIFFNESS.but(low=0)},
        {"spring": _SPRING},
        [r.INITIAL_COMPRESSION.where({r.LOW_SPRING: _SPRING})],
        keeps=["stiffness"],
    ),
    Form(
        "",
        {"arm_ratio": r.LEVER_RATIO, "arm": r.BALL_LEVER},
        {"link": r.SLEEVE_LEVER},
        [r.RATIO_OF_ARMS],
        keeps=["arm"],
        is_shared=True,
    ),
    Form(
        "",
        {"arm_ratio": r.LEVER_RATIO, "link": r.SLEEVE_LEVER},
        {"arm": r.BALL_LEVER},
        [r.RATIO_OF_ARMS],
        keeps=["link"],
        is_shared=True,
    ),
)
