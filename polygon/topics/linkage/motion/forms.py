"""The other ways in which a book gives the size of a link."""

from __future__ import annotations

from polygon.topics.forms import Form
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion import stroke_relations as s

_STROKE = s.STROKE.but(low=0)
_CRANK = r.LENGTH.but(symbol="r")

MOTION_FORMS = [
    Form(
        "links.*",
        {"stroke": _STROKE},
        {"length": _CRANK},
        [s.CENTRAL_STROKE.where({r.RADIUS: _CRANK})],
        keeps=["stroke"],  # the reader sees that the stroke is twice this link
    ),
]
