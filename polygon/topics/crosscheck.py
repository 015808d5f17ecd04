"""Where the two methods meet: every construction must measure what the equations give."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from polygon.basics.errors import DisagreementError
from polygon.basics.notation import counted
from polygon.basics.plane import turn
from polygon.drafting.board import Board
from polygon.drafting.replay import replay
from polygon.topics.topic import Solved
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity

NEGLIGIBLE = 1e-9
NO_ROUTE = (
    "No ruler-and-compass route was found, for too many unknowns act together. The answers are calculated, "
    "and the polygons are drawn from them only to show that they close."
)
_RADIAN = 57.29577951308232
_ADVICE = "this is a fault in Polygon, so trust neither answer and please report the case"

Values = Mapping[str, float]


def sizes(quantities: Sequence[Quantity], exact: Values) -> dict[str, float]:
    """For each result, the largest thing of its kind in the problem."""
    largest = {quantity.dimension: 0.0 for quantity in quantities}
    for quantity in quantities:
        largest[quantity.dimension] = max(largest[quantity.dimension], quantity.size, abs(exact[quantity.name]))
    return {quantity.name: largest[quantity.dimension] or 1.0 for quantity in quantities}


def _worst(quantities: Sequence[Quantity], exact: Values, measured: Values) -> tuple[float, str]:
    size, gaps = sizes(quantities, exact), [(0.0, "")]
    for quantity in quantities:
        if quantity.name not in measured:
            continue
        if quantity.direction:
            # What counts is how far the tip of the vector moves.
            lever = abs(exact[quantity.direction_of]) / size[quantity.direction_of] if quantity.direction_of else 1.0
            gap = abs(turn(exact[quantity.name], measured[quantity.name])) / _RADIAN * lever
        else:
            gap = abs(measured[quantity.name] - exact[quantity.name]) / size[quantity.name]
        gaps.append((gap / quantity.agreement if gap == gap else float("inf"), quantity.name))
    return max(gaps)


def cross_check(results: Sequence[Quantity], exact: Values, board: Board) -> None:
    """Replay the recorded steps, and fail unless they measure the analytical answer."""
    paired(results, [exact], [board])


def checked(results: Iterable[Quantity], analysis: Calculation, board: Board, **more: Any) -> Solved:
    """A cross-checked solution, with those of a topic's results that this problem has."""
    found = [quantity for quantity in results if quantity in analysis or quantity in board]
    if unchecked := [quantity.name for quantity in found if quantity not in analysis]:
        raise DisagreementError(f"only the construction gives this; {_ADVICE}", unchecked[0])
    cross_check(found, analysis.results, board)
    return Solved(found, analysis.results, board, board.figures, analysis=analysis, lists_data=True, **more)


def _known_to_both(results: Sequence[Quantity], exact: Values, board: Board) -> list[Quantity]:
    """The results, and every value on the way to them that both sides have found."""
    names = {quantity.name for quantity in results}
    others = [quantity for name, quantity in board.quantities.items() if name in exact and name not in names]
    return [*results, *others]


def paired(quantities: Sequence[Quantity], answers: Sequence[Values], boards: Sequence[Board]) -> list[Values]:
    """The analytical answer that belongs to each construction."""
    if len(answers) != len(boards):
        raise DisagreementError(
            f"the construction finds {counted(len(boards), 'solution')} and the equations {len(answers)}; {_ADVICE}"
        )
    left, partners = list(answers), []
    for board in boards:
        measured = {name: float(value) for name, value in replay(board).items()}
        (gap, name), k = min(
            (_worst(_known_to_both(quantities, exact, board), exact, measured), k) for k, exact in enumerate(left)
        )
        if gap > 1:
            raise DisagreementError(
                f"the construction measures {measured[name]:.8g} but the equations give {left[k][name]:.8g}; {_ADVICE}",
                name,
            )
        partners.append(left.pop(k))
    return partners
