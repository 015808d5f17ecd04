"""The table of the flywheel's energy at each crossing of the drive and the load."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import Grid
from polygon.reading.units import Unit
from polygon.topics.flywheel.figures import signed
from polygon.topics.flywheel.problem import crossing


def energy_table(
    heading: str, entries: Sequence[str], loops: Sequence[float], levels: Sequence[float], unit: Unit
) -> Grid:
    """A row for each level, with the loop that leads to it. `entries` fill a column of the caller's own."""
    largest = max(map(abs, levels))
    shares = [round(level / largest, 7) for level in levels]
    speeds = {max(shares): "greatest", min(shares): "least"}
    gains = ["", *(signed(loop, unit) for loop in loops)]
    rows = [
        [crossing(number), entries[number], gains[number], unit.number(share * largest), speeds.get(share, "")]
        for number, share in enumerate(shares)
    ]
    header = ["Point", heading, f"Gain ({unit.symbol})", f"Above A ({unit.symbol})", "Speed"]
    return Grid("Energy at each crossing", header, rows)
