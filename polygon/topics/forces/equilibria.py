"""Whether the equations ΣF = 0 and ΣM = 0 have no solution, several, or endlessly many.

With fewer unknowns than equations, the forces are balanced first.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.basics.plane import direction, heading
from polygon.topics.forces.problem import MISCLOSURE, Body
from polygon.topics.roots import Floats, distinct, newton, undetermined

Vectors = NDArray[np.complex128]
Root = dict[str, float]  # the size and direction of every force, and each unknown couple


@dataclass(frozen=True)
class Equilibria:
    roots: list[Root]
    # What the nearest attempt leaves over:
    force_left: float
    moment_left: float


class _Equations:
    """In units of the largest force and the body's span. Each row of `x` is one guess at the unknowns."""

    def __init__(self, body: Body) -> None:
        unknowns, forces = body.unknowns, body.forces
        self.arms = np.array([(force.at - forces[0].at) / body.span for force in forces])
        self.given = np.array([(force.size or 0) / body.largest for force in forces], complex)
        self.ways = np.array([heading(force.angle or 0) for force in forces])
        self.couple = sum(value or 0 for _, value in body.couples) / (body.largest * body.span)
        # What each unknown adds to the size of each force, to its angle, and to the couple.
        self.sizes = np.zeros((len(unknowns), len(forces)), complex)
        self.angles = np.zeros((len(unknowns), len(forces)))
        self.couples = np.array([float(each.name.endswith(".couple")) for each in unknowns])
        for k, force in enumerate(forces):
            if force.size is None:
                self.sizes[unknowns.index(force.magnitude), k] = 1
            if force.is_pin:  # it is linear in its two components
                self.sizes[unknowns.index(force.direction), k] = 1j
            elif force.angle is None:
                self.angles[unknowns.index(force.direction), k] = 1

    def vectors(self, x: Floats) -> tuple[Vectors, Vectors]:
        """The forces, and the unit vectors along which their sizes are reckoned."""
        turned = self.ways * np.exp(1j * (x @ self.angles))
        return (self.given + x @ self.sizes) * turned, turned

    def residuals(self, x: Floats) -> tuple[Floats, Floats]:
        vectors, turned = self.vectors(x)
        force = vectors.sum(1)
        moment = (self.arms.conj() * vectors).imag.sum(1) + x @ self.couples + self.couple
        changes = self.sizes * turned[:, None] + 1j * self.angles * vectors[:, None]
        force_slope = changes.sum(2)
        moment_slope = (self.arms.conj() * changes).imag.sum(2) + self.couples
        return (
            np.stack([force.real, force.imag, moment], 1),
            np.stack([force_slope.real, force_slope.imag, moment_slope], 1),
        )


def equilibria(body: Body) -> Equilibria:
    equations = _Equations(body)
    priorities = (slice(2), slice(2, 3)) if body.overdetermined else ()
    x, settled = newton(equations.residuals, equations.angles.any(1), not equations.angles.any(), priorities)
    sums = equations.residuals(x)[0]
    left = np.stack([np.hypot(sums[:, 0], sums[:, 1]), np.abs(sums[:, 2])], 1)
    gaps = left.max(1)
    is_near_enough = body.overdetermined & settled & (gaps <= MISCLOSURE)
    is_root = ((gaps < 1e-11) | is_near_enough) & (np.abs(x).max(1) < 1e6)
    roots = x[is_root][np.argsort(gaps[is_root], kind="stable")]
    roots = roots[distinct(np.concatenate([equations.vectors(roots)[0], roots * equations.couples], 1))]
    _refuse_if_endless(body, equations, roots)
    force_left, moment_left = left[np.argmin(gaps)]
    return Equilibria(
        roots=[_named(body, *each) for each in zip(roots, *equations.vectors(roots), strict=True)],
        force_left=float(force_left * body.largest),
        moment_left=float(moment_left * body.largest * body.span),
    )


def _refuse_if_endless(body: Body, equations: _Equations, roots: Floats) -> None:
    spread = undetermined(equations.residuals, roots)
    if spread is None:
        return
    loose = listing(each.name for each, varies in zip(body.unknowns, spread, strict=True) if varies)
    raise CaseError(
        f"the body is statically indeterminate: endlessly many values of {loose} hold it, because their "
        "lines are parallel or meet at one point; give one of them",
        "forces",
    )


def _named(body: Body, root: Floats, vectors: Vectors, ways: Vectors) -> Root:
    moments = root * body.largest * body.span
    values = {each.name: float(moment) for each, moment in zip(body.unknowns, moments, strict=True)}
    for force, vector, way in zip(body.forces, vectors * body.largest, ways, strict=True):
        if force.is_pin:
            size, angle = abs(vector), direction(vector)
        else:
            size, angle = (vector / way).real, direction(way)
        values |= {force.magnitude.name: float(size), force.direction.name: angle}
    return values
