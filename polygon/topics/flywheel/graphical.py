"""The fluctuation of energy by drawing, in whichever form the cycle is given."""

from __future__ import annotations

from polygon.drafting.board import Board, Value
from polygon.drafting.diagram import new_diagram
from polygon.reading.quantities import Units
from polygon.reading.units import AREA, ENERGY
from polygon.topics.flywheel import arithmetic, figures
from polygon.topics.flywheel import relations as r
from polygon.topics.flywheel.problem import Areas, Duty, crossing, lowest_and_highest
from polygon.topics.flywheel.run_graph import construct_run
from polygon.topics.flywheel.sizing import find_flywheel
from polygon.topics.flywheel.tables import energy_table, signed
from polygon.topics.flywheel.turning_moment import measure_press, measure_torque
from polygon.working.quantities import Quantity


def construct(duty: Duty, units: Units) -> Board:
    board = Board()
    if duty.is_run:
        construct_run(board, duty.data, units)
    else:
        _construct_cycle(board, duty, units)
    if not board.figures:
        board.figures.append(figures.wheel(duty.data))
    return board


def _construct_cycle(board: Board, duty: Duty, units: Units) -> None:
    board.take(duty.data)
    if duty.loops:
        unit = units.of(duty.loops.given_as.dimension)
        board.figures.append(figures.indicative(duty.loops.values, unit))
        if not duty.loops.lacks_scale:
            _lay_off_loops(board, duty.loops, units)
    elif duty.is_press:
        arithmetic.find_press_cycle(board)
        if arithmetic.is_timed(board):
            measure_press(board, units)
    elif duty.curves:
        measure_torque(board, arithmetic.find_triangles(board, duty), units)
    elif r.ENERGY in board or r.COEFFICIENT in board:
        if r.ENERGY not in board:
            arithmetic.find_energy_from_coefficient(board)
        energy = float(board[r.ENERGY])
        board.figures.append(figures.indicative((energy, -energy), units.of(ENERGY)))
    find_flywheel(board, duty)


def _lay_off_loops(board: Board, loops: Areas, units: Units) -> None:
    """With only the areas known, lay each off above or below the last, and measure the range."""
    areas = arithmetic.take_loops(board, loops)
    d = new_diagram(board, "energy", "Energy of the flywheel", ENERGY, units.of(ENERGY), least_mm=60)
    d.figure.serves = [r.ENERGY]

    in_turn = "the energies off one after another: up for a gain, and down for a loss."
    columns = {}
    if loops.given_as == r.AREA:
        d.step(f"Multiply each area by {r.AREA_SCALE.symbol}, and lay {in_turn}")
        energies = [_energy_of(board, area) for area in areas]
        unit = units.of(AREA)
        columns[f"Area ({unit.symbol})"] = ["", *(signed(area, unit) for area in loops.values)]
    else:
        d.step(f"Lay {in_turn}")
        energies = [board[area] for area in areas]
    points = [d.start()]
    for energy in energies:
        points.append(d.lay_off(points[-1], energy, 90.0))
    places = [point.at for point in points]
    levels = [place.imag for place in places]
    d.ink(*figures.ladder(places))
    gains = [float(energy) for energy in energies]
    extremes = lowest_and_highest(dict(enumerate(levels)))
    board.tabulate(energy_table(columns, "Gain", gains, levels, extremes, d.scale.unit))

    lowest, highest = (tied[0] for tied in extremes)
    d.step(f"The fluctuation of energy is the range from {crossing(lowest)}, the lowest, to {crossing(highest)}.")
    d.ink(*figures.range_of_ladder(places, lowest, highest))
    if abs(highest - lowest) > 1:
        d.measured(r.ENERGY, d.length(points[lowest], points[highest]))
    else:
        # A ruler would only read back what was laid off.
        board.remark("That is a single loop.")
        arithmetic.find_energy_of_loops(board, loops, [areas[min(lowest, highest)]])


def _energy_of(board: Board, area: Quantity) -> Value:
    def to_scale(size: float, scale: float) -> float:
        return r.LOOP_TO_SCALE.value(r.LOOP, {r.AREA: size, r.AREA_SCALE: scale})  # type: ignore[no-any-return]

    return board.calculate(to_scale, board[area], board[r.AREA_SCALE])
