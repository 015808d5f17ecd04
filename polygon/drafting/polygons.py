"""Vector polygons: laying known sides tip to tail, and closing them with one or two unknowns."""

from __future__ import annotations

import copy
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from string import ascii_lowercase
from typing import TypeVar

from polygon.basics.errors import CannotCloseError
from polygon.basics.notation import degrees, italic, listing
from polygon.drafting.board import Board, Number, every_branch, magnitude
from polygon.drafting.diagram import Circle, Diagram, Line, Point, sides_of
from polygon.drafting.marks import Pen, Stroke
from polygon.reading.units import ANGLE, Dimension
from polygon.working.quantities import Quantity

T = TypeVar("T")

_LETTERS = [f"{letter}{lap or ''}" for lap in range(9) for letter in ascii_lowercase if letter != "o"]
_SINGLE_LETTERS = 25
_MOST_VALUED = 8  # a polygon of more sides leaves their values to its table


def closing_branches(
    begin: Callable[[Board], T], construct: Callable[[T], None]
) -> tuple[list[T], CannotCloseError | None]:
    """Every construction that closes, and why the first of the others did not."""
    closed, refusal = [], None
    for board in every_branch():
        try:
            construct(drafter := begin(board))
            closed.append(drafter)
        except CannotCloseError as error:
            refusal = refusal or error
    return closed, refusal


@dataclass
class Side:
    """`length` is negative for a side drawn against its `angle`. Closing fills in what is None."""

    name: str
    length: Number | None = None
    angle: Number | None = None
    label: str = ""
    letters: str = ""  # of its two ends, once it is drawn
    line: str = ""  # words for a direction that is carried over, such as "parallel to BC"

    @property
    def unknowns(self) -> int:
        return [self.length, self.angle].count(None)

    @property
    def known(self) -> tuple[Number, Number]:
        """Its length and its angle, once it has both."""
        assert self.length is not None and self.angle is not None
        return self.length, self.angle

    @property
    def title(self) -> str:
        return self.label or self.name

    @property
    def words(self) -> str:
        """In a sentence, a bare number would be taken for a value."""
        if self.title.isdigit():
            return f"no. {self.title}"
        return self.title


def _as_drawn(angle: Number, length: Number) -> Number:
    """The way that a side runs on the paper; or from that, its own angle."""
    if float(length) < 0:
        return angle + 180
    return angle


class Polygon:
    def __init__(
        self, diagram: Diagram, title: str, names: Sequence[str] = (), prime: str = "", bow: bool = False
    ) -> None:
        """Corners take the letters of the sides that reach them, where `names` are single letters.

        In Bow's notation they run a, b, c from the first, and leave o for the pole.
        """
        self.diagram = diagram
        self.title = title
        self._prime = prime
        self._valued = len(names) <= _MOST_VALUED
        lower = {name.lower() for name in names}
        self._by_name = bool(names) and len(lower) == len(names) and lower <= set(_LETTERS[:_SINGLE_LETTERS])
        self.origin = self.end = diagram.start()
        self._first = self._last = f"{'a' if bow else 'o'}{prime}"
        diagram.figure.start = 0j, italic(self._first)
        self._skipped = 0
        if bow:
            self._skipped = 1
        elif self._by_name:
            self._skipped = _SINGLE_LETTERS
        self.corners, self.letters = [self.origin], [self._first]
        self._laid: list[Side] = []
        self._size = 0.0
        self.opening = ""  # words to begin its first step

    def copy(self) -> Polygon:
        """To go on with in a trial."""
        twin = copy.copy(self)
        twin.corners, twin.letters, twin._laid = list(self.corners), list(self.letters), list(self._laid)
        return twin

    @property
    def is_closed(self) -> bool:
        return self.is_nothing(abs(self.end.at - self.origin.at))

    def is_nothing(self, length: Number) -> bool:
        return abs(float(length)) <= 1e-9 * self._size

    def _corner(self, side: Side) -> str:
        if self._by_name and len(side.name) == 1:
            return side.name.lower() + self._prime
        return _LETTERS[len(self._laid) + self._skipped] + self._prime

    def _step(self, words: str, serves: Sequence[Quantity] = ()) -> None:
        if self.opening and not self._laid:
            words = f"{self.opening} {words}"
        self.diagram.step(words, serves)
        if not self._laid:
            self.diagram.letter(self.origin, self._first)

    def reach(self, side: Side, tip: Point, words: str) -> None:
        """Add a side whose tip some other construction has found. `words` may have {} for the letter of that tip."""
        corner = self._corner(side)
        words = words.replace("{}", italic(corner))
        self.diagram.board.remark(f"{words} By measurement, {side.words} is {self._reading(side)}.")
        self._draw(side, tip, "closing", corner)

    def _draw(self, side: Side, tip: Point, pen: Pen, letter: str = "") -> None:
        self.corners.append(tip)
        self.letters.append(letter or self._first)
        size = abs(tip.at - self.end.at)
        self._size = max(self._size, size)
        label = side.title
        if self._valued:
            label += f" ({self.diagram.scale.unit.number(0 if self.is_nothing(size) else size, 3)})"
        self.diagram.vector(self.end, tip, side.name, label, pen)
        if letter:
            self.diagram.letter(tip, letter)
        side.letters = self._last + (letter or self._first)
        self._laid.append(side)
        self.end, self._last = tip, letter or self._first

    def _reading(self, side: Side) -> str:
        length, angle = map(float, side.known)
        return f"{self.diagram.amount(length)} at {degrees(float(_as_drawn(angle, length)))}"

    def lay(self, side: Side) -> None:
        length, angle = side.known
        corner = self._corner(side)
        line = italic(self._last + corner)
        words = f"From {italic(self._last)} draw {line} for {side.words}: {self._reading(side)}."
        if float(length) < 0:
            words += f" It is negative, so it runs opposite to {degrees(float(angle))}."
        self._step(words)
        self._draw(side, self.diagram.lay_off(self.end, length, angle), "heavy", corner)

    def _lone_side(self) -> tuple[Number, Number] | None:
        """The size and the way of the only side so far. To measure it would only read back what was laid off."""
        if len(self._laid) != 1 or self.is_closed:
            return None
        length, angle = self._laid[0].known
        return self._carried(magnitude(length), self.diagram.scale.dimension), self._carried(
            _as_drawn(angle, length), ANGLE
        )

    def _carried(self, number: Number, dimension: Dimension) -> Number:
        """No instrument reads it, so the figure is told that it must be shown wherever this is used."""
        board, figure = self.diagram.board, self.diagram.figure
        quantity = Quantity(f"carried over at move {len(board.moves)}", "", "", dimension)
        figure.serves = [*figure.serves, quantity]
        return board.report(quantity, number)

    def resultant(
        self, name: str, label: str = "resultant", draw: bool = True, serves: Sequence[Quantity] = ()
    ) -> Side:
        """Measure from the first corner to the last. With `serves`, the step is shown only for those."""
        d = self.diagram
        side = Side(name, letters=self._first + self._last)
        line = f"{label} {italic(side.letters)}"
        if lone := self._lone_side():
            side.length, side.angle = lone
            words = f"There is only the one side, so the {line} is {self._reading(side)}."
        else:
            side.length, side.angle = d.length(self.origin, self.end), d.angle(self.origin, self.end)
            words = f"By measurement, the {line} is {self._reading(side)}."
        if self.is_closed:
            self._step(f"The {self.title} closes: there is no {label}.", serves)
            return side
        self._step(words, serves)
        if draw:
            value = d.scale.unit.number(abs(self.end.at - self.origin.at), 3)
            d.vector(self.origin, self.end, name, f"{label} ({value})", "closing")
        return side

    def close(self, sides: Sequence[Side]) -> None:
        """Find the one or two unknowns of these sides."""
        if len(sides) == 2:
            self._close_with_two(*sorted(sides, key=lambda side: side.length is None))
        elif sides[0].unknowns == 2:
            self._close_with_one(sides[0])
        else:
            self._close_nearly(sides[0])

    def _close_with_one(self, side: Side) -> None:
        d = self.diagram
        if lone := self._lone_side():
            side.length, side.angle = lone[0], lone[1] + 180
            how = "it is equal and opposite to the only other"
        else:
            side.length, side.angle = d.length(self.end, self.origin), d.angle(self.end, self.origin)
            how = "by measurement"
        if self.is_closed:
            self._step(f"The {self.title} is closed already, so the side for {side.words} is zero.")
        else:
            self._step(
                f"Join {italic(self._last)} to {italic(self._first)}. "
                f"This closing side stands for {side.words}: {how}, {self._reading(side)}."
            )
        self._draw(side, self.origin, "closing")

    def _close_nearly(self, side: Side) -> None:
        """One unknown cannot be sure to close a polygon: come as near to the first corner as it allows."""
        d, start, first = self.diagram, italic(self._last), italic(self._first)
        if side.angle is not None:
            self._step(f"From {start} draw a line at {degrees(float(side.angle))}, to the point nearest {first}.")
            line = d.line(self.end, side.angle)
            tip = d.foot(self.origin, line)
            side.length = d.along(self.end, tip, line)
        else:
            assert side.length is not None
            self._step(f"From {start} lay off {d.amount(side.length)} towards {first}.")
            tip = d.step_along(self.end, d.join(self.end, self.origin), d.board.calculate(abs, side.length))
            side.angle = _as_drawn(d.angle(self.end, tip), side.length)
        d.board.remark(f"By measurement, the side for {side.words} is {self._reading(side)}.")
        self._draw(side, tip, "closing")
        if not self.is_closed:
            d.ink(Stroke((tip.at, self.origin.at), "medium"))
            d.board.remark(f"A gap of {d.amount(abs(tip.at - self.origin.at))} is left.")

    def _locus(self, side: Side, point: Point, letter: str) -> tuple[Line | Circle, str]:
        name = side.words
        if side.angle is not None:
            way = side.line or f"at {degrees(float(side.angle))}"
            words = f"through {italic(letter)} draw a line {way}, for {name}"
            return self.diagram.line(point, side.angle), words
        assert side.length is not None
        words = f"with centre {italic(letter)} swing an arc of radius {self.diagram.amount(side.length)}, for {name}"
        return self.diagram.swing(point, side.length), words

    def _close_with_two(self, first: Side, second: Side) -> None:
        d, corner = self.diagram, self._corner(first)
        self._step("Two sides are left:")
        near, one = self._locus(first, self.end, self._last)
        far, other = self._locus(second, self.origin, self._first)
        if not (meetings := sides_of(near, far)):
            raise CannotCloseError(
                f"the {self.title} cannot close: {self._shortfall(first, second)}; check their sizes"
            )
        meet = d.cross(near, far, d.board.choose(meetings))
        where = italic(corner)
        if len(meetings) > 1:
            where += " (one of two points)"
        d.board.remark(f"{one}, and {other}. They meet at {where}.")
        for side, locus, tail, tip in ((first, near, self.end, meet), (second, far, meet, self.origin)):
            if isinstance(locus, Line):
                side.length = d.along(tail, tip, locus)
            else:
                side.angle = _as_drawn(d.angle(tail, tip), side.length or 0)
        d.letter(meet, corner)
        d.step(
            f"By measurement, {italic(self._last + corner)} for {first.words} {self._found(first, near)}, "
            f"and {italic(corner + self._first)} for {second.words} {self._found(second, far)}."
        )
        self._draw(first, meet, "closing", corner)
        self._draw(second, self.origin, "closing")

    def _found(self, side: Side, locus: Line | Circle) -> str:
        """A side that was swung had its length already, so only its direction is read."""
        if isinstance(locus, Line):
            return f"is {self._reading(side)}"
        length, angle = map(float, side.known)
        return f"lies at {degrees(float(_as_drawn(angle, length)))}"

    def _shortfall(self, first: Side, second: Side) -> str:
        show = self.diagram.scale.unit.show
        laid = [side.name for side in self._laid]
        known = laid[0] if len(laid) == 1 else f"the resultant of {listing(laid) or 'the rest'}"
        if second.length is None:
            return (
                f"{first.name} ({show(abs(float(first.length or 0)))}) is too short to reach the line of {second.name}"
            )
        lengths = [(abs(float(side.length or 0)), side.name) for side in (first, second)]
        *short, long = sorted([*lengths, (abs(self.end.at - self.origin.at), known)])
        return (
            f"{long[1]} is longer than {listing(sorted(name for _, name in short))} together "
            f"({show(long[0])} against {show(sum(length for length, _ in short))})"
        )
