"""Two masses that are dynamically equivalent to a link, by the right-angle construction."""

from __future__ import annotations

from dataclasses import replace

from polygon.drafting.diagram import Diagram
from polygon.reading.units import MASS
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.forces import figures
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.arithmetic import Mass
from polygon.topics.linkage.motion.graphical.space import Space


def construct_two_mass(space: Space, link: Body) -> None:
    """One mass stands at the link's second point, which for a connecting rod is the small end."""
    board, mass, second = space.board, Mass(space.board, space.chain, link), link.ends[1]
    board.step(f"Find two masses that are dynamically equivalent to {link.name}, with one of them at {second}.")
    near, gyration = board[mass.near()], mass.gyration()

    scale = replace(space.diagram.scale, key=f"two-mass-{link.name}", least_mm=60, most_mm=110)
    d = Diagram(board, "two-mass", f"Two masses equivalent to {link.name}", scale)
    d.step(f"Draw {link.name}. At its centre G raise a perpendicular {gyration.symbol} = {d.amount(board[gyration])}.")
    end, top = d.start(), d.plot(near, board[gyration])
    d.ink(*figures.rod_with_gyration(link, top.at))

    d.step(f"Join {second} to its top, and from there draw at right angles to cut the link at the second mass.")
    other = d.cross(d.perpendicular(top, d.join(end, top)), d.line(end, 0.0))
    d.ink(*figures.second_mass(top.at, other.at, scale.unit))
    d.measured(mass.own(r.EQUIVALENT_LENGTH), d.length(end, other))

    mass.share_between_two()
    at_end, rest = (space.units.show(float(board[mass.own(each)]), MASS) for each in (r.END_MASS, r.OTHER_MASS))
    d.figure.note = f"{at_end} at {second}, and {rest}"
