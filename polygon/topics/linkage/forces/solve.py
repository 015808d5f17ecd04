"""The forces of a mechanism, solved both ways and added to the solution of its motion."""

from __future__ import annotations

from polygon.basics.notation import symbol
from polygon.drafting.marks import Mark
from polygon.topics.linkage.forces.analytical.kinetics import (
    analyse_forces,
    asked_of_forces,
    asked_of_methods,
    equations_grid,
    two_mass_results,
)
from polygon.topics.linkage.forces.analytical.matrix import known_loads
from polygon.topics.linkage.forces.graphical.construct import construct_forces
from polygon.topics.linkage.forces.graphical.loads import ForceAnalysis
from polygon.topics.linkage.graphical import Drawing
from polygon.topics.linkage.motion.analytical.loops import Motion
from polygon.topics.linkage.problem import Mechanism
from polygon.topics.topic import Solved


def add_forces(solved: Solved, mechanism: Mechanism, drawing: Drawing, motion: Motion) -> list[Mark]:
    """Add whatever the case has of loads and masses. Returns the marks of the loads, for a question paper."""
    if mechanism.is_loaded:
        solved.exact |= analyse_forces(mechanism, motion)
    forces = construct_forces(mechanism, drawing)
    if forces:
        _add_results(solved, mechanism, forces, motion)
        solved.questions = _questions(mechanism)
    for link in mechanism.rods if "two-mass" in mechanism.show else ():
        for item, value in two_mass_results(link, solved.exact.get(f"{link.name}.alpha")):
            solved.results.append(item)
            solved.exact[item.name] = value
    return list(forces.load_marks()) if forces else []


def _add_results(solved: Solved, mechanism: Mechanism, forces: ForceAnalysis, motion: Motion) -> None:
    loads = known_loads(mechanism, motion).values()
    size = float(max((abs(load.force) + abs(load.couple) / mechanism.chain.size for load in loads), default=0.0))
    asked = list(asked_of_forces(mechanism, size))
    methods = list(asked_of_methods(mechanism, set(solved.board.results), size))
    first = [item for item in methods if not item.name.endswith("offset")]
    solved.results += [asked[0], *first, *asked[1:], *(item for item in methods if item not in first)]
    solved.tables += forces.tables
    if "equations" in mechanism.show:
        solved.tables.append(equations_grid(mechanism, motion))
    solved.figures[0].add(*forces.load_marks())
    solved.notes.append(f"{symbol('F', '23')} is the force of link 2 on link 3; the frame is link 1.")


def _questions(mechanism: Mechanism) -> list[str]:
    """What an exam would ask: the torque, and the pin forces of the last pair of links."""
    chain = mechanism.chain
    last = chain.dyads[-1].bodies if chain.dyads else (chain.driver.body,)
    pins = dict.fromkeys(point for body in last for point in body.points if len(chain.carriers[point]) > 1)
    return [mechanism.sought_name or chain.effort_name, *(f"{point}.force" for point in pins)]
