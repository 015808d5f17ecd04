"""The arithmetic that both methods need: to rotors on one plain shaft, and from its nodes back to the real ones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from polygon.topics.torsion import relations as r
from polygon.topics.torsion.problem import Driveline, Rotor, Shaft, Station
from polygon.working.calculation import Calculation
from polygon.working.expressions import Expression, Term, product, total
from polygon.working.quantities import Quantity


@dataclass(frozen=True)
class Equivalent:
    """The quantities that describe the equivalent system. Span k runs from station k to the next.

    Without the shafts' sizes there are no lengths or spans, and without a modulus no stiffnesses.
    """

    line: Driveline
    inertias: dict[int, Quantity]  # by the place of each station that swings
    lengths: list[Quantity]  # of each shaft
    spans: list[Quantity]
    stiffnesses: list[Quantity]

    def stiffness(self, span: int) -> Term:
        """Beyond a free end there is none."""
        return self.stiffnesses[span] if 0 <= span < len(self.stiffnesses) else 0

    def amplitude(self, mode: int, place: int) -> Quantity | float:
        """In terms of the first rotor's."""
        if place not in self.inertias:
            return 0
        if place == self.line.swinging[0]:
            return 1
        return self.line.amplitude(mode, self.line.stations[place].name)

    def node(self, mode: int, number: int) -> Quantity:
        """Its distance along the equivalent shaft, which may be the real one."""
        if all(self.line.is_plain(shaft) for shaft in self.line.shafts):
            return self.line.node(mode, number)
        return self.line.plain_node(mode, number)


def find_equivalent(page: Calculation, line: Driveline) -> Equivalent:
    if line.modulus:
        page.given(r.MODULUS, line.modulus)
    for number, reduction in enumerate(line.reductions, 1):
        page.given(_gears(number), reduction)

    page.step("Find the inertias of the rotors.")
    if line.reductions:
        page.remark("Beyond gears, an inertia is divided by the square of the reduction.")
    inertias = {place: _find_inertia(page, line.stations[place]) for place in line.swinging}
    if not line.has_sizes:
        return Equivalent(line, inertias, [], [], _find_stiffnesses_in_series(page, line))

    if all(line.is_plain(shaft) for shaft in line.shafts):
        page.step("The shaft is uniform, and so is its own equivalent.")
    else:
        section = "the diameter chosen" if line.equivalent_diameter else "the section of the first"
        page.step(f"Replace the shafts by one that has {section}, and twists as much under a torque.")
    if line.equivalent_diameter:
        page.given(_of_shaft(r.DIAMETER, line.section), line.equivalent_diameter)
    if line.reductions:
        page.remark("Beyond gears, a length is multiplied by the square of the reduction.")
    lengths = [_find_length(page, line, shaft) for shaft in line.shafts]
    spans = _find_spans(page, line, lengths)
    if not line.modulus:
        return Equivalent(line, inertias, lengths, spans, [])

    page.step("The section of the equivalent shaft sets the stiffness.")
    polar = _find_polar_moment(page, line.section)
    stiffnesses = []
    for place, span in enumerate(spans):
        stiffness = r.STIFFNESS.of(_span_name(line, place))
        page.find(stiffness, r.TORSION.where({r.STIFFNESS: stiffness, r.SPAN: span, r.FIRST_POLAR: polar}))
        stiffnesses.append(stiffness)
    return Equivalent(line, inertias, lengths, spans, stiffnesses)


def _find_stiffnesses_in_series(page: Calculation, line: Driveline) -> list[Quantity]:
    page.step("Find the stiffness between each rotor and the next. The twists of shafts end to end add up.")
    if line.reductions:
        page.remark("Beyond gears, a stiffness is divided by the square of the reduction.")
    stiffnesses = []
    for place in range(len(line.stations) - 1):
        members = [
            {r.STIFFNESS: _find_own_stiffness(page, shaft), r.REDUCTION: _reduction(shaft)}
            for shaft in line.shafts_after(place)
        ]
        relation = r.GEARED_SHAFT.where(members[0]) if len(members) == 1 else r.IN_SERIES.over(members)
        stiffnesses.append(r.STIFFNESS.of(_span_name(line, place)))
        page.find(stiffnesses[-1], relation.where({r.SPAN_STIFFNESS: stiffnesses[-1]}))
    return stiffnesses


def _find_own_stiffness(page: Calculation, shaft: Shaft) -> Quantity:
    stiffness = _of_shaft(r.STIFFNESS, shaft)
    if shaft.stiffness:
        page.given(stiffness, shaft.stiffness)
        return stiffness
    _take_sizes(page, shaft)
    swaps = {r.STIFFNESS: stiffness, r.SPAN: _of_shaft(r.LENGTH, shaft), r.FIRST_POLAR: _find_polar_moment(page, shaft)}
    page.find(stiffness, r.TORSION.where(swaps))
    return stiffness


def section_polar(line: Driveline) -> Quantity:
    """The polar moment of the equivalent shaft."""
    return _of_shaft(r.POLAR, line.section)


def find_opposite_swing(page: Calculation, system: Equivalent) -> None:
    page.step("The rotors swing opposite ways, with amplitudes inversely as their inertias. Take that of A as 1.")
    amplitude = system.line.amplitude(1, "B")
    swaps = {r.NEXT: amplitude, r.FIRST: system.inertias[0], r.SECOND: system.inertias[1]}
    page.find(amplitude, r.OPPOSITE_SWINGS.where(swaps))


def find_period(page: Calculation, line: Driveline, mode: int) -> None:
    page.step(
        "The period is the time of one cycle. A torque that repeats once in each turn resonates at the critical speed."
    )
    frequency, period, critical = (line.of_mode(each, mode) for each in (r.FREQUENCY, r.PERIOD, r.CRITICAL))
    page.find(period, r.ONE_CYCLE.where({r.PERIOD: period, r.FREQUENCY: frequency}))
    page.find(critical, r.RESONANCE.where({r.CRITICAL: critical, r.FREQUENCY: frequency}))


def find_damping(page: Calculation, system: Equivalent) -> None:
    """Of a lone rotor, whose frequency without damping is on the page."""
    line, (inertia,) = system.line, system.inertias.values()
    page.take(line.decay)
    page.step("The amplitude falls in the same ratio in every cycle.")
    page.find(r.DECREMENT, r.OBSERVED_DECREMENT)
    page.find(r.FACTOR, r.FACTOR_BY_DECREMENT)
    page.step("The damping factor gives the damping torque, and how much that slows the swing.")
    page.find(r.DAMPING, r.SHARE_OF_CRITICAL.where({r.INERTIA: inertia, r.OMEGA: line.of_mode(r.OMEGA, 1)}))
    page.find(r.DAMPED_FREQUENCY, r.SLOWED.where({r.FREQUENCY: line.of_mode(r.FREQUENCY, 1)}))
    page.find(r.DAMPED_PERIOD, r.ONE_CYCLE.where({r.PERIOD: r.DAMPED_PERIOD, r.FREQUENCY: r.DAMPED_FREQUENCY}))


def find_real_nodes(page: Calculation, system: Equivalent, mode: int, count: int) -> None:
    line = system.line
    numbers = [number for number in range(1, count + 1) if line.node(mode, number) not in page]
    if numbers:
        page.step("Go back from the equivalent shaft to the real one, within the step where the node lies.")
    for number in numbers:
        node, plain_node = line.node(mode, number), line.plain_node(mode, number)
        shafts = _shafts_up_to(page, system, float(page[plain_node]))
        real = [_of_shaft(r.LENGTH, shaft) for shaft in shafts]
        plain = system.lengths[: len(shafts)]
        swaps: dict[Quantity, Term] = {r.NODE: node, r.PLAIN_NODE: plain_node}
        swaps |= {r.START: total(real[:-1]), r.PLAIN_START: total(plain[:-1]), r.LENGTH: real[-1], r.PLAIN: plain[-1]}
        if real[:-1] == plain[:-1] and real[-1] == plain[-1]:  # so far the two shafts are the same
            swaps |= {r.START: 0, r.PLAIN_START: 0}
        if real[-1] == plain[-1]:
            swaps |= {r.LENGTH: 1, r.PLAIN: 1}
        page.find(node, r.REAL_NODE.where(swaps))


def _shafts_up_to(page: Calculation, system: Equivalent, distance: float) -> Sequence[Shaft]:
    """As far as the one that holds this point of the equivalent shaft."""
    for count, length in enumerate(system.lengths, 1):
        distance -= float(page[length])
        if distance <= 0:
            return system.line.shafts[:count]
    return system.line.shafts


def _gears(number: int) -> Quantity:
    return r.REDUCTION.of(f"gear pair {number}", below=str(number))


def _reduction(part: Rotor | Shaft) -> Expression:
    return product([_gears(number) for number in range(1, part.gears + 1)])


def _of_shaft(quantity: Quantity, shaft: Shaft) -> Quantity:
    return _of_numbered_shaft(quantity, shaft.number)


@cache
def _of_numbered_shaft(quantity: Quantity, number: int) -> Quantity:
    if not number:
        return quantity.of("the equivalent shaft", below="e")
    return quantity.of(f"shaft {number}", below=str(number))


def _span_name(line: Driveline, place: int) -> str:
    return line.stations[place].name + line.stations[place + 1].name


def _find_inertia(page: Calculation, station: Station) -> Quantity:
    referred = r.REFERRED.of(station.name)
    if len(station.rotors) > 1:
        members = [
            {r.INERTIA: _find_own_inertia(page, rotor, f"{station.name}{number}"), r.REDUCTION: _reduction(rotor)}
            for number, rotor in enumerate(station.rotors, 1)
        ]
        page.find(referred, r.GEARED_ROTORS.over(members).where({r.REFERRED: referred}))
        return referred
    (rotor,) = station.rotors
    own = _find_own_inertia(page, rotor, station.name)
    if not rotor.gears:
        return own
    page.find(referred, r.GEARED_ROTOR.where({r.REFERRED: referred, r.INERTIA: own, r.REDUCTION: _reduction(rotor)}))
    return referred


def _find_own_inertia(page: Calculation, rotor: Rotor, name: str) -> Quantity:
    page.take({quantity.of(name): value for quantity, value in rotor.data.items()})
    inertia = r.INERTIA.of(name)
    if r.GYRATION in rotor.data:
        page.find(inertia, r.INERTIA_OF_ROTOR.of(name))
    elif r.DISC_DIAMETER in rotor.data:
        page.remark(f"{name} is a uniform disc.")
        bore = {} if r.DISC_BORE in rotor.data else {r.DISC_BORE: 0}
        if r.DENSITY in rotor.data:
            page.find(r.MASS.of(name), r.MASS_OF_DISC.where(bore).of(name))
        page.find(inertia, r.INERTIA_OF_DISC.where(bore).of(name))
    return inertia


def _take_sizes(page: Calculation, shaft: Shaft) -> None:
    page.take({_of_shaft(r.LENGTH, shaft): shaft.length, _of_shaft(r.DIAMETER, shaft): shaft.diameter})
    if shaft.bore:
        page.given(_of_shaft(r.BORE, shaft), shaft.bore)


def _find_length(page: Calculation, line: Driveline, shaft: Shaft) -> Quantity:
    length, diameter, plain = (_of_shaft(quantity, shaft) for quantity in (r.LENGTH, r.DIAMETER, r.PLAIN))
    _take_sizes(page, shaft)
    if line.is_plain(shaft):
        return length
    swaps = {r.PLAIN: plain, r.LENGTH: length, r.REDUCTION: _reduction(shaft)}
    if shaft.bore or line.section.bore:
        swaps[r.FIRST_POLAR] = _find_polar_moment(page, line.section)
        page.find(plain, r.HOLLOW_EQUIVALENT.where(swaps | {r.POLAR: _find_polar_moment(page, shaft)}))
    else:
        swaps[r.FIRST_DIAMETER] = _of_shaft(r.DIAMETER, line.section)
        page.find(plain, r.SOLID_EQUIVALENT.where(swaps | {r.DIAMETER: diameter}))
    return plain


def _find_polar_moment(page: Calculation, shaft: Shaft) -> Quantity:
    polar = _of_shaft(r.POLAR, shaft)
    if polar not in page:
        bore: Term = _of_shaft(r.BORE, shaft) if shaft.bore else 0
        page.find(polar, r.POLAR_MOMENT.where({r.POLAR: polar, r.DIAMETER: _of_shaft(r.DIAMETER, shaft), r.BORE: bore}))
    return polar


def _find_spans(page: Calculation, line: Driveline, lengths: list[Quantity]) -> list[Quantity]:
    _add_lengths(page, r.EQUIVALENT_LENGTH, lengths)
    if len(line.stations) == 2 and len(lengths) > 1:
        return [r.EQUIVALENT_LENGTH]
    spans = []
    for place in range(len(line.stations) - 1):
        own = [lengths[shaft.number - 1] for shaft in line.shafts_after(place)]
        if len(own) == 1:
            spans.append(own[0])
        else:
            spans.append(r.SPAN.of(_span_name(line, place)))
            _add_lengths(page, spans[-1], own)
    return spans


def _add_lengths(page: Calculation, whole: Quantity, lengths: list[Quantity]) -> None:
    page.find(whole, r.END_TO_END.over([{r.PLAIN: length} for length in lengths]).where({r.SPAN: whole}))
