"""The table of the flywheel's energy at each crossing of the drive and the load."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from polygon.basics.notation import Grid
from polygon.reading.units import Unit
from polygon.topics.flywheel.problem import crossing


def energy_table(
    columns: Mapping[str, Sequence[str]],
    heading: str,
    loops: Sequence[float],
    levels: Sequence[float],
    extremes: tuple[Sequence[int], Sequence[int]],
    unit: Unit,
) -> Grid:
    """A row for each level, with the loop that leads to it. `columns` are the caller's own."""
    largest = max(map(abs, levels))
    speeds = dict.fromkeys(extremes[0], "least") | dict.fromkeys(extremes[1], "greatest")
    gains = ["", *(signed(loop, unit) for loop in loops)]
    rows = []
    for number, level in enumerate(levels):
        own = [column[number] for column in columns.values()]
        above = unit.number(round(level / largest, 7) * largest)
        rows.append([crossing(number), *own, gains[number], above, speeds.get(number, "")])
    header = ["Point", *columns, f"{heading} ({unit.symbol})", f"Above A ({unit.symbol})", "Speed"]
    return Grid("Energy at each crossing", header, rows)


def signed(value: float, unit: Unit, digits: int = 4) -> str:
    if value > 0:
        return f"+{unit.number(value, digits)}"
    return unit.number(value, digits)
