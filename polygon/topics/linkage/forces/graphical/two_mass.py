"""Two masses that are dynamically equivalent to a link, by the right-angle construction."""

from __future__ import annotations

from dataclasses import replace

from polygon.basics.notation import italic, symbol
from polygon.drafting.diagram import Diagram
from polygon.drafting.marks import Disc, Label, Spot, Stroke
from polygon.drafting.symbols import dimension, pin
from polygon.reading.units import COUPLE, MASS
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.motion.graphical.images import Accelerations
from polygon.topics.linkage.motion.graphical.space import Space


def construct_two_mass(space: Space, link: Body, accelerations: Accelerations | None) -> None:
    """One mass stands at the link's second point, which for a connecting rod is the small end."""
    board, units, (first, second), name = space.board, space.units, link.ends, link.name
    scale = replace(space.diagram.scale, key=f"two-mass-{name}", least_mm=60, most_mm=110)
    d = Diagram(board, "two-mass", f"Two masses equivalent to {name}", scale)
    near = link.length - link.centre.real
    d.step(f"Draw {name}, and at its centre of mass G raise a perpendicular {italic('k')} = {d.amount(link.gyration)}.")
    end = d.start()
    centre, top = d.plot(near, 0.0), d.plot(near, link.gyration)
    d.ink(
        *(
            Stroke((0, link.length), "link"),
            Stroke((centre.at, top.at), "medium"),
            pin(link.length),
            Disc(0, 1.8, "ink"),
        ),
        *(
            Label(at, text, toward=1j - 0.6, clear_mm=1.8)
            for at, text in ((0, second), (link.length, first), (near, "G"))
        ),
        Label(centre.at, italic("k"), top.at, small=True),
    )
    d.step(f"Join {second} to its top, and from there draw at right angles to cut the link at the second mass.")
    axis = d.line(end, 0.0)
    other = d.cross(d.perpendicular(top, d.join(end, top)), axis)
    length = board.report(f"{name}.equivalent_length", d.length(end, other))
    at_end = board.report(f"{name}.end_mass", (1 - near / length) * link.mass)
    board.report(f"{name}.other_mass", link.mass - at_end)
    d.ink(
        Stroke((0, top.at)),
        Disc(other.at, 1.8, "ink"),
        *dimension(Spot(0, -2j), Spot(other.at, -2j), -6, scale.unit.number(float(length))),
    )
    masses = (units.show(mass, MASS) for mass in (float(at_end), link.mass - float(at_end)))
    d.figure.note = f"{next(masses)} at {second}, and {next(masses)}"
    board.remark(f"They are {d.amount(length)} apart: {d.figure.note}.")
    if accelerations:
        couple = board.report(
            f"{name}.correction_couple", (link.length - length) * accelerations.rates[link] * (link.mass * near)
        )
        board.remark(
            f"Moving the second to {first} needs the correction couple {italic('m')} {symbol('l', '1')}({italic('l')} − "
            f"{italic('L')}) {italic('α')} = {units.show(float(couple), COUPLE)}."
        )
