"""The other ways in which a book gives a link's mass, a load, or friction."""

from __future__ import annotations

from polygon.topics.forms import Form
from polygon.topics.linkage.forces import form_relations as f
from polygon.topics.linkage.forces import relations as r
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


def _by_name(*quantities: Quantity) -> dict[str, Quantity]:
    return {quantity.name: quantity for quantity in quantities}


def _form(table: str, takes: list[Quantity], gives: list[Quantity], *relations: Relation) -> Form:
    """Each key is the name of its quantity. A link's length and width serve more than once."""
    keeps = [quantity.name for quantity in takes if quantity in (f.LENGTH, f.WIDTH)]
    return Form(table, _by_name(*takes), _by_name(*gives), relations, keeps=keeps)


_LINK, _LOAD, _SLIDER = "links.*", "loads.*", "sliders.*"
_WEIGHED = r.WEIGHT_OF_MASS.where({r.WEIGHT: f.WEIGHT, r.MASS: f.MASS})
_SWUNG = f.SIMPLE_PENDULUM, f.COMPOUND_PENDULUM
_PARTS = {r.FORCE_X: f.FORCE_X, r.FORCE_Y: f.FORCE_Y}

LINK_FORMS = [
    _form(_LINK, [f.WEIGHT], [f.MASS], _WEIGHED),
    _form(_LINK, [f.LINE_DENSITY, f.LENGTH], [f.MASS], f.BY_LENGTH),
    _form(_LINK, [f.DENSITY, f.SECTION, f.LENGTH], [f.MASS], f.BY_VOLUME),
    _form(_LINK, [f.DENSITY, f.BAR_DIAMETER, f.LENGTH], [f.MASS], f.ROUND_SECTION, f.BY_VOLUME),
    _form(_LINK, [f.DENSITY, f.WIDTH, f.THICKNESS, f.LENGTH], [f.MASS], f.FLAT_SECTION, f.BY_VOLUME),
    _form(_LINK, [f.FROM_END, f.LENGTH], [f.CENTRE], f.FROM_OTHER_END),
    _form(_LINK, [f.CENTRE_DISTANCE, f.CENTRE_ANGLE], [f.CENTRE, f.OFFSET], f.CENTRE_ALONG, f.CENTRE_ACROSS),
    _form(_LINK, [f.PERIOD, f.SUSPENSION], [r.GYRATION], *_SWUNG),
    _form(_LINK, [f.OSCILLATIONS, f.TIME, f.SUSPENSION], [r.GYRATION], f.COUNTED, *_SWUNG),
    _form(_LINK, [f.FREQUENCY, f.SUSPENSION], [r.GYRATION], f.ONE_CYCLE, *_SWUNG),
    Form(_LINK, _by_name(f.WIDTH, f.LENGTH), _by_name(r.GYRATION), [f.FLAT_BAR], keeps=["length"], is_shared=True),
]
LOAD_FORMS = [
    _form(_LOAD, [f.BACK_PRESSURE, f.PRESSURE, f.BORE, f.ROD_DIAMETER], [f.FORCE], f.PISTON_AREA, f.ON_BOTH_SIDES),
    _form(_LOAD, [f.PRESSURE, f.BORE], [f.FORCE], f.PISTON_AREA, f.ON_PISTON),
    _form(_LOAD, [f.PRESSURE, f.AREA], [f.FORCE], f.ON_PISTON),
    _form(
        _LOAD,
        [f.FORCE_X, f.FORCE_Y],
        [f.FORCE, f.ANGLE],
        r.SIZE_OF_FORCE.where({r.FORCE: f.FORCE, **_PARTS}),
        r.WAY_OF_FORCE.where({r.DIRECTION: f.ANGLE, **_PARTS}),
    ),
    _form(_LOAD, [f.MASS], [f.FORCE, f.ANGLE], r.WEIGHT_OF_MASS.where({r.WEIGHT: f.FORCE, r.MASS: f.MASS}), f.HANGING),
]
FORCE_FORMS = [
    *LINK_FORMS,
    *LOAD_FORMS,
    _form(_SLIDER, [f.WEIGHT], [f.MASS], _WEIGHED),
    _form(_SLIDER, [f.PHI], [f.MU], r.ANGLE_OF_FRICTION.where({r.PHI: f.PHI, r.MU: f.MU})),
]
