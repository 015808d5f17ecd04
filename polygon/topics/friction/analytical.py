"""Friction by resolving along the slope, and by the integrals over a ring."""

from __future__ import annotations

from polygon.topics.friction import relations as r
from polygon.topics.friction import rings, slopes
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
    slopes.find_friction_angle(page)
    if r.LOAD not in page:
        page.step("The efficiency compares the effort on a smooth plane with the real one. The load cancels.")
        slopes.find_lean(page)
        page.find(r.EFFICIENCY, slopes.without(page, r.SLOPE_EFFICIENCY, r.LEAN))
        return
    if incline.data.get(r.EFFORT_ANGLE) == 0:
        page.step("The effort is horizontal, so the triangle of forces is right-angled.")
        page.find(r.EFFORT_UP, r.PUSHED_UP_LEVEL)
        page.find(r.EFFORT_DOWN, r.HELD_BACK_LEVEL)
    else:
        page.step("Resolve along the plane and square to it, with friction against the motion.")
        slopes.find_lean(page)
        page.find(r.EFFORT_UP, slopes.without(page, r.PULLED_UP, r.LEAN))
        page.find(r.EFFORT_DOWN, slopes.without(page, r.HELD_BACK, r.LEAN))
    slopes.find_efficiency_of_incline(page)
    if page[r.SLOPE] + page[r.FRICTION_ANGLE] < 90:
        page.step("The effort is least when it is square to the reaction, at the angle of friction above the plane.")
        page.find(r.LEAST_EFFORT, r.SQUARE_TO_REACTION)


def _on_screw(page: Calculation, screw: Screw) -> None:
    page.take(screw.data)
    slopes.find_helix_angle(page)
    slopes.find_friction_angle(page)
    if r.LOAD in page:
        page.step("The effort is horizontal, so the triangle of forces is right-angled.")
        page.find(r.RAISING_EFFORT, r.RAISING)
        page.find(r.LOWERING_EFFORT, r.LOWERING)
    if slopes.has_torques(page):
        slopes.find_torques_of_screw(page)
    _find_efficiency_of_screw(page)
    slopes.find_advantage(page)
    slopes.find_running_of_screw(page)
    if r.COLLAR in page and r.LOAD not in page:
        page.step("The collar helps the thread to hold the load.")
        page.find(r.HOLD, slopes.at_collar(page, r.THREAD_AND_COLLAR))
    page.step("A thread of this friction does best at one helix angle.")
    page.find(r.BEST_HELIX, r.BEST_SLOPE)
    page.find(r.BEST_EFFICIENCY, r.AT_BEST_SLOPE)


def _find_efficiency_of_screw(page: Calculation) -> None:
    if r.COLLAR in page and r.LOAD in page:
        slopes.find_efficiency_of_screw(page)
        return
    page.step("The efficiency compares the effort on a smooth thread with the real one.")
    if r.COLLAR in page:
        page.find(r.EFFICIENCY, slopes.at_collar(page, r.COLLARED_EFFICIENCY))
    else:
        page.find(r.EFFICIENCY, r.THREAD_EFFICIENCY)


def _on_ring(page: Calculation, ring: Ring) -> None:
    rings.find_radii(page, ring)
    rings.find_common_load(page, ring)
    for theory in ring.theories:
        if ring.has_edges:
            _over_the_face(page, ring, theory)
        else:
            rings.take_mean_radius(page, theory)
        if ring.is_loaded:
            rings.find_what_follows(page, ring, theory)
    rings.find_other_sizes(page, ring)


def _over_the_face(page: Calculation, ring: Ring, theory: r.Theory) -> None:
    if ring.is_loaded:
        rings.find_load_and_pressure(page, ring, theory)
        page.report(theory.graph_area, page[rings.load_on_face(ring, theory)])
    if theory is r.UNIFORM_WEAR:
        mean = rings.with_hole(page, r.RADIUS_AT_WEAR)
    elif ring.has_hole:
        mean = r.RADIUS_AT_PRESSURE
    else:
        mean = r.RADIUS_OF_DISC
    page.step(f"Integrate the moment of friction over the face, at uniform {theory.name}.")
    page.find(theory.radius, mean.where({r.MEAN_RADIUS: theory.radius}))
