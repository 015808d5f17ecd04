"""Where the two methods meet: every construction must measure what the equations give."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from polygon.drafting.board import Board
from polygon.drafting.replay import replay
from polygon.errors import DisagreementError
from polygon.notation import counted
from polygon.plane import turn
from polygon.topics.topic import Asked, Working

NEGLIGIBLE = 1e-9
NO_ROUTE = (
    "No ruler-and-compass route was found, for too many unknowns act together. The answers are calculated, "
    "and the polygons are drawn from them only to show that they close."
)
_RADIAN = 57.29577951308232
_ADVICE = "this is a fault in Polygon, so trust neither answer and please report the case"

Values = Mapping[str, float]


def sizes(asked: Sequence[Asked], exact: Values) -> dict[str, float]:
    """For each result, the largest thing of its kind in the problem."""
    largest = {item.dimension: 0.0 for item in asked}
    for item in asked:
        largest[item.dimension] = max(largest[item.dimension], item.size, abs(exact[item.name]))
    return {item.name: largest[item.dimension] or 1.0 for item in asked}


def _worst(asked: Sequence[Asked], exact: Values, measured: Values) -> tuple[float, str]:
    size, gaps = sizes(asked, exact), [(0.0, "")]
    for item in asked:
        if item.name not in measured:
            continue
        if item.direction:
            # What counts is how far the tip of the vector moves.
            lever = abs(exact[item.of]) / size[item.of] if item.of else 1.0
            gap = abs(turn(exact[item.name], measured[item.name])) / _RADIAN * lever
        else:
            gap = abs(measured[item.name] - exact[item.name]) / size[item.name]
        gaps.append((gap / item.agreement if gap == gap else float("inf"), item.name))
    return max(gaps)


def cross_check(asked: Sequence[Asked], exact: Values, board: Board) -> None:
    """Replay the recorded steps, and fail unless they measure the analytical answer."""
    paired(asked, [exact], [board])


def checked(results: Iterable[Asked], exact: Values, board: Board, **more: Any) -> Working:
    """A cross-checked solution with those of a topic's results that this problem has."""
    asked = [item for item in results if item.name in exact]
    cross_check(asked, exact, board)
    return Working(asked, dict(exact), board, board.figures, lists_data=True, **more)


def paired(asked: Sequence[Asked], answers: Sequence[Values], boards: Sequence[Board]) -> list[Values]:
    """The analytical answer that belongs to each construction."""
    if len(answers) != len(boards):
        raise DisagreementError(
            f"the construction finds {counted(len(boards), 'solution')} and the equations {len(answers)}; {_ADVICE}"
        )
    left, partners = list(answers), []
    for board in boards:
        measured = {name: float(value) for name, value in replay(board).items()}
        (gap, name), k = min((_worst(asked, exact, measured), k) for k, exact in enumerate(left))
        if gap > 1:
            raise DisagreementError(
                f"the construction measures {measured[name]:.8g} but the equations give {left[k][name]:.8g}; {_ADVICE}",
                name,
            )
        partners.append(left.pop(k))
    return partners
