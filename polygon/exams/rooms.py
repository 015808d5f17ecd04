"""Room on a question paper for a diagram that the student draws, and the overlay that fits it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from polygon.drafting.marks import Figure, Label, Mark, Spot, Stroke
from polygon.sheets.labels import Complexes
from polygon.sheets.panel import Panel, Scales
from polygon.sheets.primitives import FADED, Box, Group, Item, Path, rectangle

_ROUNDED_MM, _GRID_MM = 20, 5


@dataclass(eq=False)
class Room(Panel):
    """Its size and its starting point are rounded coarsely, so that they do not outline the answer."""

    alternatives: Sequence[Figure] = ()  # the same diagram in the other solutions, which must fit too
    grid: bool = False
    overlay: list[Mark] | None = field(default=None)

    @cached_property
    def _spots(self) -> tuple[Complexes, Complexes]:
        parts = [Panel(figure, "")._spots for figure in (self.figure, *self.alternatives)]
        start = [self.figure.start[0]], [0j]
        return np.concatenate([start[0], *(p[0] for p in parts)]), np.concatenate([start[1], *(p[1] for p in parts)])

    def corners(self, scales: Scales) -> tuple[complex, complex]:
        start = self.figure.start[0] / self._per_mm(scales)

        def out(reach: complex) -> complex:
            return complex(
                *(_ROUNDED_MM * max(math.ceil(part / _ROUNDED_MM - 0.1), 0.5) for part in (reach.real, reach.imag))
            )

        low, high = super().corners(scales)
        if self._axes:
            return low, high
        return start - out(start - low), start + out(high - start)

    @property
    def _axes(self) -> list[Mark]:
        """A graph's axes are printed, so its room needs no disguise."""
        is_graph = self.figure.scale and self.figure.scale.across
        return [mark for step, mark in self.figure.marks if not step and is_graph]

    def _legend(self, width: float) -> tuple[list[str], list[str]]:
        return super()._legend(width)[0], []

    def _shown(self) -> list[tuple[Mark, str]]:
        at, name = self.figure.start
        marks: list[Mark] = [Stroke((Spot(at, -2 * way), Spot(at, 2 * way)), "medium") for way in (1, 1j)]
        marks += (self._axes or [Label(at, name, clear_mm=1.5)]) if self.overlay is None else self.overlay
        return [(mark, "#000000") for mark in marks]

    def draw(self, cell: Box, scales: Scales) -> list[Item]:
        left, top, right, foot = cell
        foot -= self._legend_height(right - left)
        diagram, *legend = super().draw(cell, scales)
        assert isinstance(diagram, Group)
        middle, centre = complex(left + right, top + foot) / 2, sum(self.corners(scales)) / 2
        start = middle + (self.figure.start[0] / self._per_mm(scales) - centre).conjugate()
        diagram.attributes["data-start"] = f"{start.real:.3f} {start.imag:.3f}"
        ruled: list[Item] = [replace(rectangle((left, top, right, foot)), colour=FADED)]
        if self.grid and self.overlay is None:
            xs = np.arange(left + (start.real - left) % _GRID_MM, right, _GRID_MM)
            ys = np.arange(top + (start.imag - top) % _GRID_MM, foot, _GRID_MM)
            lines = [(complex(x, top), complex(x, foot)) for x in xs] + [
                (complex(left, y), complex(right, y)) for y in ys
            ]
            ruled.append(Group({"data-grid": str(_GRID_MM)}, [Path(line, colour="#cfcfcf") for line in lines]))
        return [*ruled, diagram, *legend]
