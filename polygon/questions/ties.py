"""One value stated by another, as "1.25 * inner_radius" or "lift_speed / 2"."""

from __future__ import annotations

import re
from dataclasses import dataclass

from polygon.basics.errors import CaseError
from polygon.reading.numbers import split_number, tidy
from polygon.reading.quantities import Units
from polygon.reading.units import FREQUENCY, SPEED
from polygon.topics import form_relations as r
from polygon.working.calculation import Calculation
from polygon.working.expressions import PI, Term
from polygon.working.quantities import Quantity

_NUMBER = r"\d[\d.,]*(?: ?/ ?\d[\d.]*)?"
_TIE = re.compile(
    rf"(?:(?P<before>{_NUMBER}(?: ?%)?)(?: ?[*×] ?| x | times | of ))?"
    r"(?P<other>[^\W\d][\w.'\[\]]*)"
    rf"(?: ?[*×] ?(?P<after>{_NUMBER}))?(?: ?/ ?(?P<parts>\d[\d.]*))?(?: ?(?P<sign>[-+]) ?(?P<extra>.+))?"
)


@dataclass(frozen=True)
class Tie:
    other: str  # the name, as it is written
    multiple: float
    parts: float
    sign: str
    extra: str

    @property
    def is_plain(self) -> bool:
        """With no multiple it may instead be a kind's own shorthand, as "A + 45"."""
        return self.multiple == self.parts == 1

    def words(self, other: str) -> str:
        """With these words for the other value."""
        times = "" if self.multiple == 1 else f"{self.multiple:g} times "
        over = "" if self.parts == 1 else f" over {self.parts:g}"
        added = f" {'less' if self.sign == '-' else 'plus'} {self.extra}" if self.extra else ""
        return times + other + over + added

    def work(self, page: Calculation, tied: Quantity, other: Quantity, units: Units) -> float:
        """Write the line that gives one from the other, which is known."""
        known: Term = other
        if (other.dimension, tied.dimension) == (FREQUENCY, SPEED):
            known = 2 * PI * other
        elif other.dimension is not tied.dimension:
            nouns = other.dimension.noun, tied.dimension.noun
            raise CaseError(f"{self.other} is {nouns[0]}, but {nouns[1]} is needed; name another value")
        extra: Term = 0
        if self.extra:
            added = r.EXTRA.but(name=f"{tied.name}.extra", dimension=tied.dimension)
            page.given(added, units.read(self.extra, tied.dimension), listed=False)
            extra = -added if self.sign == "-" else added
        swaps: dict[Quantity, Term] = {r.TIED: tied, r.OTHER: known, r.EXTRA: extra}
        swaps |= {r.MULTIPLE: self.multiple, r.PARTS: self.parts}
        return float(page.find(tied, r.AS_STATED.where(swaps)))


def read_tie(raw: object) -> Tie | None:
    found = _TIE.fullmatch(tidy(raw)) if isinstance(raw, str) and len(raw) < 200 else None
    if not found:
        return None
    multiple = _plain_number(found["before"]) * _plain_number(found["after"])
    return Tie(found["other"], multiple, _plain_number(found["parts"]), found["sign"] or "", found["extra"] or "")


def _plain_number(text: str | None) -> float:
    if not text:
        return 1.0
    number, rest = split_number(text)
    if not 0 < number < 1e12:
        raise CaseError("the multiple must be more than zero; correct it")
    return number / 100 if rest == "%" else number
