"""What students typically get wrong with forces on a body, each as the problem that they solved instead."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from polygon.reading.quantities import Units
from polygon.topics.forces.analytical import equilibria, resultant_of
from polygon.topics.forces.problem import Body
from polygon.topics.topic import Mistake, mistaken


def typical_mistakes(body: Body, units: Units) -> Iterator[Mistake]:
    def instead(words: str, other: Body) -> Mistake:
        if not other.largest:
            return Mistake(words, ())
        return mistaken(words, lambda: equilibria(other)[0] if other.unknowns else [resultant_of(other)])

    known = [force for force in body.forces if not force.unknowns]
    opposed = tuple(replace(f, size=-(f.size or 0)) if f in known else f for f in body.forces)
    couples = tuple((name, couple and -couple) for name, couple in body.couples)
    yield instead("the resultant and the equilibrant were confused", Body(opposed, couples))
    mirrored = tuple(replace(force, angle=force.angle and -force.angle) for force in body.forces)
    yield instead("angles were taken clockwise for anticlockwise", replace(body, forces=mirrored))
    for force in known:
        for words, factor in (("left out", 0.0), ("drawn reversed", -1.0)):
            forces = tuple(replace(force, size=(force.size or 0) * factor) if f is force else f for f in body.forces)
            yield instead(f"{force.name} was {words}", replace(body, forces=forces))
    if any(couple for _, couple in body.couples):
        yield instead("a couple was taken in the wrong sense", replace(body, couples=couples))
