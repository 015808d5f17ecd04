"""The deflection under each load, from the formula for its beam."""

from __future__ import annotations

import math

from polygon.topics.shaft.problem import CANTILEVER, FIXED, SIMPLE, Shaft


def calculate(shaft: Shaft) -> dict[str, float]:
    span, deflections, moments = shaft.length, [], []
    for weight, a in shaft.loads:
        b = span - a
        shape, moment = {
            SIMPLE: (a**2 * b**2 / span, a * b / span),
            CANTILEVER: (a**3, a),
            FIXED: ((a * b / span) ** 3, a * b * max(a, b) / span**2),
        }[shaft.supports]
        deflections.append(weight * shape / (3 * shaft.rigidity))
        moments.append(weight * moment)
    values = shaft.follows(deflections, moments[0] if moments else 0.0)
    if len(shaft.loads) == 1 and shaft.supports != SIMPLE:
        ((weight, a),) = shaft.loads
        stiffness = shaft.modulus * shaft.area * (1 / a + (1 / (span - a) if shaft.supports == FIXED else 0))
        values["longitudinal_frequency"] = math.sqrt(stiffness * shaft.gravity / weight) / math.tau
    return values
