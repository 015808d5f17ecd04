"""What students typically get wrong with friction, each as the problem that they solved instead."""

from __future__ import annotations

from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.friction import relations as r
from polygon.topics.friction.analytical import calculate
from polygon.topics.friction.problem import Contact, Ring
from polygon.topics.topic import RPM_FACTOR, RPM_WORDS, Mistake, scaled, solved_instead
from polygon.working.quantities import Quantity

Factors = dict[Quantity, float]

# A screw's collar still resists, for its two changes of sign cancel.
_ON_SLOPE: dict[str, Factors] = {"friction was taken the wrong way": {r.FRICTION: -1, r.COLLAR: -1}}


def typical_mistakes(contact: Contact, units: Units) -> list[Mistake]:
    slips = _on_ring(contact) if isinstance(contact, Ring) else _ON_SLOPE
    others = {words: replace(contact, data=scaled(contact.data, factors)) for words, factors in slips.items()}
    return solved_instead(calculate, others)


def _on_ring(ring: Ring) -> dict[str, Factors]:
    faces = ring.data.get(r.SURFACES, 1)
    one_face: Factors = {r.SURFACES: 1 / faces}
    if ring.shares_load:
        one_face[r.LOAD] = 1 / faces
    return {
        "diameters were taken for radii": {r.OUTER_DIAMETER: 2, r.INNER_DIAMETER: 2},
        "only one face was counted": one_face,
        RPM_WORDS: {r.SPEED: RPM_FACTOR},
    }
