"""Whether friction alone holds a load on a slope or a thread."""

from __future__ import annotations

from polygon.basics.notation import degrees
from polygon.topics.choices import Choice, Finding, denied
from polygon.topics.friction import relations as r
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

_HOLDING, _RUNNING = r"(?:self ?)?lock\w*|holds?|irreversible", r"overhaul\w*|(?:run|slide|slip)s? down|reversible"
_LOCKS = Choice("self-locking", f"{denied(_RUNNING)}|{_HOLDING}|^yes")
_OVERHAULS = Choice("not self-locking", f"{denied(_HOLDING)}|{_RUNNING}|^no$")


def locking(analysis: Calculation) -> Finding:
    """By comparing the two angles. Only if the thread would not hold does a collar come into it."""
    is_screw = r.HELIX in analysis
    slope = r.HELIX if is_screw else r.SLOPE
    angles = [slope, r.FRICTION_ANGLE]
    slope_words, friction_words = (
        f"the {each.words.lower()}, {each.symbol}\u00a0=\u00a0{degrees(analysis[each], 2)}" for each in angles
    )
    if analysis[r.FRICTION_ANGLE] >= analysis[slope] - 1e-9:
        outcome = "the screw is self-locking" if is_screw else "no effort is needed to keep it from running down"
        return _finding(_LOCKS, angles, f"Since {friction_words}, is not less than {slope_words}, {outcome}.")

    steeper = f"Since {slope_words}, is more than {friction_words},"
    if r.COLLAR not in analysis:
        return _finding(_OVERHAULS, angles, f"{steeper} {'the screw overhauls' if is_screw else 'it slides'}.")
    hold = r.LOWERING_TORQUE if r.LOWERING_TORQUE in analysis else r.HOLD
    steeper += " the thread alone would not hold."
    if analysis[hold] >= 0:
        state, outcome = _LOCKS, "positive, so the screw is self-locking"
    else:
        state, outcome = _OVERHAULS, "still negative, so the screw overhauls"
    return _finding(state, [*angles, hold], f"{steeper} With the collar, {hold.symbol} is {outcome}.")


def _finding(state: Choice, rests_on: list[Quantity], reason: str) -> Finding:
    words = "Friction alone holds the load." if state is _LOCKS else "The load runs down unless it is held."
    return Finding(words, rests_on, reason, question="Self-locking", choices=[_LOCKS, _OVERHAULS], right=[state])
