"""The table of the components of acceleration, as it stands before the diagram is drawn.

Sizes come from the record, and senses from the lines as drawn. Of a part that is to be found, only the line is known.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from polygon.basics.notation import Grid, degrees, sense
from polygon.basics.plane import direction, dot
from polygon.drafting.board import Board
from polygon.drafting.diagram import Point
from polygon.reading.units import Unit
from polygon.topics.linkage.chain import Slider
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.equations import compass
from polygon.topics.linkage.motion.graphical.relative import Spoke
from polygon.working.quantities import Quantity


@dataclass
class Components:
    board: Board
    unit: Unit
    are_apart: Callable[[Point, Point], bool]
    rows: list[list[str]] = field(default_factory=list)

    def radial(self, size: Quantity, spoke: Spoke, tail: Point, tip: Point) -> None:
        is_inward = dot(spoke.line.way, tip.at - tail.at) < 0
        start, end = (spoke.end, spoke.pivot) if is_inward else (spoke.pivot, spoke.end)
        self._add(size, "radial", f"along {spoke.name}", f"from {start} to {end}", tail, tip)

    def tangential(self, size: Quantity, spoke: Spoke, tail: Point, tip: Point) -> None:
        way = sense(dot(1j * spoke.line.way, tip.at - tail.at))
        self._add(size, "tangential", f"square to {spoke.name}", f"{way} about {spoke.pivot}", tail, tip)

    def coriolis(self, size: Quantity, slider: Slider, tail: Point, tip: Point, omega: float) -> None:
        way = f"{r.sliding_velocity(slider).symbol} turned {sense(omega)}"
        self._add(size, "Coriolis", "square to the slot", way, tail, tip)

    def sliding(self, size: Quantity, slider: Slider, tail: Point, tip: Point) -> None:
        self._add(size, "sliding", f"along the {slider.path}", compass(tip.at - tail.at), tail, tip)

    def sought(self, size: Quantity, part: str, line: str) -> None:
        self.rows.append([size.symbol, part, "to be found", line, "—", "—"])

    def _add(self, size: Quantity, part: str, line: str, way: str, tail: Point, tip: Point) -> None:
        if self.are_apart(tail, tip):
            magnitude, angle = self.unit.number(float(self.board[size])), degrees(direction(tip.at - tail.at))
        else:
            magnitude, way, angle = "0", "—", "—"
        self.rows.append([size.symbol, part, magnitude, line, way, angle])

    def table(self) -> Grid:
        header = ["Vector", "Component", f"Magnitude ({self.unit.symbol})", "Direction", "Sense", "Angle"]
        return Grid("Components of acceleration", header, self.rows, "llrllr")
