"""The elastic line of each mode, drawn from the amplitudes of the rotors. Its nodes are measured."""

from __future__ import annotations

from itertools import pairwise

from polygon.drafting.board import Board, Number
from polygon.drafting.diagram import new_diagram
from polygon.drafting.marks import Figure
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH, RATIO
from polygon.topics.torsion import figures
from polygon.topics.torsion import relations as r
from polygon.topics.torsion.arithmetic import (
    Equivalent,
    find_damping,
    find_equivalent,
    find_opposite_swing,
    find_period,
    find_real_nodes,
    section_polar,
)
from polygon.topics.torsion.frequencies import find_frequency
from polygon.topics.torsion.problem import Driveline
from polygon.working.expressions import Expression, Term
from polygon.working.quantities import Quantity

_TALLEST = 0.16  # the greatest amplitude, as a share of the length of the shaft
_MOST_GAIN = 10  # of an end rotor's amplitude over its neighbour's


def construct(line: Driveline, units: Units) -> Board:
    board = Board()
    layout = figures.layout(line, units)
    board.figures.append(layout)
    system = find_equivalent(board, line)
    if line.is_two_rotors and line.has_sizes:
        find_opposite_swing(board, system)
        _find_nodes(board, system, 1, layout, units)
        if system.stiffnesses:
            _find_frequency_from_node(board, system)
            find_period(board, line, 1)
    elif system.stiffnesses:
        for mode in range(1, line.modes + 1):
            find_frequency(board, system, mode)
            find_period(board, line, mode)
            _find_amplitudes(board, system, mode)
            if line.has_sizes:
                _find_nodes(board, system, mode, layout, units)
        if line.decay:
            find_damping(board, system)
    return board


def _find_nodes(board: Board, system: Equivalent, mode: int, layout: Figure, units: Units) -> None:
    """On the elastic line, and then on the real shaft."""
    count = _draw_elastic_line(board, system, mode, units)
    find_real_nodes(board, system, mode, count)
    for number in range(1, count + 1):
        node = system.line.node(mode, number)
        row = mode * (mode - 1) // 2 + number  # each has a dimension line of its own
        layout.add(*figures.real_node(float(board[node]), node.symbol, row), step=len(board.steps))


def _find_amplitudes(board: Board, system: Equivalent, mode: int) -> None:
    line = system.line
    if len(line.swinging) > 1:
        first = line.stations[line.swinging[0]].name
        board.step(f"Take the amplitude of {first} as 1. The balance of torques on each rotor gives the rest.")
    omega = line.of_mode(r.OMEGA, mode)
    for place in line.swinging[:-1]:
        wanted = line.amplitude(mode, line.stations[place + 1].name)
        swaps: dict[Quantity, Term] = {r.NEXT: wanted, r.AMPLITUDE: system.amplitude(mode, place), r.OMEGA: omega}
        if _is_set_by_own_torque(board, system, place + 1, omega):
            swaps |= {r.INERTIA: system.inertias[place + 1], r.BEFORE: system.stiffness(place)}
            board.find(wanted, r.LAST_AMPLITUDE.where(swaps))
        else:
            swaps |= {r.INERTIA: system.inertias[place], r.PREVIOUS: system.amplitude(mode, place - 1)}
            swaps |= {r.BEFORE: system.stiffness(place - 1), r.AFTER: system.stiffness(place)}
            board.find(wanted, r.NEXT_AMPLITUDE.where(swaps))


def _is_set_by_own_torque(board: Board, system: Equivalent, place: int, omega: Quantity) -> bool:
    """A rotor at the far end has a shorter formula, which fails only when its neighbour is near a node."""
    if place != len(system.stiffnesses):
        return False
    known = {
        r.AMPLITUDE: 1.0,
        r.INERTIA: float(board[system.inertias[place]]),
        r.OMEGA: float(board[omega]),
        r.BEFORE: float(board[system.stiffnesses[-1]]),
    }
    return bool(abs(r.LAST_AMPLITUDE.value(r.NEXT, known)) < _MOST_GAIN)


def _draw_elastic_line(board: Board, system: Equivalent, mode: int, units: Units) -> int:
    """Gives the number of nodes."""
    line = system.line
    which = "" if line.modes == 1 else f" of mode {mode}"
    caption = f"Elastic line{which}, on the equivalent shaft"
    d = new_diagram(board, "elastic-line", caption, LENGTH, units.of(LENGTH), least_mm=110)

    d.step(
        "Draw the equivalent shaft, and stand the amplitudes on it to any scale. "
        "It twists evenly between them, so join their tips for the elastic line."
    )
    origin = d.start()
    axis = d.line(origin, 0.0, "none")
    places: list[Number] = [0.0]
    for span in system.spans:
        places.append(places[-1] + board[span])
    amplitudes = [_amplitude(board, system, mode, place) for place in range(len(places))]
    height = _TALLEST * float(places[-1]) / max(abs(float(amplitude)) for amplitude in amplitudes)
    tips = [d.plot(place, amplitude * height) for place, amplitude in zip(places, amplitudes, strict=True)]
    heights = [RATIO.default.number(float(amplitude), 3) for amplitude in amplitudes]
    d.ink(*figures.elastic_line(line, [tip.at for tip in tips], heights))
    d.ink(*figures.spans([tip.at for tip in tips], [span.symbol for span in system.spans], d.scale.unit))

    swinging = [tips[place] for place in line.swinging]
    crossings = [(near, far) for near, far in pairwise(swinging) if (near.at.imag > 0) != (far.at.imag > 0)]
    if crossings:
        board.remark("Where it crosses the axis is a node, whose distance is taken from A.")
    for number, (near, far) in enumerate(crossings, 1):
        node = d.cross(d.join(near, far), axis)
        d.ink(*figures.node(node.at, system.node(mode, number).symbol, max(tip.at.imag for tip in tips), number))
        d.measured(system.node(mode, number), d.along(origin, node, axis))
    return len(crossings)


def _amplitude(board: Board, system: Equivalent, mode: int, place: int) -> Number:
    amplitude = system.amplitude(mode, place)
    if not isinstance(amplitude, Quantity):
        return amplitude
    value: Number = board[amplitude]
    return value


def _find_frequency_from_node(board: Board, system: Equivalent) -> None:
    """From the lighter rotor, which is further from the node, so that the reading is the surer."""
    line = system.line
    node, frequency = system.node(1, 1), line.of_mode(r.FREQUENCY, 1)
    first, second = system.inertias.values()
    swaps: dict[Quantity, Expression]
    if float(board[first]) <= float(board[second]):
        name, swaps = "A", {r.INERTIA: first, r.SPAN: node}
    else:
        name, swaps = "B", {r.INERTIA: second, r.SPAN: system.spans[0] - node}
    board.step(f"The node does not move, so {name} swings as if its shaft were fixed there.")
    board.find(frequency, r.HELD_AT_NODE.where(swaps | {r.FREQUENCY: frequency, r.FIRST_POLAR: section_polar(line)}))
