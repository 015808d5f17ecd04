"""The modes as eigenvectors of K θ = ω² I θ, and their nodes by similar triangles."""

from __future__ import annotations

import math
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from polygon.topics.torsion import relations as r
from polygon.topics.torsion.arithmetic import (
    Equivalent,
    find_damping,
    find_equivalent,
    find_opposite_swing,
    find_period,
    find_real_nodes,
)
from polygon.topics.torsion.problem import Driveline
from polygon.working.calculation import Calculation
from polygon.working.expressions import total


def calculate(line: Driveline) -> Calculation:
    """Frequencies and amplitudes have no lines here: they check those of the construction, which are printed."""
    page = Calculation()
    system = find_equivalent(page, line)
    if line.is_two_rotors and line.has_sizes:
        _find_node_of_two(page, system)
        find_real_nodes(page, system, mode=1, count=1)
    if not system.stiffnesses:
        if line.is_two_rotors:
            find_opposite_swing(page, system)
        return page
    for mode, (omega, shape) in enumerate(_modes(page, system), 1):
        frequency, amplitudes = line.of_mode(r.FREQUENCY, mode), dict(zip(line.swinging, shape / shape[0], strict=True))
        page.report(line.of_mode(r.OMEGA, mode), omega)
        for place in line.swinging[1:]:
            page.report(line.amplitude(mode, line.stations[place].name), amplitudes[place])
        if line.is_two_rotors and line.has_sizes:
            # The construction finds the frequency from the node, so the node's line goes with it.
            page.report(frequency, omega / math.tau, using=[system.node(1, 1)])
        else:
            page.report(frequency, omega / math.tau)
            if line.has_sizes:
                find_real_nodes(page, system, mode, _find_nodes(page, system, mode, amplitudes))
        find_period(page, line, mode)
    if line.decay:
        find_damping(page, system)
    return page


def _modes(page: Calculation, system: Equivalent) -> list[tuple[float, NDArray[np.float64]]]:
    """The circular frequency of each mode, and the amplitudes of the rotors in it."""
    line = system.line
    twists = np.diff(np.eye(len(line.stations)), axis=0)[:, line.swinging]
    stiffness = twists.T @ np.diag([page[each] for each in system.stiffnesses]) @ twists
    roots = np.sqrt([page[inertia] for inertia in system.inertias.values()])
    squares, shapes = np.linalg.eigh(stiffness / np.outer(roots, roots))
    return [(math.sqrt(abs(squares[k])), shapes[:, k] / roots) for k in range(-line.modes, 0)]


def _find_node_of_two(page: Calculation, system: Equivalent) -> None:
    page.step("Both rotors have the same frequency, so the node divides the shaft inversely as their inertias.")
    node = system.node(1, 1)
    swaps = {r.PLAIN_NODE: node, r.SPAN: system.spans[0], r.FIRST: system.inertias[0], r.SECOND: system.inertias[1]}
    page.find(node, r.NODE_OF_TWO.where(swaps))


def _find_nodes(page: Calculation, system: Equivalent, mode: int, amplitudes: dict[int, float]) -> int:
    """Gives their number."""
    crossed = [near for near, far in pairwise(amplitudes) if (amplitudes[near] > 0) != (amplitudes[far] > 0)]
    if crossed:
        page.step(f"In mode {mode}, a node divides its span in the ratio of the amplitudes at the ends.")
    for number, place in enumerate(crossed, 1):
        node = system.node(mode, number)
        swaps = {
            r.PLAIN_NODE: node,
            r.PLAIN_START: total(system.spans[:place]),
            r.SPAN: system.spans[place],
            r.AMPLITUDE: system.amplitude(mode, place),
            r.NEXT: system.amplitude(mode, place + 1),
        }
        page.find(node, r.NODE_IN_SPAN.where(swaps))
    return len(crossed)
