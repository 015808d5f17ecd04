"""The forces of a mechanism, solved both ways and added to the solution of its motion."""

from __future__ import annotations

from polygon.basics.notation import symbol
from polygon.drafting.marks import Mark
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.analytical.kinetics import analyse_forces, large_force
from polygon.topics.linkage.forces.analytical.working import write_equilibrium, write_inertia, write_two_masses
from polygon.topics.linkage.forces.arithmetic import Mass
from polygon.topics.linkage.forces.graphical.construct import ForceAnalysis
from polygon.topics.linkage.forces.graphical.two_mass import construct_two_mass
from polygon.topics.linkage.forces.results import questions, sized, usual_results
from polygon.topics.linkage.graphical import Drawing
from polygon.topics.linkage.motion.analytical.loops import Motion
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.topic import Solved


def add_forces(solved: Solved, mechanism: Mechanism, drawing: Drawing, motion: Motion) -> list[Mark]:
    """Add whatever the case has of loads and masses. Returns the marks of the loads, for a question paper."""
    values = analyse_forces(mechanism, motion) if mechanism.is_loaded else {}
    rods = mechanism.rods if "two-mass" in mechanism.show else []
    for link in rods:
        construct_two_mass(drawing.space, link)
        write_two_masses(solved.analysis, mechanism, link)
    marks = _add_loads(solved, mechanism, drawing, motion, values) if values else []
    for link in rods:
        mass = Mass(solved.analysis, mechanism.chain, link)
        found = [mass.own(each) for each in (r.EQUIVALENT_LENGTH, r.END_MASS, r.OTHER_MASS, r.CORRECTION)]
        found = [quantity for quantity in found if quantity in solved.analysis]
        solved.results += found
        solved.requested = [*solved.requested, *(quantity.name for quantity in found)]
    return marks


def _add_loads(
    solved: Solved, mechanism: Mechanism, drawing: Drawing, motion: Motion, values: dict[str, float]
) -> list[Mark]:
    chain, analysis = mechanism.chain, solved.analysis
    if mechanism.has_inertia:
        write_inertia(analysis, mechanism, motion, drawing.space.units)
    write_equilibrium(analysis, mechanism, motion)
    made = ForceAnalysis(mechanism, drawing).construct()

    effort, *others = usual_results(mechanism)
    offsets = [r.of_body(r.INERTIA_OFFSET, chain, link) for link in chain.links]
    results = [effort, *made.methods, *others, *(offset for offset in offsets if offset in solved.board)]
    large = large_force(mechanism, motion)
    for quantity in results:
        if quantity not in analysis:
            analysis.report(quantity, values[quantity.name])
        solved.results.append(sized(quantity, chain, large))

    solved.questions = questions(mechanism)
    if "equations" in mechanism.show:
        solved.requested = [*solved.requested, effort.name]
    drawing.space.diagram.figure.add(*made.load_marks)
    numbers = ", ".join(f"{number} {body.name}" for number, body in enumerate(chain.bodies, 1))
    drawing.space.diagram.figure.note = f"Links: {numbers}"
    solved.notes.append(f"{symbol('F', '23')} is the force of link 2 on link 3; the frame is link 1.")
    return made.load_marks
