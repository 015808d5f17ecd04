"""What students typically get wrong with forces on a body, each as the problem that they solved instead."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from polygon.reading.quantities import Units
from polygon.topics.forces.analytical import resultant_of
from polygon.topics.forces.equilibria import equilibria
from polygon.topics.forces.problem import Body, Load
from polygon.topics.topic import Mistake, mistaken


def typical_mistakes(body: Body, units: Units) -> Iterator[Mistake]:
    for words, other in _other_bodies(body):
        yield mistaken(words, partial(_outcomes, other, units))


def _other_bodies(body: Body) -> Iterator[tuple[str, Body]]:
    known = [force for force in body.forces if not force.unknowns]
    opposed = tuple((name, couple and -couple) for name, couple in body.couples)
    yield "the resultant and the equilibrant were confused", replace(_scaled(body, known, -1), couples=opposed)
    mirrored = tuple(replace(force, angle=force.angle and -force.angle) for force in body.forces)
    yield "angles were taken clockwise for anticlockwise", replace(body, forces=mirrored)
    for force in known:
        yield f"{force.name} was left out", _scaled(body, [force], 0)
        yield f"{force.name} was drawn reversed", _scaled(body, [force], -1)
    if any(couple for _, couple in body.couples):
        yield "a couple was taken in the wrong sense", replace(body, couples=opposed)


def _scaled(body: Body, changed: Sequence[Load], factor: float) -> Body:
    others = {force: replace(force, size=factor * (force.size or 0)) for force in changed}
    return replace(body, forces=tuple(others.get(force, force) for force in body.forces))


def _outcomes(body: Body, units: Units) -> Sequence[Mapping[str, float]]:
    if not body.largest:
        return ()
    if body.unknowns:
        return equilibria(body).roots
    return [resultant_of(body, units).results]
