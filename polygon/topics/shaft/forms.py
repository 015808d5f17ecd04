"""Other ways in which a book gives the section and the mass of a shaft."""

from __future__ import annotations

from polygon.topics.forms import Form
from polygon.topics.shaft import relations as r

_LINE_MASS = {"mass_per_length": r.LINE_MASS}

FORMS = (
    Form("", {"depth": r.DEPTH, "breadth": r.BREADTH}, {"second_moment": r.SECOND_MOMENT}, [r.MOMENT_OF_RECTANGLE]),
    Form("", {"shaft_mass": r.SHAFT_MASS, "length": r.LENGTH}, _LINE_MASS, [r.EVENLY_SPREAD], keeps=["length"]),
    Form("", {"weight_per_length": r.LINE_WEIGHT}, _LINE_MASS, [r.MASS_OF_WEIGHT]),
)
