"""Friction by resolving along the slope, and by the integrals over a ring."""

from __future__ import annotations

from polygon.topics.friction import arithmetic
from polygon.topics.friction import relations as r
from polygon.topics.friction.problem import Contact, Incline, Ring, Screw
from polygon.working.calculation import Calculation


def calculate(contact: Contact) -> Calculation:
    page = Calculation()
    if isinstance(contact, Incline):
        _on_incline(page, contact)
    elif isinstance(contact, Screw):
        _on_screw(page, contact)
    else:
        _on_ring(page, contact)
    return page


def _on_incline(page: Calculation, incline: Incline) -> None:
    page.take(incline.data)
    arithmetic.find_friction_angle(page)
    if incline.data.get(r.EFFORT_ANGLE) == 0:
        page.step("The effort is horizontal, so the triangle of forces is right-angled.")
        page.find(r.EFFORT_UP, r.PUSHED_UP_LEVEL)
        page.find(r.EFFORT_DOWN, r.HELD_BACK_LEVEL)
    else:
        page.step("Resolve along the plane and square to it, with friction against the motion.")
        arithmetic.find_lean(page)
        page.find(r.EFFORT_UP, arithmetic.leaning(page, r.PULLED_UP))
        page.find(r.EFFORT_DOWN, arithmetic.leaning(page, r.HELD_BACK))
    arithmetic.find_efficiency_of_incline(page)


def _on_screw(page: Calculation, screw: Screw) -> None:
    page.take(screw.data)
    arithmetic.find_helix_angle(page)
    arithmetic.find_friction_angle(page)
    page.step("The effort is horizontal, so the triangle of forces is right-angled.")
    page.find(r.RAISING_EFFORT, r.RAISING)
    page.find(r.LOWERING_EFFORT, r.LOWERING)
    arithmetic.find_torques_of_screw(page)
    if r.COLLAR in page:
        arithmetic.find_efficiency_of_screw(page)
    else:
        page.step("The efficiency compares the effort on a smooth thread with the real one.")
        page.find(r.EFFICIENCY, r.THREAD_EFFICIENCY)


def _on_ring(page: Calculation, ring: Ring) -> None:
    arithmetic.find_radii(page, ring)
    for theory in ring.theories:
        arithmetic.find_load_and_pressure(page, ring, theory)
        if theory is r.UNIFORM_WEAR:
            mean = arithmetic.with_hole(page, r.RADIUS_AT_WEAR)
        elif ring.has_hole:
            mean = r.RADIUS_AT_PRESSURE
        else:
            mean = r.RADIUS_OF_DISC
        page.step(f"Integrate the moment of friction over the face, at uniform {theory.name}.")
        page.find(theory.radius, mean.where({r.MEAN_RADIUS: theory.radius}))
        arithmetic.find_torque_and_power(page, ring, theory)
        page.report(theory.graph_area, page[arithmetic.load_on_face(ring, theory)])
