"""Other ways in which a book gives a rotating mass."""

from __future__ import annotations

from polygon.topics.balance import relations as r
from polygon.topics.forms import Form

_X = r.HORIZONTAL.but(name="x", symbol="x", words="Distance along the datum", dimension=r.RADIUS.dimension)
_Y = _X.but(name="y", symbol="y", words="Distance across the datum")
_PLACE = {r.HORIZONTAL: _X, r.VERTICAL: _Y}

FORMS = (
    Form(
        "masses.*",
        {"disc_diameter": r.DISC_DIAMETER, "thickness": r.THICKNESS, "density": r.DENSITY},
        {"mass": r.MASS},
        [r.MASS_OF_DISC],
    ),
    Form(
        "masses.*",
        {"x": _X, "y": _Y},
        {"radius": r.RADIUS, "angle": r.ANGLE},
        [
            r.SIZE_OF_RESULTANT.where({**_PLACE, r.RESULTANT: r.RADIUS}),
            r.WAY_OF_RESULTANT.where({**_PLACE, r.WAY: r.ANGLE}),
        ],
    ),
    Form(
        "masses.*",
        {"force": r.FORCE.but(words="Centrifugal force", low=0), "/speed": r.SPEED},
        {"mr": r.MR},
        [r.CENTRIFUGAL_FORCE],
    ),
)
