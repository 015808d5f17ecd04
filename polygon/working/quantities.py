"""A quantity of the mechanics: its name, its symbol, its words, its dimension and its bounds."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import Any

from polygon.basics.notation import END, ITALIC, SUBSCRIPT, symbol
from polygon.reading.quantities import Units
from polygon.reading.units import ACCELERATION, ANGLE, Dimension, Powers, Unit
from polygon.working.expressions import Expression, in_radians

_SHORTHAND = re.compile(r"(?P<letter>[^_^]*)(?:\^(?P<above>[^_]+))?(?:_(?P<below>.+))?")


@dataclass(frozen=True, eq=False)
class Quantity(Expression):
    """Two quantities of one name are the same quantity. A symbol may be written "T_1" or "a^r_CB".

    >>> from polygon.reading.units import MASS
    >>> mass = Quantity("mass", "m", "Mass", MASS, low=0)
    >>> mass.of("A").name, mass.of("A").words
    ('A.mass', 'Mass of A')
    """

    name: str  # as JSON, `ask` and [measured] have it
    symbol: str
    words: str
    dimension: Dimension
    _: KW_ONLY
    low: float = -math.inf  # a relation that gives it beyond these has no answer
    high: float = math.inf
    direction: bool = False  # an angle that wraps at 360°
    direction_of: str = ""  # the name of the result that this is the direction of
    signed: bool = False  # the sign is a sense, which a reading may leave out
    coordinate: bool = False  # a distance from an origin, so its error is judged against its diagram
    spread: bool = False  # from least to greatest, so that "±x" means twice x
    unit: Unit | None = None  # to show it in, if not the case's own for the dimension
    shown: bool = True  # listed among the answers of a case that has no `ask`
    size: float = 0.0  # what is large for it in this problem: agreement, and zero, are judged against this
    agreement: float = 1e-6  # between the two methods; looser for what is read off a plotted curve

    def __post_init__(self) -> None:
        if ITALIC not in self.symbol and (parts := _SHORTHAND.fullmatch(self.symbol)):
            object.__setattr__(self, "symbol", symbol(parts["letter"], parts["below"] or "", parts["above"] or ""))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Quantity) and other.name == self.name

    def __hash__(self) -> int:
        return hash(self.name)

    def evaluate(self, values: Mapping[str, Any]) -> Any:
        return in_radians(values[self.name], self.dimension)

    def powers(self) -> Powers:
        return self.dimension.powers

    def of(self, owner: str, below: str | None = None, **changes: Any) -> Quantity:
        """The one that belongs to a mass, a link or a position, with its name or `below` as a subscript."""
        below = owner if below is None else below
        own = {"name": f"{owner}.{self.name}", "symbol": self._lowered(below), "words": f"{self.words} of {owner}"}
        return self.but(**(own | changes))

    def _lowered(self, below: str) -> str:
        if not below:
            return self.symbol
        if re.search(f"{SUBSCRIPT}[^{END}]*{END}$", self.symbol):
            return f"{self.symbol.removesuffix(END)},{below}{END}"
        return f"{self.symbol}{SUBSCRIPT}{below}{END}"

    def but(self, **changes: Any) -> Quantity:
        return type(self)(**(self.__dict__ | changes))  # quicker than dataclasses.replace, and called very often

    @property
    def angle(self) -> Quantity:
        """The direction of this vector."""
        name, words = f"{self.name}.angle", f"{self.words}: direction"
        return Quantity(name, f"∠{self.symbol}", words, ANGLE, direction=True, direction_of=self.name, shown=self.shown)

    @property
    def has_sense(self) -> bool:
        """Whether its sign is written as cw or ccw."""
        return self.signed and self.dimension.turning

    def unit_in(self, units: Units) -> Unit:
        return self.unit or units.of(self.dimension)


GRAVITY = Quantity("g", "g", "Gravity", ACCELERATION)
