"""The arithmetic of pivots, collars and clutches that both methods need."""

from __future__ import annotations

from polygon.basics.errors import CaseError
from polygon.topics.friction import relations as r
from polygon.topics.friction.problem import Ring
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_NARROWEST = 0.995  # the inner radius over the outer
_EDGES = [
    (radius, diameter, r.HALF_DIAMETER.where({r.RADIUS: radius, r.DIAMETER: diameter}))
    for radius, diameter in ((r.OUTER, r.OUTER_DIAMETER), (r.INNER, r.INNER_DIAMETER))
]


def find_radii(page: Calculation, ring: Ring) -> None:
    # A solid face has no inner radius, even if it is written as nil.
    page.take({quantity: value for quantity, value in ring.data.items() if value or quantity == r.FRICTION})
    halved = [(radius, half) for radius, diameter, half in _EDGES if diameter in page]
    if halved:
        page.step("Work in radii.")
    for radius, half in halved:
        page.find(radius, half)
    if r.FACE_WIDTH in page:
        page.step("The width of the face gives its edges.")
        if r.OUTER not in page:
            page.find(r.OUTER, r.EDGE_OF_CONE if r.CONE in page else r.EDGE_OF_FACE)
        too_wide = CaseError("so wide a face would pass the axis; check it", "face_width")
        if not float(page.find(r.INNER, _width(page), otherwise=too_wide)):
            raise too_wide
    if r.INNER in page and float(page[r.INNER]) > _NARROWEST * float(page[r.OUTER]):
        key = next(each.name for each in (r.INNER_DIAMETER, r.INNER, r.FACE_WIDTH) if each in ring.data)
        raise CaseError("the inner edge must lie well inside the outer; correct this", key)


def _width(page: Calculation) -> Relation:
    """The face of a cone slopes, so it is wider than the difference of its radii."""
    return r.WIDTH_OF_CONE if r.CONE in page else r.WIDTH_OF_FACE


def find_common_load(page: Calculation, ring: Ring) -> None:
    """What is the same by either theory."""
    if r.CONE in page and r.FRICTION in page:
        page.step("The face of a cone is pressed harder than the load alone would press it.")
        page.find(r.VIRTUAL_FRICTION, r.CONE_WEDGING)
    if r.MEAN_PRESSURE in page:
        page.step("The mean pressure acts over the whole face, as it is seen along the axis.")
        face = r.FACE_LOAD if _is_shared(ring) else r.LOAD
        page.find(face, with_hole(page, r.EVEN_PRESSURE).where({r.FACE_LOAD: face, r.PRESSURE: r.MEAN_PRESSURE}))
    if ring.has_one_load and _is_shared(ring):
        page.step("The collars bear equal shares of the load.")
        page.find(r.FACE_LOAD if r.LOAD in page else r.LOAD, r.SHARED_LOAD)
    for theory in ring.theories:
        if r.LOAD in ring.data:
            page.report(theory.load, page[r.LOAD])
        elif r.PRESSURE in ring.data:
            page.report(theory.greatest, page[r.PRESSURE])
        elif ring.has_one_load:
            page.step(f"The load is the same at uniform {theory.name}.")
            page.find(theory.load, r.SHARED_LOAD.where({r.LOAD: theory.load, r.SURFACES: 1, r.FACE_LOAD: r.LOAD}))


def take_mean_radius(page: Calculation, theory: r.Theory) -> None:
    page.report(theory.radius, page[r.MIDDLE])


def find_load_and_pressure(page: Calculation, ring: Ring, theory: r.Theory) -> None:
    """Whichever of the two is not given."""
    face, pressure = load_on_face(ring, theory), greatest_pressure(ring, theory)
    if theory is r.UNIFORM_PRESSURE:
        page.step("Uniform pressure: every part of the face is pressed alike.")
        even = with_hole(page, r.EVEN_PRESSURE).where({r.FACE_LOAD: face, r.PRESSURE: pressure})
        page.find(pressure if ring.has_one_load else face, even)
    else:
        peak = "is greatest at the inner edge" if ring.has_hole else "has no limit at the very centre"
        page.step(f"Uniform wear: pressure times radius is constant, so the pressure {peak}.")
        _find_at_wear(page, face, pressure)
    if not ring.has_one_load and _is_shared(ring):
        page.find(theory.load, r.SHARED_LOAD.where({r.LOAD: theory.load, r.FACE_LOAD: face}))


def _find_at_wear(page: Calculation, face: Quantity, pressure: Quantity) -> None:
    even = with_hole(page, r.EVEN_WEAR).where({r.FACE_LOAD: face})
    at_inner_edge = r.WEAR_LAW.where({r.PRESSURE: pressure, r.RADIUS: r.INNER})
    if face not in page:
        page.find(r.WEAR, at_inner_edge)
        page.find(face, even)
    else:
        page.find(r.WEAR, even)
        if r.INNER in page:
            page.find(pressure, at_inner_edge)
    page.find(r.LEAST_AT_WEAR, r.WEAR_LAW.where({r.PRESSURE: r.LEAST_AT_WEAR, r.RADIUS: r.OUTER}))
    page.find(r.MEAN_AT_WEAR, with_hole(page, r.EVEN_PRESSURE).where({r.FACE_LOAD: face, r.PRESSURE: r.MEAN_AT_WEAR}))


def find_what_follows(page: Calculation, ring: Ring, theory: r.Theory) -> None:
    """From the load and the friction radius."""
    load = r.LOAD if ring.has_one_load else theory.load
    if r.FRICTION in page:
        _find_torque_and_power(page, ring, theory, load)
    if r.CONE in page:
        page.step("The load is the axial part of the force that presses on the cone.")
        normal = theory.own(r.NORMAL_LOAD)
        page.find(normal, r.AXIAL_PART.where({r.LOAD: load, r.NORMAL_LOAD: normal}))
        if r.FRICTION in page and ring.kind == "clutch":
            engaging = theory.own(r.ENGAGING)
            page.find(engaging, r.SLIDING_HOME.where({r.ENGAGING: engaging, r.NORMAL_LOAD: normal}))
    if r.STIFFNESS in page:
        page.step("The springs supply the load.")
        compression = theory.own(r.COMPRESSION)
        count: Term = r.SPRINGS if r.SPRINGS in page else 1
        page.find(compression, r.SPRING_FORCE.where({r.LOAD: load, r.COMPRESSION: compression, r.SPRINGS: count}))


def _find_torque_and_power(page: Calculation, ring: Ring, theory: r.Theory, load: Quantity) -> None:
    radius = theory.radius if ring.has_edges else r.MIDDLE
    page.step(f"All the friction may be taken to act at {'that' if ring.has_edges else 'the mean'} radius.")
    faces: Term = 1
    if r.SURFACES in page and not ring.shares_load:
        page.remark("Each face bears the whole load.")
        faces = r.SURFACES
    friction = r.VIRTUAL_FRICTION if r.CONE in page else r.FRICTION
    own = {r.RING_TORQUE: theory.torque, r.MEAN_RADIUS: radius, r.LOAD: load, r.FRICTION: friction}
    page.find(theory.torque, r.FRICTION_TORQUE.where({**own, r.SURFACES: faces}))
    if r.SPEED not in page:
        return
    page.find(theory.power, r.POWER_OF_TORQUE.where({r.POWER: theory.power, r.RING_TORQUE: theory.torque}))
    if r.INERTIA in page:
        page.step("The clutch slips at this torque until the driven side, starting from rest, has caught up.")
        time = theory.own(r.SLIP_TIME)
        page.find(time, r.RUN_UP.where({r.SLIP_TIME: time, r.RING_TORQUE: theory.torque}))


def find_other_sizes(page: Calculation, ring: Ring) -> None:
    """Those that a book may ask for, though the torque does not need them."""
    if r.INERTIA in page and r.SPEED in page:
        page.step("The driver turns twice as far as the driven side, so as much energy is lost as is gained.")
        page.find(r.ENERGY_LOST, r.LOST_IN_SLIPPING)
    if r.SURFACES in page and ring.kind == "clutch":
        page.step("A rubbing face lies between each two plates.")
        page.find(r.PLATES, r.PLATES_FOR_FACES)
    doubled = [(diameter, half) for radius, diameter, half in _EDGES if radius in page and diameter not in page]
    if doubled:
        page.step("Double the radii.")
    for diameter, half in doubled:
        page.find(diameter, half)
    if r.INNER in page and r.FACE_WIDTH not in page:
        page.step("The face runs from one edge to the other.")
        page.find(r.FACE_WIDTH, _width(page))


def load_on_face(ring: Ring, theory: r.Theory) -> Quantity:
    if ring.has_one_load:
        return r.FACE_LOAD if _is_shared(ring) else r.LOAD
    return theory.own(r.FACE_LOAD) if _is_shared(ring) else theory.load


def greatest_pressure(ring: Ring, theory: r.Theory) -> Quantity:
    return r.PRESSURE if r.PRESSURE in ring.data else theory.greatest


def with_hole(page: Calculation, relation: Relation) -> Relation:
    """A solid face has no inner radius."""
    if r.INNER in page:
        return relation
    return relation.where({r.INNER: 0})


def _is_shared(ring: Ring) -> bool:
    return ring.shares_load and r.SURFACES in ring.data
