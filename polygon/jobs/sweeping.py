"""A case through a whole cycle, as a table and as graphs."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from polygon.basics.errors import CaseError, located
from polygon.questions.case import Case, Source, as_case
from polygon.reading.units import SPEED
from polygon.sheets.sheet import DPI, Sheet
from polygon.solving.stages import first_posed
from polygon.topics import topic_for
from polygon.topics.topic import Cycle
from polygon.writing.saving import Change, write_files
from polygon.writing.spreadsheets import csv_text, headed

POSITIONS_RANGE = (2, 100_000)


@dataclass(frozen=True, eq=False)
class Sweep:
    """`sweep["C.velocity"]` is an array over the cycle, in SI units with angles in degrees."""

    case: Case
    columns: Mapping[str, NDArray[np.float64]]
    warnings: tuple[str, ...]
    _cycle: Cycle = field(repr=False)

    def __getitem__(self, name: str) -> NDArray[np.float64]:
        return self.columns[name]

    def csv(self) -> str:
        """A row for each position, in the case's own units, which the header names."""
        header, columns = [], []
        for name, (dimension, values) in self._cycle.columns.items():
            unit = dimension.default if dimension is SPEED else self.case._units.of(dimension)
            header.append(headed(name, unit))
            columns.append(np.round(values / unit.factor, 12).tolist())
        return csv_text([header, *zip(*columns, strict=True)])

    def sheet(self, *, paper: str | None = None) -> Sheet:
        from polygon.presenting.contents import cycle_sheet
        from polygon.sheets.fitting import choose_scales
        from polygon.sheets.pages import compose

        case = as_case(self.case, paper)
        blocks = cycle_sheet(case, self._cycle)
        with located(file=case.source):
            pages = compose(blocks, choose_scales(blocks, case._paper, {}), case._paper, case.title)
        return Sheet(pages, self.warnings, case._files)

    def save(self, path: str | os.PathLike[str], *, paper: str | None = None, dpi: int = DPI) -> list[Path]:
        """The table if the name ends in .csv, and otherwise the sheet of graphs."""
        return write_files(self._files(Path(path), paper, dpi), self.case._files)

    def _files(self, target: Path, paper: str | None, dpi: int = DPI) -> Iterable[Change]:
        if target.suffix.lower() == ".csv":
            return [(target, self.csv().encode())]
        return self.sheet(paper=paper)._files(target, dpi)


def sweep(case: Case | Source, positions: int = 360) -> Sweep:
    """Follow a mechanism or an engine through its cycle, or over as much of it as can be reached."""
    case = as_case(case)
    with located(file=case.source):
        if not POSITIONS_RANGE[0] <= positions <= POSITIONS_RANGE[1]:
            raise CaseError(
                f"{positions} positions are out of range; choose from {POSITIONS_RANGE[0]} to {POSITIONS_RANGE[1]}"
            )
        follow = topic_for(case.kind).sweep
        if follow is None:
            raise CaseError(f'a "{case.kind}" case has no cycle to sweep; use polygon draw', "kind")
        cycle = follow((case._posed or first_posed(case)).problem, case._units, positions)
    return Sweep(case, {name: values for name, (_, values) in cycle.columns.items()}, tuple(cycle.warnings), cycle)
