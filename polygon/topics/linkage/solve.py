"""A mechanism solved both ways, and checked."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np

from polygon.reading.quantities import Units
from polygon.topics.crosscheck import cross_check
from polygon.topics.linkage.forces.forms import FORCE_FORMS
from polygon.topics.linkage.forces.solve import add_forces
from polygon.topics.linkage.graphical import Drawing, construct
from polygon.topics.linkage.mistakes import calculated, typical_mistakes
from polygon.topics.linkage.motion.agreement import confirm
from polygon.topics.linkage.motion.analytical.cycle import assembled, ends_of_travel, refuse_singular
from polygon.topics.linkage.motion.analytical.loops import Motion, set_moving
from polygon.topics.linkage.motion.analytical.working import calculate
from polygon.topics.linkage.motion.dressing import dress, given_space
from polygon.topics.linkage.motion.extras import add_centres, add_klein
from polygon.topics.linkage.motion.results import motion_results, questions, stroke_results
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.linkage.reading.keys import KEYS
from polygon.topics.linkage.reading.mechanism import read_mechanism
from polygon.topics.topic import Cycle, Solved, Topic


def solve_mechanism(mechanism: Mechanism, units: Units) -> list[Solved]:
    branch, chosen = assembled(mechanism.chain, units)
    mechanism = replace(mechanism, chain=branch.chain)
    driver = branch.chain.driver
    is_moving = driver.speed is not None

    motion = branch.at(np.float64(driver.position))
    needs_rates = is_moving or mechanism.is_loaded or bool({"centres", "advantage"} & mechanism.show)
    refuse_singular(motion, only_undefined=not needs_rates)
    set_moving(motion, driver.speed or 0.0, driver.acceleration)
    ends = ends_of_travel(branch)
    analysis = calculate(mechanism, branch, motion, ends)

    drawing = construct(mechanism, units)
    dress(drawing, needs_rotation=mechanism.is_loaded and mechanism.has_friction)
    board = drawing.space.board
    solved = Solved(
        [*motion_results(mechanism), *stroke_results(mechanism, ends)],
        analysis.results,
        board,
        board.figures,
        analysis=analysis,
        notes=["Angles are anticlockwise from +x."],
        warnings=[*mechanism.warnings, *chosen, *_overruns(motion)],
        lists_data=True,
    )
    if is_moving:
        solved.questions = [quantity.name for quantity in questions(mechanism)]
    if drawing.klein:
        add_klein(solved, branch.chain)
    if drawing.centres:
        add_centres(solved, drawing.centres, branch)
    loads = add_forces(solved, mechanism, drawing, motion)
    if is_moving or mechanism.is_loaded:
        solved.given = lambda: [given_space(drawing.space, loads)]

    cross_check(solved.results, solved.exact, board)
    _confirm_images(drawing, motion)
    return [solved]


def _confirm_images(drawing: Drawing, motion: Motion) -> None:
    """Some points are laid off and not measured, such as the crank pin's images."""
    diagrams = (
        (drawing.space, motion.points.__getitem__),
        (drawing.velocities, motion.velocity),
        (drawing.accelerations, motion.acceleration),
    )
    for drawn, exact_at in diagrams:
        if drawn:
            exact = {point: complex(exact_at(point)) for point in motion.chain.moving_points}
            large = drawing.space.working.large[drawn.diagram.scale.dimension]
            size = max(large, *map(abs, exact.values()))
            for point, at in exact.items():
                confirm(f"{point} on the {drawn.diagram.figure.name} diagram", drawn.points[point].at, at, size)


def _overruns(motion: Motion) -> list[str]:
    warnings = []
    for slider in motion.chain.coincident:
        reach = [((local - slider.origin) / slider.way).real for local in slider.guide.points.values()]
        if not min(reach) - 1e-9 <= motion.travel(slider) <= max(reach) + 1e-9:
            warnings.append(f"{slider.point} lies beyond the end of {slider.guide.name}, which is drawn longer.")
    return warnings


def _sweep(mechanism: Mechanism, units: Units, positions: int) -> Cycle:
    from polygon.topics.linkage.sweep import sweep_mechanism

    return sweep_mechanism(mechanism, units, positions)


def _equations(mechanism: Mechanism, units: Units, wanted: Collection[str]) -> Sequence[Mapping[str, float]]:
    quick = calculated(mechanism, units)
    if all(name in quick[0] for name in wanted):
        return quick
    return [solved.exact for solved in solve_mechanism(mechanism, units)]


TOPIC = Topic(
    KEYS,
    read_mechanism,
    solve_mechanism,
    _equations,
    typical_mistakes,
    sweep=_sweep,
    forms=FORCE_FORMS,
    members={"loads": "load"},
)
