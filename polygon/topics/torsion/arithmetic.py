"""The arithmetic that both methods need: to rotors on one plain shaft, and from its nodes back to the real ones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from polygon.topics.torsion import relations as r
from polygon.topics.torsion.problem import Driveline, Rotor, Shaft, Station
from polygon.working.calculation import Calculation
from polygon.working.expressions import Expression, Term, product, total
from polygon.working.quantities import Quantity


@dataclass(frozen=True)
class Equivalent:
    """The quantities that describe the equivalent system. Span k runs from station k to the next."""

    line: Driveline
    inertias: dict[int, Quantity]  # by the place of each station that swings
    lengths: list[Quantity]  # of each shaft
    spans: list[Quantity]
    stiffnesses: list[Quantity]

    def stiffness(self, span: int) -> Term:
        """Beyond a free end there is none."""
        return self.stiffnesses[span] if 0 <= span < len(self.spans) else 0

    def amplitude(self, mode: int, place: int) -> Quantity | float:
        """In terms of the first rotor's."""
        if place not in self.inertias:
            return 0
        if place == self.line.swinging[0]:
            return 1
        return r.amplitude(mode, self.line.stations[place].name)

    def node(self, mode: int, number: int) -> Quantity:
        """Its distance along the equivalent shaft, which may be the real one."""
        if all(self.line.is_plain(shaft) for shaft in self.line.shafts):
            return r.node(mode, number)
        return r.plain_node(mode, number)


def find_equivalent(page: Calculation, line: Driveline) -> Equivalent:
    page.given(r.MODULUS, line.modulus)
    for number, reduction in enumerate(line.reductions, 1):
        page.given(_gears(number), reduction)

    page.step("Find the inertias of the rotors.")
    if line.reductions:
        page.remark("Beyond gears, an inertia is divided by the square of the reduction.")
    inertias = {place: _find_inertia(page, line.stations[place]) for place in line.swinging}

    if all(line.is_plain(shaft) for shaft in line.shafts):
        page.step("The shaft is uniform, and so is its own equivalent.")
    else:
        page.step("Replace the shafts by one that has the section of the first, and twists as much under a torque.")
    if line.reductions:
        page.remark("Beyond gears, a length is multiplied by the square of the reduction.")
    lengths = [_find_length(page, line, shaft) for shaft in line.shafts]
    spans = _find_spans(page, line, lengths)

    page.step("The section of the first shaft sets the stiffness.")
    _find_polar_moment(page, line.shafts[0])
    stiffnesses = []
    for place, span in enumerate(spans):
        stiffness = r.STIFFNESS.of(_span_name(line, place))
        page.find(stiffness, r.TORSION.where({r.STIFFNESS: stiffness, r.SPAN: span}))
        stiffnesses.append(stiffness)
    return Equivalent(line, inertias, lengths, spans, stiffnesses)


def find_real_nodes(page: Calculation, system: Equivalent, mode: int, count: int) -> None:
    numbers = [number for number in range(1, count + 1) if r.node(mode, number) not in page]
    if numbers:
        page.step("Go back from the equivalent shaft to the real one, within the step where the node lies.")
    for number in numbers:
        node, plain_node = r.node(mode, number), r.plain_node(mode, number)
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
    return quantity.of(f"shaft {shaft.number}", below=str(shaft.number))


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
    if inertia not in page:
        page.find(inertia, r.INERTIA_OF_ROTOR.of(name))
    return inertia


def _find_length(page: Calculation, line: Driveline, shaft: Shaft) -> Quantity:
    length, diameter, plain = (_of_shaft(quantity, shaft) for quantity in (r.LENGTH, r.DIAMETER, r.PLAIN))
    page.take({length: shaft.length, diameter: shaft.diameter})
    if shaft.bore:
        page.given(_of_shaft(r.BORE, shaft), shaft.bore)
    if line.is_plain(shaft):
        return length
    swaps = {r.PLAIN: plain, r.LENGTH: length, r.REDUCTION: _reduction(shaft)}
    if shaft.bore or line.shafts[0].bore:
        _find_polar_moment(page, line.shafts[0])
        page.find(plain, r.HOLLOW_EQUIVALENT.where(swaps | {r.POLAR: _find_polar_moment(page, shaft)}))
    else:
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
