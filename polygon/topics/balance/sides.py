"""What the measured sides of a polygon tell of the masses."""

from __future__ import annotations

from polygon.basics.notation import italic
from polygon.drafting.polygons import Side
from polygon.topics.balance import relations as r
from polygon.topics.balance.arithmetic import find_direction, find_tied_angles
from polygon.topics.balance.findings import Findings, read_direction
from polygon.topics.balance.problem import Mass
from polygon.working.calculation import Calculation
from polygon.working.quantities import Quantity


def read_side(board: Calculation, quantity: Quantity, side: Side) -> Quantity:
    """Write down the length of a side. Its letters stand for it in the lines that follow."""
    length, _ = side.known
    letters = italic(side.letters)
    if float(length) < 0:
        letters = f"−{letters}"
    lettered = quantity.but(symbol=letters)
    board.report(lettered, length)
    return lettered


class MeasuredFindings(Findings):
    def learn_length(self, mass: Mass, about: Mass | None, side: Side) -> None:
        product = self.names.mr(mass) if about is None else self.names.mrl(mass, about)
        measured = read_side(self.page, product, side)
        if about is None and mass.sought_size == "mr":
            self.page.remark(f"{self._so()} {product.symbol} = {measured.symbol}.", about=product)
        self.take_side(mass, about, measured)

    def learn_turn(self, mass: Mass, side: Side, total: Side) -> None:
        """Masses that turn together have turned as far as their resultant has, from `total` to `side`."""
        base = self.names.rotor[mass.angle.base or mass.name]
        swaps = {r.ANGLE: self.names.angle(base)}
        for general, line in ((r.WAY, side), (r.FIRST_WAY, total)):
            swaps[general] = general.of(base.name)
            read_direction(self.page, swaps[general], line.known[1])
        self.page.remark(f"The masses turn together, as their resultant does from {italic(total.letters)}.")
        find_direction(self.page, swaps[r.ANGLE], r.TURNED.where(swaps))
        find_tied_angles(self.page, self.names, base)

    def learn_slide(self, mass: Mass, about: Mass, side: Side, total: Side) -> None:
        """Masses that slide together act as their resultant, `total`, in the plane of this one."""
        couple = read_side(self.page, self.names.any_mrl.of(total.name), side)
        force = read_side(self.page, self.names.any_mr.of(total.name), total)
        self._learn_arm(mass, about, couple, force)
