"""Whether an engine in line is balanced, in words."""

from __future__ import annotations

from polygon.topics.balance import relations as rotating
from polygon.topics.balance.sums import Sides
from polygon.topics.choices import Choice, Finding, denied
from polygon.topics.reciprocating.arithmetic import Order
from polygon.topics.reciprocating.phases import is_nil
from polygon.working.calculation import Calculation

_IN_BALANCE = "balanced|in balance"
_OUT_OF_BALANCE = f"unbalanced|out of balance|{denied(_IN_BALANCE)}"


def _choices(noun: str) -> tuple[Choice, Choice]:
    """Balanced, and unbalanced."""
    other = "couple" if noun == "force" else "force"
    start = rf"{noun}s?(?: and(?: the)? {other}s?)?(?: are| is)?(?: both)?"
    return (
        Choice(f"{noun}s balanced", f"{start} (?:{_IN_BALANCE})", about=noun),
        Choice(f"{noun}s unbalanced", f"{start} (?:{_OUT_OF_BALANCE})", about=noun),
    )


def state_of_balance(page: Calculation, order: Order, forces: Sides, couples: Sides) -> Finding:
    choices, right, rests_on = list[Choice](), [], []
    for noun, sides in (("force", forces), ("couple", couples)):
        balanced, unbalanced = _choices(noun)
        choices += [balanced, unbalanced]
        right.append(balanced if is_nil(page, sides) else unbalanced)
        rests_on += [sides.own(rotating.RESULTANT), *sides.components]
    return Finding(
        f"The {order.name} {right[0].words.replace(' ', ' are ')}, and the {right[1].words.replace(' ', ' are ')}.",
        rests_on,
        question=f"{order.name.capitalize()} balance",
        choices=choices,
        right=right,
    )
