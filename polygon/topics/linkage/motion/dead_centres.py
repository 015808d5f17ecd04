"""Where the crank stands, when a case gives its angle past a dead centre."""

from __future__ import annotations

import math
from dataclasses import replace

from polygon.basics.errors import CaseError
from polygon.basics.plane import cross, direction
from polygon.topics.linkage.chain import SIDES, Chain, DeadCentre, preferred
from polygon.topics.linkage.problem import engine_of


def past_dead_centre(chain: Chain, start: DeadCentre) -> Chain:
    """At a dead centre the crank and the rod are in line. The angle past it is in the direction of rotation."""
    rod, slider = engine_of(chain, "driver.from")
    crank = chain.driver.body
    throw = crank.points[rod.pivot] - crank.points[chain.shaft]
    rod_length = abs(rod.body.points[slider.point] - rod.body.points[rod.pivot])
    stretch = 1 if start.is_stretched else -1
    reach = rod_length + stretch * abs(throw)
    offset = cross(slider.way, slider.origin - chain.frame.points[chain.shaft])
    if reach <= abs(offset):
        raise CaseError("the rod is too short to have this dead centre; give the angle from +x instead", "driver.from")

    along = math.sqrt(reach**2 - offset**2)
    ahead, behind = slider.way * complex(along, offset), slider.way * complex(-along, offset)
    word = chain.assembly.get(slider.point) or max(SIDES, key=lambda word: (slider.way / SIDES[word]).real)
    to_piston = ahead if preferred(slider.point, word, ahead, behind, chain.size) > 0 else behind
    datum = direction(stretch * to_piston)
    past = math.copysign(start.past, chain.driver.way or 1)
    driver = replace(chain.driver, position=datum - direction(throw) + past, datum=datum, dead_centre=start)
    return replace(chain, driver=driver, assembly={**chain.assembly, slider.point: word})
