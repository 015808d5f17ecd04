"""The frequencies that must be known before an elastic line can be drawn: by formula, or by Holzer's trials."""

from __future__ import annotations

import math
from dataclasses import dataclass
from itertools import pairwise

from polygon.basics.notation import Grid, figures, in_thousands, italic
from polygon.topics.torsion import relations as r
from polygon.topics.torsion.arithmetic import Equivalent
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity

_ORDINALS = ("lowest", "second", "third", "fourth", "fifth")


def find_frequency(page: Calculation, system: Equivalent, mode: int) -> None:
    line = system.line
    omega, frequency = line.of_mode(r.OMEGA, mode), line.of_mode(r.FREQUENCY, mode)
    if line.is_two_rotors:
        page.step("The two rotors swing against each other, on the shaft between them.")
        swaps = {r.BETWEEN: system.stiffness(0), r.FIRST: system.inertias[0], r.SECOND: system.inertias[1]}
        page.find(omega, r.TWO_ROTORS.where(swaps | {r.OMEGA: omega}))
    elif line.modes == 1:
        _find_for_one_rotor(page, system, omega)
    elif line.modes == 2:
        if mode == 1:
            _find_quadratic(page, system)
        page.step(f"Mode {mode} has the {'lower' if mode == 1 else 'higher'} root.")
        page.find(omega, (r.LOWER_ROOT if mode == 1 else r.UPPER_ROOT).where({r.OMEGA: omega}))
    else:
        _find_by_trial(page, system, mode)
    page.find(frequency, r.IN_HERTZ.where({r.FREQUENCY: frequency, r.OMEGA: omega}))


def _find_for_one_rotor(page: Calculation, system: Equivalent, omega: Quantity) -> None:
    ((place, inertia),) = system.inertias.items()
    page.step("The rotor swings against the stiffness of the shaft that holds it.")
    shafts = {r.BEFORE: system.stiffness(place - 1), r.AFTER: system.stiffness(place)}
    page.find(omega, r.ONE_ROTOR.where(shafts | {r.OMEGA: omega, r.INERTIA: inertia}))


def _find_quadratic(page: Calculation, system: Equivalent) -> None:
    omega = r.OMEGA.symbol
    equation = f"{omega}⁴ − {r.SUM.symbol} {omega}² + {r.PRODUCT.symbol} = 0"
    page.step(f"The equations of motion of the rotors give the frequency equation, {equation}.")
    swaps: dict[Quantity, Term] = dict(zip((r.FIRST, r.SECOND, r.THIRD), system.inertias.values(), strict=False))
    if system.line.is_free:
        swaps |= {r.BEFORE: system.stiffness(0), r.AFTER: system.stiffness(1)}
        page.find(r.SUM, r.SUM_FOR_THREE.where(swaps))
        page.find(r.PRODUCT, r.PRODUCT_FOR_THREE.where(swaps))
    else:
        first = system.line.swinging[0]
        swaps[r.BEFORE] = system.stiffness(first - 1)
        swaps[r.BETWEEN] = system.stiffness(first)
        swaps[r.AFTER] = system.stiffness(first + 1)
        page.find(r.SUM, r.SUM_FOR_TWO.where(swaps))
        page.find(r.PRODUCT, r.PRODUCT_FOR_TWO.where(swaps))


@dataclass(frozen=True)
class _Row:
    """A station in Holzer's table. `torque` is that in the shaft after it, for a first amplitude of 1 rad."""

    inertia: float
    amplitude: float
    torque: float


def _find_by_trial(page: Calculation, system: Equivalent, mode: int) -> None:
    line = system.line
    inertias = [0.0] * len(line.stations)
    for place, inertia in system.inertias.items():
        inertias[place] = float(page[inertia])
    stiffnesses = [float(page[stiffness]) for stiffness in system.stiffnesses]
    # The higher the trial frequency, the more often the amplitudes change sign.
    wanted = mode + 1 if line.is_free else mode
    low, high = 1e-15, 1e15
    for _ in range(70):
        middle = math.sqrt(low * high)
        if _changes_of_sign(_trial(inertias, stiffnesses, middle)) >= wanted:
            high = middle
        else:
            low = middle

    condition = "no torque is left over" if inertias[-1] else "the fixed end is still"
    page.step(
        "By Holzer's method, try a frequency with the first rotor swinging 1 rad. Each shaft carries the "
        f"sum of the torques before it, and twists by that over its stiffness. Try again until {condition}."
    )
    how = f"the {_ORDINALS[mode - 1]} that succeeds"
    page.searched(line.of_mode(r.OMEGA, mode), low, how, using=[*system.inertias.values(), *system.stiffnesses])
    page.tabulate(_holzer_table(system, _trial(inertias, stiffnesses, low), stiffnesses, mode))


def _trial(inertias: list[float], stiffnesses: list[float], omega: float) -> list[_Row]:
    """A fixed end has no inertia here."""
    if inertias[0]:
        rows = [_Row(inertias[0], amplitude=1.0, torque=inertias[0] * omega**2)]
    else:
        rows = [_Row(0.0, amplitude=0.0, torque=-stiffnesses[0])]
    for inertia, stiffness in zip(inertias[1:], stiffnesses, strict=True):
        amplitude = rows[-1].amplitude - rows[-1].torque / stiffness
        rows.append(_Row(inertia, amplitude, rows[-1].torque + inertia * omega**2 * amplitude))
    return rows


def _changes_of_sign(rows: list[_Row]) -> int:
    left_over = -rows[-1].torque if rows[-1].inertia else rows[-1].amplitude
    values = [*(row.amplitude for row in rows if row.inertia), left_over]
    return sum((near > 0) != (far > 0) for near, far in pairwise(values))


def _holzer_table(system: Equivalent, rows: list[_Row], stiffnesses: list[float], mode: int) -> Grid:
    inertia, amplitude, stiffness, torque = (italic(letter) for letter in "IθqT")
    header = [
        "",
        f"{inertia} (kg·m²)",
        f"{amplitude} (rad)",
        f"{torque} = Σ {inertia} {italic('ω')}² {amplitude} (N·m)",
        f"{stiffness} (N·m/rad)",
        f"{torque} / {stiffness} (rad)",
    ]
    most_amplitude = max(abs(row.amplitude) for row in rows)
    most_torque = max(abs(row.torque) for row in rows)
    cells = []
    for place, (station, row) in enumerate(zip(system.line.stations, rows, strict=True)):
        own = [station.name, figures(row.inertia) if row.inertia else "fixed"]
        own += [_tidy(row.amplitude, most_amplitude), _tidy(row.torque, most_torque)]
        if place < len(stiffnesses):
            own += [in_thousands(stiffnesses[place]), _tidy(row.torque / stiffnesses[place], most_amplitude)]
        else:
            own += ["", ""]
        cells.append(own)
    return Grid(f"Holzer's table for mode {mode}: the last trial", header, cells)


def _tidy(value: float, largest: float) -> str:
    return in_thousands(value) if abs(value) > 1e-7 * largest else "0"
