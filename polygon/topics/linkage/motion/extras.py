"""What `show` adds to a solution: Klein's construction, and the instantaneous centres."""

from __future__ import annotations

import numpy as np

from polygon.basics.notation import listing
from polygon.drafting.diagram import Point
from polygon.topics.linkage.chain import Chain
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion.agreement import confirm
from polygon.topics.linkage.motion.analytical.cycle import Branch
from polygon.topics.linkage.motion.analytical.loops import instant_centre, set_moving
from polygon.topics.linkage.motion.graphical.centres import Centres, centre_name
from polygon.topics.linkage.problem import engine_of
from polygon.topics.topic import Solved
from polygon.working.quantities import Quantity


def add_klein(solved: Solved, chain: Chain) -> None:
    rod, slider = engine_of(chain, "show")
    solved.requested = [*solved.requested, "klein"]
    for twin in r.klein_twins(rod.body, slider.point):
        wanted = r.by_klein(_as_result(solved, twin))
        solved.analysis.report(wanted, solved.analysis[twin], using=[twin])
        _request(solved, wanted)


def add_centres(solved: Solved, centres: Centres, branch: Branch) -> None:
    solved.figures.insert(solved.figures.index(centres.diagram.figure) + 1, centres.circle)
    solved.requested = [*solved.requested, "centres", "circle"]
    _add_coordinates(solved, centres, branch)
    for link in centres.speeds:
        twin = r.omega(link)
        wanted = r.by_centres(_as_result(solved, twin))
        if wanted in solved.board:
            solved.analysis.report(wanted, solved.analysis[twin], using=[twin])
        else:
            solved.analysis.step(f"A centre of {link.name} is off the sheet, so no distance to it can be measured.")
            solved.analysis.searched(wanted, solved.analysis[twin], "its value by the loop equations", using=[twin])
        _request(solved, wanted)
    if centres.missing:
        names = listing(map(centre_name, centres.missing))
        solved.warnings.append(f"Kennedy's theorem does not fix {names} in this position.")


def _add_coordinates(solved: Solved, centres: Centres, branch: Branch) -> None:
    chain, page = branch.chain, solved.analysis
    motion = set_moving(branch.at(np.float64(chain.driver.position)), 1.0, 0.0)
    page.step("Two links have the same velocity at their instantaneous centre.")
    for pair, centre in sorted(centres.found.items()):
        first, second = (chain.bodies[number - 1] for number in pair)
        exact = instant_centre(motion, first, second)
        if exact is None or not isinstance(centre, Point):
            continue
        name = centre_name(pair)
        confirm(name, centre.at, exact, max(chain.size, abs(exact)))
        for coordinate, value in zip(r.coordinates(name), (exact.real, exact.imag), strict=True):
            wanted = coordinate.but(size=chain.size, shown=False)
            if wanted in solved.board:
                page.report(wanted, value)
            else:
                page.searched(
                    wanted, value, f"where the loop equations give {first.name} and {second.name} one velocity"
                )
            solved.results.append(wanted)


def _as_result(solved: Solved, quantity: Quantity) -> Quantity:
    return solved.results[solved.results.index(quantity)]


def _request(solved: Solved, result: Quantity) -> None:
    solved.results.append(result)
    solved.requested = [*solved.requested, result.name]
