"""The constructions for the forces, which follow those for the motion."""

from __future__ import annotations

from polygon.topics.linkage.forces.graphical.loads import ForceAnalysis
from polygon.topics.linkage.forces.graphical.two_mass import construct_two_mass
from polygon.topics.linkage.graphical import Drawing
from polygon.topics.linkage.motion.graphical.images import virtual_velocities
from polygon.topics.linkage.problem import Mechanism


def construct_forces(mechanism: Mechanism, drawing: Drawing) -> ForceAnalysis | None:
    if "two-mass" in mechanism.show:
        for link in mechanism.rods:
            construct_two_mass(drawing.space, link, drawing.accelerations)
    if not mechanism.is_loaded:
        return None
    velocities = drawing.velocities
    if not (velocities and mechanism.chain.driver.speed):
        velocities = virtual_velocities(drawing.space)
    forces = ForceAnalysis(mechanism, velocities, drawing.accelerations)
    forces.construct()
    return forces
