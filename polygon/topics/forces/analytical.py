"""A body by the equations ΣF = 0 and ΣM = 0. With too few unknowns, the forces are balanced first."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.basics.plane import cross, direction, heading
from polygon.topics.forces.problem import EQUILIBRANT, MISCLOSURE, RESULTANT, Body
from polygon.topics.roots import Floats, distinct, newton, undetermined


def resultant_of(body: Body) -> dict[str, float]:
    vectors = [(force.size or 0) * heading(force.angle or 0) for force in body.forces]
    force = sum(vectors)
    moment = sum(cross(each.at, vector) for each, vector in zip(body.forces, vectors, strict=True))
    moment += sum(couple or 0 for _, couple in body.couples)
    values = {f"{RESULTANT}.moment": moment, f"{RESULTANT}.couple": moment}
    for name, vector in ((RESULTANT, force), (EQUILIBRANT, -force)):
        values |= {f"{name}.force": abs(vector), f"{name}.angle": direction(vector)}
    for axis, across in (("x", force.imag), ("y", -force.real)):
        if across:
            values[f"{RESULTANT}.{axis}"] = moment / across
    return values


def equilibria(body: Body) -> tuple[list[dict[str, float]], tuple[float, float]]:
    """Every solution; and the force and the moment that are left over by the nearest attempt."""
    names, size, span = body.unknowns, body.largest, body.span
    arms = np.array([(force.at - body.forces[0].at) / span for force in body.forces])
    given = np.array([(force.size or 0) / size for force in body.forces], complex)
    ways = np.array([heading(force.angle or 0) for force in body.forces])
    sizes, angles = np.zeros((len(names), len(arms)), complex), np.zeros((len(names), len(arms)))
    for k, force in enumerate(body.forces):
        if force.size is None:
            sizes[names.index(f"{force.name}.force"), k] = 1
        if force.angle is None:
            # A force that is wholly unknown is linear in its components.
            (sizes if force.size is None else angles)[names.index(f"{force.name}.angle"), k] = (
                1j if force.size is None else 1
            )
    couples = np.array([float(name.endswith(".couple")) for name in names])
    couple = sum(value or 0 for _, value in body.couples) / (size * span)

    def vectors_at(x: Floats) -> tuple[NDArray[np.complex128], NDArray[np.complex128]]:
        turned = ways * np.exp(1j * (x @ angles))
        return (given + x @ sizes) * turned, turned

    def residuals(x: Floats) -> tuple[Floats, Floats]:
        vectors, turned = vectors_at(x)
        changes = sizes * turned[:, None] + 1j * angles * vectors[:, None]
        sums = [vectors.sum(1).real, vectors.sum(1).imag, (arms.conj() * vectors).imag.sum(1) + x @ couples + couple]
        slopes = [changes.sum(2).real, changes.sum(2).imag, (arms.conj() * changes).imag.sum(2) + couples]
        return np.stack(sums, 1), np.stack(slopes, 1)

    x, settled = newton(
        residuals, angles.any(1), not angles.any(), (slice(2), slice(2, 3)) if body.overdetermined else ()
    )
    left = residuals(x)[0]
    left = np.stack([np.hypot(left[:, 0], left[:, 1]), np.abs(left[:, 2])], 1)
    gaps = left.max(1)
    good = ((gaps < 1e-11) | (body.overdetermined & settled & (gaps <= MISCLOSURE))) & (np.abs(x).max(1) < 1e6)
    roots = x[good][np.argsort(gaps[good], kind="stable")]
    roots = roots[distinct(np.concatenate([vectors_at(roots)[0], roots * couples], 1))]
    if (spread := undetermined(residuals, roots)) is not None:
        loose = listing(name for name, varies in zip(names, spread, strict=True) if varies)
        raise CaseError(
            f"the body is statically indeterminate: endlessly many values of {loose} hold it, because their "
            "lines are parallel or meet at one point; give one of them",
            "forces",
        )
    answers = []
    for root, vectors, turned in zip(roots, *vectors_at(roots), strict=True):
        values = {name: float(value * size * span) for name, value in zip(names, root, strict=True)}
        for force, vector, way in zip(body.forces, vectors * size, turned, strict=True):
            free = force.unknowns == 2
            values[f"{force.name}.force"] = float(abs(vector) if free else (vector / way).real)
            values[f"{force.name}.angle"] = direction(vector if free else way)
        answers.append(values)
    force_left, moment_left = left[np.argmin(gaps)]
    return answers, (float(force_left * size), float(moment_left * size * span))
