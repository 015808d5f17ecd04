"""A check of what is drawn or worked out but is not a result, and so escapes the cross-check."""

from __future__ import annotations

from polygon.basics.errors import DisagreementError

_AGREEMENT = 1e-5


def confirm(name: str, found: complex, exact: complex, size: float) -> None:
    if not abs(found - exact) <= _AGREEMENT * (size or 1.0):
        raise DisagreementError(
            f"the working has {found:.8g} but the equations give {exact:.8g}; "
            "this is a fault in Polygon, so trust neither answer and please report the case",
            name,
        )
