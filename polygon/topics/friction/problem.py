"""A load on a slope or a thread; or on a turning ring."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.topics.friction import relations as r
from polygon.working.calculation import Data


@dataclass(frozen=True)
class Incline:
    """Without a direction of its own, the effort is along the plane."""

    data: Data


@dataclass(frozen=True)
class Screw:
    data: Data


@dataclass(frozen=True)
class Ring:
    data: Data
    kind: str  # pivot, collar or clutch

    @property
    def shares_load(self) -> bool:
        """Collars do; the faces of a clutch each bear all of it."""
        return self.kind == "collar"

    @property
    def has_hole(self) -> bool:
        return any(self.data.get(quantity, 0) > 0 for quantity in (r.INNER_DIAMETER, r.INNER, r.FACE_WIDTH))

    @property
    def has_edges(self) -> bool:
        """A narrow face may be known by its mean radius alone."""
        return r.MIDDLE not in self.data or r.FACE_WIDTH in self.data

    @property
    def has_one_load(self) -> bool:
        """Whether the load is the same by either theory."""
        return r.LOAD in self.data or r.MEAN_PRESSURE in self.data

    @property
    def is_loaded(self) -> bool:
        return self.has_one_load or r.PRESSURE in self.data

    @property
    def theories(self) -> tuple[r.Theory, ...]:
        if not self.has_edges:
            return (r.UNIFORM_WEAR,)
        if r.PRESSURE in self.data and not self.has_hole:  # even wear would need endless pressure at the centre
            return (r.UNIFORM_PRESSURE,)
        return r.UNIFORM_PRESSURE, r.UNIFORM_WEAR


Contact = Incline | Screw | Ring
