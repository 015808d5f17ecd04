"""Following one assembly of a chain as its driver moves: how far it can go, and where it must not flip."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice, product

import numpy as np

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.basics.plane import around
from polygon.reading.quantities import Units
from polygon.reading.units import LENGTH
from polygon.topics.linkage.chain import (
    SIDES,
    Arm,
    Body,
    Chain,
    Dyad,
    Meet,
    Output,
    Slider,
    Swivel,
    crank_order,
    preferred,
)
from polygon.topics.linkage.motion.analytical.loops import SINGULAR, Array, Motion, place, set_moving

_SURVEY = 1440  # positions in a full turn
_MOST_ASSEMBLIES = 64
_SETTLED = 1e-7  # degrees


@dataclass(frozen=True)
class Ends:
    """The two ends of an output's travel: the angles of the crank, the lesser first, and its own positions or angles."""

    cranks: tuple[float, float]
    places: tuple[float, float]
    reversals: int  # in one turn of the crank


@dataclass(frozen=True)
class Travel:
    """What becomes of a chain as its crank goes round."""

    turns_fully: bool = False  # and the cycle then repeats
    ends: Mapping[Output, Ends] = field(default_factory=dict)  # of each output that goes to and fro
    limits: tuple[float, float] | None = None  # of a crank that can only rock


@dataclass
class Branch:
    """One assembly: the side that each dyad takes at the stated position, and where it changes side.

    A dyad changes side at a change point, where its two positions run together and part again. To keep
    its side there would turn a parallelogram into a crossed chain.
    """

    chain: Chain
    sides: list[int]
    changes: list[list[float]] = field(default_factory=list)

    def at(self, positions: Array) -> Motion:
        start = self.chain.driver.position

        def choose(number: int, first: Array, second: Array) -> Array:
            side: Array = self.sides[number]
            for change in self.changes[number] if number < len(self.changes) else ():
                side = np.where((positions > change) != (start > change), -side, side)
            return side

        return place(self.chain, positions, choose)

    def closes(self, positions: Array) -> Array:
        return self.at(positions).least_margin(positions) > -SINGULAR


def assembled(chain: Chain, units: Units) -> tuple[Branch, list[str]]:
    """The assembly at the stated position, with a side named for every joint, and a warning for each one chosen."""
    if not chain.driver.has_position:
        return _assembled_anywhere(chain, units)
    return _assembled_here(chain, units)


def _assembled_anywhere(chain: Chain, units: Units) -> tuple[Branch, list[str]]:
    """With no crank angle, any position that is not singular will do to tell the assemblies apart."""
    refusals = []
    for turned in range(0, 360, 5):
        driver = replace(chain.driver, position=chain.driver.position + turned)
        try:
            branch, warnings = _assembled_here(replace(chain, driver=driver), units)
            refuse_singular(branch.at(np.float64(driver.position)), only_undefined=False)
        except CaseError as refusal:
            if refusal.place != "driver.angle":
                raise
            refusals.append(refusal)
        else:
            return branch, warnings
    raise refusals[0]


def _assembled_here(chain: Chain, units: Units) -> tuple[Branch, list[str]]:
    forks = {k: dyad.joint for k, dyad in enumerate(chain.dyads) if isinstance(dyad, Meet) and dyad.forked}
    open_forks = [k for k, joint in forks.items() if joint not in chain.assembly]
    tried: list[tuple[Branch, Motion]] = []
    for swaps in islice(product((False, True), repeat=len(open_forks)), _MOST_ASSEMBLIES):
        branch, motion = _try_assembly(chain, forks, {k for k, swap in zip(open_forks, swaps, strict=True) if swap})
        if all(margin > -SINGULAR for margin in motion.margins):
            words = branch.chain.assembly
            return branch, [
                f"{forks[k]} has two possible positions, and the {words[forks[k]]} one is taken; [assembly] can change it."
                for k in open_forks
            ]
        tried.append((branch, motion))
    raise _unreachable(*tried[0], units)


def _try_assembly(chain: Chain, forks: dict[int, str], swapped: set[int]) -> tuple[Branch, Motion]:
    words, sides = dict(chain.assembly), [dyad.side if isinstance(dyad, Swivel) else 1 for dyad in chain.dyads]

    def choose(number: int, first: Array, second: Array) -> int:
        if number in forks and np.isfinite(first - second):
            joint, dyad, gap = forks[number], chain.dyads[number], complex(first - second)
            if joint not in words:
                along_guide = isinstance(dyad, Meet) and isinstance(dyad.loci[1], Slider)
                lead = gap if along_guide else 1j if abs(gap.imag) > 0.02 * abs(gap) else 1
                words[joint] = max(SIDES, key=lambda word: (lead / SIDES[word]).real * (-1 if number in swapped else 1))
            sides[number] = preferred(joint, words[joint], complex(first), complex(second), chain.size)
        return sides[number]

    motion = place(chain, np.float64(chain.driver.position), choose)
    return Branch(replace(chain, assembly=words), sides), motion


def _travel(chain: Chain) -> float:
    """As far as the driver could ever need to go."""
    if not chain.driver.slider:
        return 360.0
    guides = sum(abs(slider.origin - chain.driver.slider.origin) for slider in chain.sliders if slider.fixed)
    fixed = max((abs(point - chain.driver.slider.origin) for point in chain.frame.points.values()), default=0.0)
    return abs(chain.driver.position) + guides + fixed + 2 * sum(link.length for link in chain.links)


def _edge(closes: Callable[[Array], Array], inside: float, outside: float) -> float:
    for _ in range(5):
        trials = np.linspace(inside, outside, 65)
        k = max(int(np.argmin(closes(trials))), 1)
        inside, outside = trials[k - 1], trials[k]
    return float(inside)


def position_words(chain: Chain, position: float, units: Units) -> str:
    return units.show(position, LENGTH, 5) if chain.driver.slider else f"{position % 360:.2f}°".replace(".00", "")


def _unreachable(branch: Branch, motion: Motion, units: Units) -> CaseError:
    chain, start = branch.chain, branch.chain.driver.position
    stuck = next(k for k, margin in enumerate(motion.margins) if margin <= -SINGULAR)
    later = [(branch.sides[k],) if isinstance(d, Swivel) or k < stuck else (1, -1) for k, d in enumerate(chain.dyads)]
    branches = [Branch(chain, list(sides)) for sides in islice(product(*later), 16)]

    def closes(positions: Array) -> Array:
        return np.any([each.closes(positions) for each in branches], axis=0)

    grid = start + _travel(chain) * np.linspace(-1 if chain.driver.slider else 0, 1, 2 * _SURVEY + 1)
    good = np.concatenate([[False], closes(grid)[1:-1], [False]])
    ends = [
        position_words(chain, _edge(closes, *(grid[[k, k + 1]] if good[k] else grid[[k + 1, k]])), units)
        for k in np.flatnonzero(np.diff(good))
    ]
    apart = f"{listing(body.name for body in chain.dyads[stuck].bodies)} cannot meet"
    if not ends:
        return CaseError(f"{apart} at any position of the driver; check their lengths", "links")
    ranges = listing((f"{low} to {high}" for low, high in zip(ends[::2], ends[1::2], strict=True)), "or")
    return CaseError(
        f"at {position_words(chain, start, units)} {apart}; {chain.driver.body.name} can reach only {ranges}",
        "driver.position" if chain.driver.slider else "driver.angle",
    )


def refuse_singular(motion: Motion, only_undefined: bool) -> None:
    """A dead point has a position but no definite motion; a few singular chains have not even that."""
    for dyad, margin in zip(motion.chain.dyads, motion.margins, strict=True):
        if margin < SINGULAR:
            why, placed = _singularity(motion, dyad)
            if not (placed and only_undefined):
                raise CaseError(
                    f"this position is singular: {why}, so the driver does not determine the "
                    f"{'motion or the forces' if placed else 'position'}; move the driver a little",
                    "driver.position" if motion.chain.driver.slider else "driver.angle",
                )


def _singularity(motion: Motion, dyad: Dyad) -> tuple[str, bool]:
    if isinstance(dyad, Swivel):
        return f"{dyad.slider.point} is as near to the pivot {dyad.arm.pivot} as its slot can come", bool(dyad.offset)
    assert isinstance(dyad, Meet)
    first, second = dyad.loci
    if isinstance(first, Slider):
        return f"the two guides of {dyad.joint} are parallel", False
    if isinstance(second, Arm):
        apart = abs(motion.points[first.pivot] - motion.points[second.pivot]) > 1e-4 * motion.chain.size
        return (
            f"{first.body.name} and {second.body.name} are in line (three links in a straight line are one link with a point)",
            bool(apart),
        )
    return f"{first.body.name} is square to the guide of {dyad.joint}", True


def followed(branch: Branch) -> tuple[Branch, tuple[float, float] | None]:
    """The branch with its change points, and the limits of the driver, if it cannot turn fully."""
    chain, start = branch.chain, branch.chain.driver.position
    grid = start + _travel(chain) * np.linspace(-1, 1, 2 * _SURVEY + 1)
    branch = replace(branch, changes=[])
    margins = branch.at(grid).margins
    for number in range(len(chain.dyads)):
        margin = margins[number]
        dips = np.flatnonzero(
            (margin[1:-1] <= margin[:-2]) & (margin[1:-1] < margin[2:]) & (np.abs(margin[1:-1]) < 1e-3)
        )
        lowest = [_lowest(branch, number, grid[k], grid[k + 2]) for k in dips[:16]]
        branch.changes.append([position for position, least in lowest if abs(least) < SINGULAR])
        # A gap narrower than the survey's step is still a gap.
        gaps = [position for position, least in lowest if least <= -SINGULAR]
        if branch.changes[-1] or gaps:
            grid = np.union1d(grid, gaps)
            margins = branch.at(grid).margins
    blocked = grid[np.min([np.ones_like(grid), *margins], axis=0) <= -SINGULAR]
    if not len(blocked) and not chain.driver.slider:
        return branch, None
    below, above = blocked[blocked < start], blocked[blocked > start]
    low = _edge(branch.closes, start, below.max()) if len(below) else grid[0]
    high = _edge(branch.closes, start, above.min()) if len(above) else grid[-1]
    return branch, (float(low), float(high))


def _lowest(branch: Branch, number: int, low: float, high: float) -> tuple[float, float]:
    for _ in range(4):
        trials = np.linspace(low, high, 65)
        margin = branch.at(trials).margins[number]
        k = int(np.clip(np.argmin(margin), 1, 63))
        low, high = trials[k - 1], trials[k + 1]
    return float(trials[k]), float(margin[k])


def displacement(motion: Motion, output: Output) -> Array:
    if isinstance(output, Slider):
        return motion.travel(output)
    angles = np.degrees(np.unwrap(np.angle(np.atleast_1d(motion.poses[output].way))))
    return angles - 360 * np.floor(angles.flat[0] / 360 + 1e-9)


def travel_of(branch: Branch) -> Travel:
    if branch.chain.driver.slider:
        return Travel()
    branch, limits = followed(branch)
    if any(branch.changes):
        return Travel()
    if limits:
        return Travel(limits=limits)
    return Travel(turns_fully=True, ends=_ends_of_travel(branch))


def _ends_of_travel(branch: Branch) -> dict[Output, Ends]:
    chain = branch.chain
    step = 360 / _SURVEY
    grid = step * np.arange(_SURVEY + 1)
    motion, paths = branch.at(grid), {}
    for output in chain.outputs:
        path = np.broadcast_to(displacement(motion, output), grid.shape)
        if abs(path[-1] - path[0]) < 1e-6 and np.ptp(path) > 1e-9:
            paths[output] = path
    if not paths:
        return {}
    nearest = np.array([(np.argmin(path), np.argmax(path)) for path in paths.values()])
    cranks = _at_rest(branch, list(paths), grid[nearest], step)
    there, found = branch.at(cranks), {}
    for row, (output, path) in enumerate(paths.items()):
        gain = displacement(there, output)[row] - path[nearest[row]]
        if isinstance(output, Body):
            gain = (gain + 180) % 360 - 180
        places = path[nearest[row]] + gain
        is_rising = np.diff(path) > 0
        reversals = int(np.count_nonzero(is_rising != np.roll(is_rising, 1)))
        first, second = np.argsort([crank_order(angle) for angle in cranks[row]])
        angles = around(float(cranks[row, first])), around(float(cranks[row, second]))
        found[output] = Ends(angles, (float(places[first]), float(places[second])), reversals)
    return found


def _rates(motion: Motion, output: Output) -> tuple[Array, Array]:
    if isinstance(output, Slider):
        return motion.sliding[output]
    return motion.poses[output].omega, motion.poses[output].alpha


def _at_rest(branch: Branch, wanted: list[Output], nearest: Array, step: float) -> Array:
    """Newton's method on the velocities, from a row of two crank angles for each output."""
    cranks, corrections = nearest.copy(), np.zeros_like(nearest)
    for _ in range(3):
        there = set_moving(branch.at(cranks), 1.0, 0.0)
        for row, output in enumerate(wanted):
            rate, change = _rates(there, output)
            corrections[row] = np.degrees(rate[row] / np.where(change[row] == 0, 1, change[row]))
        cranks -= np.clip(corrections, -step, step)
    # Close to a change point an output turns back too sharply for that.
    for row, end in np.argwhere(np.abs(corrections) > _SETTLED):
        cranks[row, end] = _turning_back(branch, wanted[row], nearest[row, end] - step, nearest[row, end] + step)
    return cranks


def _turning_back(branch: Branch, output: Output, low: float, high: float) -> float:
    def goes_forward(cranks: Array) -> Array:
        return _rates(set_moving(branch.at(cranks), 1.0, 0.0), output)[0] > 0

    at_first = goes_forward(np.float64(low))
    return _edge(lambda cranks: goes_forward(cranks) == at_first, low, high)
