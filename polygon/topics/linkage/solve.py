"""A mechanism solved both ways, and checked."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from polygon.drafting.board import Board
from polygon.reading.quantities import Units
from polygon.topics.crosscheck import cross_check
from polygon.topics.linkage.forces.forms import FORCE_FORMS
from polygon.topics.linkage.forces.mistakes import force_outcomes
from polygon.topics.linkage.forces.solve import add_forces
from polygon.topics.linkage.graphical import Drawing, construct
from polygon.topics.linkage.mistakes import typical_mistakes
from polygon.topics.linkage.motion.agreement import confirm
from polygon.topics.linkage.motion.analytical.cycle import Branch, assembled
from polygon.topics.linkage.motion.analytical.loops import Motion
from polygon.topics.linkage.motion.analytical.positions import Positions
from polygon.topics.linkage.motion.analytical.values import cycle_values, moved, shown_values, values_here
from polygon.topics.linkage.motion.analytical.working import calculate
from polygon.topics.linkage.motion.dressing import dress, given_space
from polygon.topics.linkage.motion.extras import add_centres, add_klein
from polygon.topics.linkage.motion.forms import MOTION_FORMS
from polygon.topics.linkage.motion.results import further_results, motion_results, questions
from polygon.topics.linkage.motion.whole_cycle import add_cycle
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.linkage.reading.keys import KEYS
from polygon.topics.linkage.reading.mechanism import read_mechanism
from polygon.topics.topic import Cycle, Solved, Topic
from polygon.working.calculation import Calculation


def solve_mechanism(mechanism: Mechanism, units: Units) -> list[Solved]:
    branch, chosen = assembled(mechanism.chain, units)
    mechanism = replace(mechanism, chain=branch.chain)
    positions = Positions(Calculation(), moved(mechanism, branch))
    board, analysis = Board(), positions.page
    solved = Solved(
        [],
        analysis.results,
        board,
        board.figures,
        analysis=analysis,
        notes=["Angles are anticlockwise from +x."],
        warnings=[*mechanism.warnings, *chosen],
        lists_data=True,
    )
    if branch.chain.driver.has_position:
        _solve_at_position(solved, mechanism, positions, branch, units)
    else:
        add_cycle(solved, mechanism, positions, branch, units)
    cross_check(solved.results, solved.exact, board)
    return [solved]


def _solve_at_position(
    solved: Solved, mechanism: Mechanism, positions: Positions, branch: Branch, units: Units
) -> None:
    motion, is_moving = positions.motion, mechanism.chain.driver.speed is not None
    calculate(mechanism, positions)
    drawing = construct(mechanism, units, solved.board)
    dress(drawing, needs_rotation=mechanism.is_loaded and mechanism.has_friction)
    _confirm_images(drawing, motion)
    solved.results += motion_results(mechanism)
    solved.warnings += _overruns(motion)
    add_cycle(solved, mechanism, positions, branch, units)

    if is_moving:
        solved.questions = [quantity.name for quantity in questions(mechanism)]
    if drawing.klein:
        add_klein(solved, branch.chain)
    if drawing.centres:
        add_centres(solved, drawing.centres, branch)
    loads = add_forces(solved, mechanism, drawing, motion)
    if mechanism.has_further_motion:
        solved.results += further_results(mechanism)
    if is_moving or mechanism.is_loaded:
        solved.given = lambda: [given_space(drawing.space, loads)]


def _confirm_images(drawing: Drawing, motion: Motion) -> None:
    """Some points are laid off and not measured, such as the crank pin's images."""
    diagrams = (
        (drawing.space, motion.points.__getitem__),
        (drawing.velocities, motion.velocity),
        (drawing.accelerations, motion.acceleration),
    )
    for drawn, exact_at in diagrams:
        if drawn and (drawn is drawing.space or motion.chain.driver.speed is not None):
            exact = {point: complex(exact_at(point)) for point in motion.chain.moving_points}
            large = drawing.space.working.large[drawn.diagram.scale.dimension]
            size = max(large, *map(abs, exact.values()))
            for point, at in exact.items():
                confirm(f"{point} on the {drawn.diagram.figure.name} diagram", drawn.points[point].at, at, size)


def _overruns(motion: Motion) -> list[str]:
    warnings = []
    for slider in motion.chain.coincident:
        reach = [((local - slider.origin) / slider.way).real for local in slider.guide.points.values()]
        is_within = min(reach) - 1e-9 <= motion.travel(slider) <= max(reach) + 1e-9
        if not (is_within or slider.guide.loose_end):
            warnings.append(f"{slider.point} lies beyond the end of {slider.guide.name}, which is drawn longer.")
    return warnings


def _sweep(mechanism: Mechanism, units: Units, positions: int) -> Cycle:
    from polygon.topics.linkage.sweep import sweep_mechanism

    return sweep_mechanism(mechanism, units, positions)


def _equations(mechanism: Mechanism, units: Units, wanted: Collection[str]) -> Sequence[Mapping[str, float]]:
    """The quickest results first, and the rest only while some that are wanted are still missing."""
    branch, _ = assembled(mechanism.chain, units)
    mechanism = replace(mechanism, chain=branch.chain)
    values: dict[str, float] = {}

    def is_lacking() -> bool:
        return any(name not in values for name in wanted)

    if branch.chain.driver.has_position:
        motion = moved(mechanism, branch)
        values |= values_here(mechanism, motion)
        values |= shown_values(mechanism, motion, values)
        if is_lacking():
            values |= force_outcomes(mechanism, motion)
    if is_lacking():
        values |= cycle_values(branch, wanted)
    return [values]


TOPIC = Topic(
    KEYS,
    read_mechanism,
    solve_mechanism,
    _equations,
    typical_mistakes,
    sweep=_sweep,
    forms=[*MOTION_FORMS, *FORCE_FORMS],
    members={"loads": "load"},
)
