"""The functions that a relation may use."""

from __future__ import annotations

from functools import reduce
from typing import Any

import numpy as np

from polygon.working.expressions import ONE, ZERO, Expression, Function, Term, as_expression


def _clean(ratio: Any) -> Any:
    """cos 90° is nil, and not the rounding of π."""
    return np.where(np.abs(ratio) < 1e-15, 0.0, ratio)[()]


def _within_one(ratio: Any) -> Any:
    """Rounding may carry a sine just past 1."""
    return np.where(np.abs(ratio) < 1 + 1e-12, np.clip(ratio, -1, 1), ratio)[()]


sin = Function("sin", lambda angle: _clean(np.sin(angle)), at_zero=ZERO)
cos = Function("cos", lambda angle: _clean(np.cos(angle)), at_zero=ONE)
tan = Function("tan", lambda angle: _clean(np.tan(angle)), at_zero=ZERO)
asin = Function("sin⁻¹", lambda ratio: np.arcsin(_within_one(ratio)), at_zero=ZERO)
acos = Function("cos⁻¹", lambda ratio: np.arccos(_within_one(ratio)))
atan = Function("tan⁻¹", np.arctan, at_zero=ZERO)
# The direction of the vector (x, y), given as atan2(y, x). It is printed as tan⁻¹(y / x).
atan2 = Function("tan⁻¹", np.arctan2, takes_any_dimension=True)
exp = Function("exp", np.exp, at_zero=ONE)
ln = Function("ln", np.log)
size = Function("size", np.abs, keeps_dimension=True, at_zero=ZERO)
greatest = Function("max", lambda *values: reduce(np.maximum, values), keeps_dimension=True)
least = Function("min", lambda *values: reduce(np.minimum, values), keeps_dimension=True)
rounded_up = Function("rounded up", lambda number: np.ceil(np.round(number, 9)))

INVERSES = {sin: asin, cos: acos, tan: atan, exp: ln, asin: sin, acos: cos, atan: tan, ln: exp}


def sqrt(square: Term) -> Expression:
    return as_expression(square) ** 0.5
