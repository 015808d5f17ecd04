"""The forces of a mechanism, solved both ways and added to the solution of its motion."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cache, partial

from polygon.basics.notation import symbol
from polygon.drafting.marks import Mark
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.advantage import advantage_values, find_advantages
from polygon.topics.linkage.forces.analytical.kinetics import analyse_forces, large_force
from polygon.topics.linkage.forces.analytical.table import write_matrix
from polygon.topics.linkage.forces.analytical.working import ForceWorking, write_two_masses
from polygon.topics.linkage.forces.arithmetic import Mass
from polygon.topics.linkage.forces.graphical.construct import ForceAnalysis
from polygon.topics.linkage.forces.graphical.two_mass import construct_two_mass
from polygon.topics.linkage.forces.results import further_results, questions, sized, usual_results
from polygon.topics.linkage.graphical import Drawing
from polygon.topics.linkage.motion.analytical.loops import Motion
from polygon.topics.linkage.motion.arithmetic import Working
from polygon.topics.linkage.motion.graphical.images import Velocities, virtual_velocities
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.topic import Solved


def add_forces(solved: Solved, mechanism: Mechanism, drawing: Drawing, motion: Motion) -> list[Mark]:
    """Add whatever the case has of loads and masses. Returns the marks of the loads, for a question paper."""
    values = analyse_forces(mechanism, motion) if mechanism.is_loaded else {}
    velocities = cache(partial(_velocities, drawing))  # drawn when they are first needed
    rods = mechanism.rods if "two-mass" in mechanism.show else []
    for link in rods:
        construct_two_mass(drawing.space, link)
        write_two_masses(solved.analysis, mechanism, link)
    marks = []
    if values:
        ForceWorking(solved.analysis, mechanism, motion, values).write()
        marks = _add_loads(solved, ForceAnalysis(mechanism, drawing, velocities), motion, values)
    _add_advantages(solved, mechanism, motion, values, velocities)
    for link in rods:
        mass = Mass(solved.analysis, mechanism.chain, link)
        found = [mass.own(each) for each in (r.EQUIVALENT_LENGTH, r.END_MASS, r.OTHER_MASS, r.CORRECTION)]
        found = [quantity for quantity in found if quantity in solved.analysis]
        solved.results += found
        solved.requested = [*solved.requested, *(quantity.name for quantity in found)]
    if "equations" in mechanism.show:
        write_matrix(solved.analysis, mechanism, motion, serves=solved.results)
    return marks


def _velocities(drawing: Drawing) -> Velocities:
    """The chain's own; or if it is at rest, those of an imagined motion."""
    if drawing.velocities and drawing.velocities.rate:
        return drawing.velocities
    return virtual_velocities(drawing.space)


def _add_loads(solved: Solved, construction: ForceAnalysis, motion: Motion, values: Mapping[str, float]) -> list[Mark]:
    mechanism, chain, analysis = construction.mechanism, construction.chain, solved.analysis
    made = construction.construct()

    effort, *others = usual_results(mechanism)
    offsets = [r.of_body(r.INERTIA_OFFSET, chain, link) for link in chain.links]
    results = [effort, *made.methods, *others, *(offset for offset in offsets if offset in solved.board)]
    large = large_force(mechanism, motion)
    for quantity in (*results, *further_results(mechanism)):
        if quantity not in analysis:
            analysis.report(quantity, values[quantity.name])
        solved.results.append(sized(quantity, chain, large))

    solved.questions = questions(mechanism)
    figure = construction.space.diagram.figure
    figure.add(*made.load_marks)
    numbers = ", ".join(f"{number} {body.name}" for number, body in enumerate(chain.bodies, 1))
    figure.note = f"Links: {numbers}"
    if mechanism.efficiency:
        solved.notes.append("The losses are reckoned at the driver, so the pin forces are those that hold the loads.")
    solved.notes.append(f"{symbol('F', '23')} is the force of link 2 on link 3.")
    return made.load_marks


def _add_advantages(
    solved: Solved, mechanism: Mechanism, motion: Motion, values: Mapping[str, float], drawn: Callable[[], Velocities]
) -> None:
    wanted = advantage_values(mechanism, motion, values)
    if not wanted:
        return
    velocities = drawn()
    find_advantages(velocities.working, mechanism, wanted, velocities.of_link, velocities.of_point)
    solved.board.step("")  # so that nothing done afterwards brings the last of those steps with it
    find_advantages(Working(solved.analysis, mechanism.chain), mechanism, wanted)
    solved.results += wanted
