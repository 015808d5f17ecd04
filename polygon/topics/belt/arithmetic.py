"""The arithmetic that both methods need, written on whichever calculation is in hand."""

from __future__ import annotations

from functools import lru_cache

from polygon.basics.errors import CaseError
from polygon.topics.belt import relations as r
from polygon.topics.belt.problem import Belt
from polygon.working.calculation import Calculation
from polygon.working.expressions import Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation

_TOO_FAST = "the centrifugal tension takes all that the belt can bear; run it more slowly"
_OUTRUNS = "the rim of the second pulley would outrun the belt; check this, or leave it out"

_PULLEYS = [
    (diameter, radius, r.HALF_DIAMETER.where({r.DIAMETER: diameter, r.RADIUS: radius}))
    for diameter, radius in ((r.FIRST_DIAMETER, r.FIRST_RADIUS), (r.SECOND_DIAMETER, r.SECOND_RADIUS))
]
_AT_SECOND = r.POWER_OF_TORQUE.where({r.POWER: r.DRIVEN_POWER, r.TORQUE: r.DRIVEN_TORQUE, r.SPEED: r.DRIVEN_SPEED})
_BY_ONE = r.POWER_CARRIED.where({r.POWER: r.POWER_EACH, r.BELTS: 1})
_AT_BEST: dict[Quantity, Term] = {
    r.VELOCITY: r.BEST_VELOCITY,
    r.SPEED: r.BEST_SPEED,
    r.CENTRIFUGAL: r.BEST_CENTRIFUGAL,
    r.TIGHT: r.BEST_TIGHT,
    r.SLACK: r.BEST_SLACK,
    r.POWER: r.BEST_POWER,
    r.POWER_EACH: r.BEST_POWER_EACH,
}


def find_sizes_and_speeds(page: Calculation, belt: Belt) -> None:
    """Whichever of the radii, the speeds and the slip follow from the rest."""
    page.take(belt.data)
    _step(page, "Work in radii.", [(radius, half) for _, radius, half in _PULLEYS])
    rim = _in_drive(belt, r.RIM_VELOCITY)
    on_rim = [(quantity, rim) for quantity in (r.VELOCITY, r.SPEED, r.FIRST_RADIUS)]
    _step(page, "The belt moves with the first pulley.", on_rim)
    _find_by_velocity_ratio(page, belt)
    _step(page, "The belt moves with the first pulley.", on_rim)
    found = [(diameter, half) for diameter, radius, half in _PULLEYS if radius not in belt.data]
    _step(page, "Double the radius.", found)
    if belt.is_laid_out and float(page[r.FIRST_RADIUS]) + float(page[r.SECOND_RADIUS]) >= belt.data[r.CENTRES]:
        raise CaseError("the pulleys would touch; set the shafts further apart", "centres")


def _find_by_velocity_ratio(page: Calculation, belt: Belt) -> None:
    ratio = _in_drive(belt, r.SPEED_RATIO)
    lacking = [each for each in (r.DRIVEN_SPEED, r.SPEED, r.FIRST_RADIUS, r.SECOND_RADIUS) if each not in page]
    if r.SLIP in page and not lacking:
        raise CaseError("the speeds and the diameters settle this already; leave out one of the five", "slip")
    if r.SLIP in page:
        _step(page, "The second rim lags the first by the slip.", [(each, ratio) for each in lacking])
    elif lacking:
        _step(page, "With no slip, the rims move alike.", [(each, ratio.where({r.SLIP: 0})) for each in lacking])
    else:
        page.step("The second rim lags the first by the slip.")
        page.find(r.SLIP, ratio, otherwise=CaseError(_OUTRUNS, "driven_speed"))


def find_lap_and_length(page: Calculation, belt: Belt) -> None:
    page.step("The belt leaves each pulley square to its radius, so the slope of the runs gives the lap.")
    if belt.crossed:
        page.find(lap_of(belt), r.CROSSED_LAP)
        page.find(r.LENGTH, r.CROSSED_LENGTH)
    else:
        page.find(lap_of(belt), r.OPEN_LAP)
        page.find(r.GREATER_LAP, r.CROSSED_LAP.where({r.LAP: r.GREATER_LAP}))
        page.find(r.LENGTH, r.OPEN_LENGTH)


def lap_of(belt: Belt) -> Quantity:
    if belt.is_laid_out and not belt.crossed:
        return r.LAP.but(words="Angle of lap on the smaller pulley")
    return r.LAP


def find_tensions(page: Calculation, belt: Belt) -> None:
    """As far as the data go: a case that has `ask` may have left some out."""
    words = "The belt is about to slip."
    if belt.is_laid_out and not belt.crossed:
        words = "The belt is about to slip on the smaller pulley, which has the shorter lap."
    _step(page, words, [(r.RATIO, r.GROOVE_GRIP if r.GROOVE in page else r.FLAT_GRIP)])
    if not belt.seeks_count:
        for_duty = _wanted(belt, (r.TIGHT, r.POWER_BY_TIGHT_SIDE), (r.TIGHT, r.TORQUE_BY_TIGHT_SIDE))
        _step(page, "The difference of the tensions does the driving.", for_duty)
        _find_section(page, belt)

    mass = _wanted(belt, (r.LINE_MASS, r.MASS_OF_SECTION), (r.CENTRIFUGAL, r.CENTRIFUGAL_TENSION))
    if belt.is_heavy:
        _step(page, "The belt's own mass adds a tension that does no driving.", mass)
    tensions = _wanted(
        belt,
        (r.GREATEST, r.STRENGTH),
        (r.GREATEST, r.STRENGTH_OF_WIDTH),
        (r.TIGHT, r.WHOLE_TENSION),
        (r.TIGHT, r.MEAN_BY_TIGHT_SIDE),
        (r.TIGHT, r.TENSION_RATIO),
        (r.SLACK, r.TENSION_RATIO),
        (r.GREATEST, r.WHOLE_TENSION),
        (r.INITIAL, r.MEAN_TENSION),
    )
    _step(page, "Find the tensions.", tensions)
    if belt.sought is None:
        spread = _wanted(belt, (r.STRESS, r.STRENGTH), (r.PER_WIDTH, r.STRENGTH_OF_WIDTH))
        _step(page, "The section bears the greatest tension.", spread)
    _find_power(page, belt)


def _find_section(page: Calculation, belt: Belt) -> None:
    if belt.sought is None:
        return
    words = "The belt must bear the tension of the tight side."
    if belt.is_heavy:
        words = "The section must bear the driving tension and the centrifugal tension together."
    strength = r.STRENGTH_TO_SPARE if r.STRESS in page else r.WIDTH_TO_SPARE
    _step(page, words, _wanted(belt, (belt.sought, strength)))


def _find_power(page: Calculation, belt: Belt) -> None:
    # A duty that is given leads straight to the rest. Otherwise they come from the tensions.
    powers = [(r.POWER, r.POWER_OF_TORQUE), (r.TORQUE, r.POWER_OF_TORQUE)]
    if belt.count:
        powers += [(r.POWER_EACH, r.SHARED_POWER), (r.POWER_EACH, _BY_ONE), (r.POWER, r.SHARED_POWER)]
    powers += [(r.POWER, r.POWER_CARRIED), (r.TORQUE, r.TORQUE_CARRIED), (r.DRIVEN_TORQUE, r.TORQUE_RATIO)]
    _step(page, "Find what the drive carries.", _wanted(belt, *powers))
    if belt.seeks_count:
        _step(page, "They share the power equally.", [(r.SHARES, r.SHARED_POWER.where({r.BELTS: r.SHARES}))])
    if r.SLIP in page:
        losses = [(r.DRIVEN_POWER, _AT_SECOND), (r.LOST_POWER, r.POWER_LOST)]
        _step(page, "Slip wastes some of the power.", losses)


def find_greatest_power(page: Calculation, belt: Belt) -> None:
    if not belt.is_heavy:
        return
    if r.INITIAL in belt.data and r.VELOCITY not in page:
        held, tight = "initial", r.MEAN_BY_TIGHT_SIDE
        velocity = r.GREATEST_POWER.where({r.GREATEST: r.INITIAL})
    else:
        held, tight = "greatest", r.WHOLE_TENSION
        # The section cancels, so a width that was found from the drawing has no part in this.
        by_stress = r.STRESS in belt.data and r.DENSITY in page
        velocity = r.GREATEST_POWER_BY_STRESS if by_stress else r.GREATEST_POWER
    lines = [
        (r.BEST_VELOCITY, velocity),
        (r.BEST_SPEED, r.RIM_VELOCITY),
        (r.BEST_CENTRIFUGAL, r.CENTRIFUGAL_TENSION),
        (r.BEST_TIGHT, tight),
        (r.BEST_SLACK, r.TENSION_RATIO),
    ]
    if belt.count:
        lines += [(r.BEST_POWER_EACH, _BY_ONE), (r.BEST_POWER, r.SHARED_POWER)]
    else:
        lines.append((r.BEST_POWER, r.POWER_CARRIED))
    words = f"For the same {held} tension, the power is greatest when the centrifugal tension is a third of it."
    _step(page, words, [(wanted, _swapped(relation, _AT_BEST)) for wanted, relation in _wanted(belt, *lines)])


def _step(page: Calculation, words: str, lines: list[tuple[Quantity, Relation]]) -> None:
    """Find each of these that is not yet known, and can be. If there is none, there is no step."""
    is_begun = False
    for wanted, relation in lines:
        if [quantity for quantity in relation.quantities if quantity not in page] != [wanted]:
            continue
        if not is_begun:
            page.step(words)
            is_begun = True
        too_fast = wanted in (r.TIGHT, r.WIDTH, r.THICKNESS, r.AREA)
        page.find(wanted, relation, otherwise=CaseError(_TOO_FAST, "speed") if too_fast else None)


def _wanted(belt: Belt, *lines: tuple[Quantity, Relation]) -> list[tuple[Quantity, Relation]]:
    return [(wanted, _in_drive(belt, relation)) for wanted, relation in lines]


def _in_drive(belt: Belt, relation: Relation) -> Relation:
    """Without the terms that this drive lacks, and with its section and its count as the case has them."""
    has_area = r.AREA in belt.data or belt.sought == r.AREA
    return _fitted(relation, belt.count, has_area=has_area, is_heavy=belt.is_heavy, is_thick=belt.is_thick)


@lru_cache(maxsize=512)  # a search works the same drive hundreds of times
def _fitted(relation: Relation, count: Quantity | None, *, has_area: bool, is_heavy: bool, is_thick: bool) -> Relation:
    swaps: dict[Quantity, Term] = {r.BELTS: count or 1}
    if not has_area:
        swaps[r.AREA] = r.WIDTH * r.THICKNESS
    if not is_heavy:
        swaps |= {r.CENTRIFUGAL: 0, r.DENSITY: 0}
    if not is_thick and {r.FIRST_RADIUS, r.SECOND_RADIUS} & set(relation.quantities):
        swaps[r.THICKNESS] = 0
    return _swapped(relation, swaps)


def _swapped(relation: Relation, swaps: dict[Quantity, Term]) -> Relation:
    own = {old: new for old, new in swaps.items() if old in relation.quantities}
    return relation.where(own) if own else relation


def pull_of_one(belt: Belt) -> Quantity:
    return r.PULL_EACH if belt.count else r.SHAFT_LOAD


def find_pull_of_all(page: Calculation, belt: Belt) -> None:
    if belt.count:
        _step(page, "They all pull alike.", _wanted(belt, (r.SHAFT_LOAD, r.PULL_OF_ALL)))
