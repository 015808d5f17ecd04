"""The arithmetic that both methods need for any engine, and for cylinders on one crank."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.basics.errors import CaseError
from polygon.basics.notation import lower_first, symbol
from polygon.reading.units import COUPLE
from polygon.topics.crank_relations import CRANK, HALF_STROKE, ROD, ROD_RATIO, ROD_TO_CRANK, STROKE
from polygon.topics.reciprocating import relations as r
from polygon.topics.reciprocating.problem import LOCOMOTIVE, ORDERS, RADIAL, Engine
from polygon.working.calculation import Calculation
from polygon.working.expressions import ONE, Term
from polygon.working.quantities import Quantity
from polygon.working.relations import Relation


@dataclass(frozen=True)
class Order:
    """The quantities of the primary or the secondary forces. `large` is the primary force of one cylinder."""

    number: int
    large: float = 0.0

    @property
    def name(self) -> str:
        return ORDERS[self.number]

    @property
    def letter(self) -> str:
        return self.name[0].upper()

    def own(self, general: Quantity, words: str = "") -> Quantity:
        return general.of(self.name, below=self.letter, words=words or general.words)

    def _force(self, general: Quantity, words: str) -> Quantity:
        return self.own(general, words).but(size=self.large)

    @property
    def force(self) -> Quantity:
        return {1: r.PRIMARY, 2: r.SECONDARY}[self.number].but(size=self.large)

    def couple(self, arm: float) -> Quantity:
        words = f"Greatest {self.name} couple"
        return Quantity(f"{self.name}.couple", symbol("C", self.letter), words, COUPLE, size=self.large * arm)

    @property
    def least(self) -> Quantity:
        return self._force(r.LEAST, f"Least {self.name} force")

    @property
    def at_angle(self) -> Quantity:
        general = r.RESIDUAL.but(name="at_angle")
        return self._force(general, f"{self.name.capitalize()} force at this angle")

    @property
    def peak_line(self) -> Quantity:
        words = f"Line of the greatest {self.name} force"
        return self.own(r.AXIS, words).but(name=f"{self.force.name}.line", shown=False)

    @property
    def direct(self) -> Quantity:
        return self._force(r.DIRECT, f"Force of the {self.name} direct cranks")

    @property
    def reverse(self) -> Quantity:
        return self._force(r.REVERSE, f"Force of the {self.name} reverse cranks")

    @property
    def of_one(self) -> Quantity:
        """The greatest force of one cylinder among several."""
        words = f"Greatest {self.name} force of one cylinder"
        return self.force.but(name=f"{self.name}.each", symbol=symbol("F", str(self.number)), words=words)


def peak_of(greatest: Quantity) -> Quantity:
    words = f"Crank angle of the {lower_first(greatest.words)}"
    return r.PEAK.but(name=f"{greatest.name}.peak", words=words)


def at_angle_of(couple: Quantity) -> Quantity:
    words = f"{couple.words.removeprefix('Greatest ').capitalize()} at this angle"
    return couple.of("θ", name=f"{couple.name}.at_angle", words=words, shown=False)


def find_crank_and_speed(page: Calculation, engine: Engine) -> None:
    stroke = STROKE.but(symbol="s") if engine.layout == LOCOMOTIVE else STROKE  # there L is a wheel
    for quantity, value in engine.data.items():
        page.given(stroke if quantity == STROKE else quantity, value)
    page.given(r.COUNT, len(engine.cylinders))
    lines = {}
    if STROKE in page:
        lines[CRANK] = HALF_STROKE.where({STROKE: stroke})
    if r.ROAD_SPEED in page:
        lines[r.SPEED] = r.ROLLING
    if ROD in page and engine.has_one_crank:
        lines[ROD_RATIO] = ROD_TO_CRANK
    if r.ROD_MASS in page and ROD not in page:
        lines[ROD] = ROD_TO_CRANK
    if lines:
        page.step("From the data:")
    for wanted, relation in lines.items():
        page.find(wanted, relation)
    if r.PISTON_MASS in page:
        _share_out_the_rod(page, engine)


def _share_out_the_rod(page: Calculation, engine: Engine) -> None:
    page.step("Replace the rod by two masses at its ends. One reciprocates with the piston, and the other revolves.")
    page.find(r.MASS, r.AT_SMALL_END)
    swaps: dict[Quantity, Term] = {}
    if engine.layout != RADIAL:
        swaps[r.COUNT] = 1  # each cylinder has a crank to itself
    if r.CRANK_MASS not in page:
        swaps[r.CRANK_MASS] = 0
    if r.CRANK_CENTRE not in page:
        swaps |= {r.CRANK_CENTRE: 1, CRANK: 1}
    page.find(r.REVOLVING, r.AT_BIG_END.where(swaps))


def orders_of(engine: Engine) -> list[Order]:
    page = Calculation()
    find_crank_and_speed(page, engine)
    large = 0.0
    for cylinder in engine.cylinders:
        if engine.has_speed and not cylinder.is_sought:
            mass, crank = cylinder.mass or page[r.MASS], cylinder.crank or page[CRANK]
            force = r.PRIMARY_FORCE.value(r.PRIMARY, {r.MASS: mass, CRANK: crank, r.SPEED: page[r.SPEED]})
            large = max(large, float(force))
    return [Order(number, large) for number in engine.orders]


def find_balance_mass(page: Calculation, relation: Relation) -> None:
    """Its m·r, and the mass itself if the case gives its radius."""
    relation = with_revolving(page, relation)
    if r.BALANCE_RADIUS in page:
        page.find(r.BALANCE_MASS, relation)
    page.find(r.BALANCE_MR, relation.where({r.BALANCE_MASS: r.BALANCE_MR, r.BALANCE_RADIUS: ONE}))


def with_revolving(page: Calculation, relation: Relation) -> Relation:
    """Without the term for a revolving mass, if there is none. One with no radius is at the crank pin."""
    if r.REVOLVING not in page:
        return relation.where({r.REVOLVING: 0})
    if r.REVOLVING_RADIUS not in page:
        return relation.where({r.REVOLVING_RADIUS: CRANK})
    return relation


def find_greatest_of_one(page: Calculation, order: Order, force: Quantity) -> None:
    if order.number == 1:
        page.find(force, r.PRIMARY_FORCE.where({r.PRIMARY: force}))
    else:
        page.find(force, r.SECONDARY_FORCE.where({r.SECONDARY: force}))


def find_single(page: Calculation, engine: Engine) -> None:
    """All of one cylinder but its residual force."""
    find_crank_and_speed(page, engine)
    if engine.has_speed:
        page.step("The piston shakes the frame along the line of stroke, and most at dead centre.")
        for order in orders_of(engine):
            find_greatest_of_one(page, order, order.force)
    if engine.is_balanced:
        page.step("The balance mass stands opposite the crank.")
    if r.BALANCE_MASS in page:
        words = "this must balance all of the revolving mass and no more than all of the reciprocating mass; check it"
        page.find(r.FRACTION, with_revolving(page, r.PARTIAL_BALANCE), otherwise=CaseError(words, "balance.mass"))
    elif engine.is_balanced:
        find_balance_mass(page, r.PARTIAL_BALANCE)
    elif r.REVOLVING in page and engine.has_speed:
        page.step("Nothing balances the revolving mass.")
        page.find(r.REVOLVING_FORCE, with_revolving(page, r.REVOLVES))


def find_extremes(page: Calculation, order: Order) -> None:
    page.step(f"The two {order.name} resultants turn opposite ways, so they agree and oppose by turns.")
    cranks = {r.DIRECT: order.direct, r.REVERSE: order.reverse}
    page.find(order.force, r.AGREEING.where({r.PRIMARY: order.force, **cranks}))
    page.find(order.least, r.OPPOSING.where({r.LEAST: order.least, **cranks}))


def axis_of(number: int) -> Quantity:
    return r.AXIS.of(str(number), words=f"Line of stroke {number}")


def take_axes(page: Calculation, engine: Engine) -> list[Quantity]:
    for number, angle in enumerate(engine.axes, 1):
        page.given(axis_of(number), angle)
    return [axis_of(number) for number, _ in enumerate(engine.axes, 1)]
