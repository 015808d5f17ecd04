"""Reading a position that is stated by the angles of the links.

Each such link is set off from a point that is placed already. Whatever it then places may be left out of the case:
the coordinates of a pivot, the point that a guide passes through, or the position of the driving slider.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from polygon.basics.errors import CaseError
from polygon.basics.plane import cross, direction, dot, heading
from polygon.reading.table import Table
from polygon.topics.linkage.chain import FRAME, SIDES, Arm, Body, Chain, Meet, Placing, Slider, preferred
from polygon.topics.linkage.reading.names import link_named, named_keys, spelt
from polygon.topics.linkage.reading.parts import read_through

_BY_SEARCH = 'or else write "?" for the driver\'s position, and put the angle under [given]'


@dataclass
class Layout:
    places: dict[str, complex]
    arms: list[Arm] = field(default_factory=list)
    rod: Arm | None = None  # that reaches from these to the guide of the driving slider
    assembly: dict[str, str] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def put(self, link: Body, pivot: str, way: complex) -> None:
        origin = self.places[pivot] - way * link.points[pivot]
        self.places |= {point: origin + way * local for point, local in link.points.items() if point != pivot}

    def arms_among(self, links: Sequence[Body]) -> list[Arm]:
        """The links that have just one point placed."""
        pivots = {link: [point for point in link.points if point in self.places] for link in links}
        return [Arm(link, points[0]) for link, points in pivots.items() if len(points) == 1]


def read_fixed_points(listed: Table, links: list[Body]) -> tuple[dict[str, complex], dict[str, Placing]]:
    """Those that have coordinates, and those at the end of a fixed link, which is taken out of `links`."""
    keys = named_keys(listed)
    fixed = {name: listed.point(key) for name, key in keys.items() if listed.raw(key) not in ([], ())}
    placings = {}
    while link := next((link for link in links if _joins_a_pivot(link, fixed, keys)), None):
        start = next(end for end in link.ends if end in fixed)
        end, angle = link.other_end(start), (link.angle or 0.0) + (0 if start == link.ends[0] else 180)
        placings[end] = Placing(start, link.length, angle)
        fixed[end] = fixed[start] + link.length * heading(angle)
        links.remove(link)
    return fixed, placings


def _joins_a_pivot(link: Body, fixed: Mapping[str, complex], pivots: Mapping[str, str]) -> bool:
    return all(end in pivots for end in link.ends) and sum(end in fixed for end in link.ends) == 1


def lay_out(case: Table, fixed: Mapping[str, complex], links: Sequence[Body]) -> Layout:
    layout, driver = Layout(dict(fixed)), case.table("driver")
    crank = link_named(driver, "link", links)[0] if "link" in driver else None
    waiting = [link for link in links if link.angle is not None and link is not crank]
    if not waiting:
        return layout
    if crank:
        _place_crank(layout, driver, crank, links)
    else:
        _place_slider(layout, case)
    while waiting:
        if not (arms := layout.arms_among(waiting)):
            raise _not_laid(waiting[0], layout)
        arm = arms[0]
        assert arm.body.angle is not None
        layout.put(arm.body, arm.pivot, heading(arm.body.angle))
        layout.arms.append(arm)
        waiting.remove(arm.body)
    if not crank:
        _reach_the_slider(layout, case, links)
    return layout


def _not_laid(link: Body, layout: Layout) -> CaseError:
    place = f"links.{link.name}.angle"
    if any(point in layout.places for point in link.points):
        return _needless(link)
    return CaseError(f"no chain of links with angles joins {link.name} to a fixed point; add them, {_BY_SEARCH}", place)


def _needless(link: Body) -> CaseError:
    return CaseError(
        f"the other data fix {link.name} already; remove this, or leave out what it is to fix: "
        "a pivot's coordinates (as D = []), a slider's `through`, or the driver's `position`",
        f"links.{link.name}.angle",
    )


def _place_crank(layout: Layout, driver: Table, crank: Body, links: Sequence[Body]) -> None:
    driver.refuse("from", because="when the angles of links fix the position, for they are all from +x")
    angle = crank.angle
    if angle is None:
        angle = driver.amount("angle") + direction(link_named(driver, "link", links)[2])
    if not (arms := layout.arms_among([crank])):
        raise driver.error(f"{crank.name} must turn about a point of [frame] that has coordinates; give them", "link")
    layout.put(crank, arms[0].pivot, heading(angle))


def _driving_slider(case: Table) -> tuple[str, Table]:
    driver, sliders = case.table("driver"), case.table("sliders")
    keys = named_keys(sliders)
    if (point := spelt(driver.words("slider"))) not in keys:
        raise driver.error("this is not a slider on the frame; name one of [sliders]", "slider")
    return point, sliders.table(keys[point])


def _place_slider(layout: Layout, case: Table) -> None:
    point, slider = _driving_slider(case)
    if "position" in case.table("driver"):
        along = case.table("driver").amount("position") * heading(slider.amount("angle"))
        layout.places[point] = read_through(slider, layout.places) + along
    elif not layout.places and "through" not in slider:
        layout.places[point] = 0j  # nothing else has coordinates, so this is the origin


def _reach_the_slider(layout: Layout, case: Table, links: Sequence[Body]) -> None:
    """If its pin is not placed yet, a rod from a point that is may reach its guide."""
    point, slider = _driving_slider(case)
    rods = layout.arms_among([link for link in links if point in link.points])
    if point in layout.places or "through" not in slider or not rods:
        return
    rod, way = rods[0], heading(slider.amount("angle"))
    start, local = layout.places[rod.pivot], rod.body.points[point] - rod.body.points[rod.pivot]
    across = cross(way, read_through(slider, layout.places) - start)
    if abs(across) >= abs(local):
        words = f"at this angle {rod.body.name} does not reach across the guide of {point}; check it, and the lengths"
        raise CaseError(words, f"links.{layout.arms[-1].body.name}.angle")
    along = math.sqrt(abs(local) ** 2 - across**2)
    ahead, behind = way * complex(along, across), way * complex(-along, across)

    assembly = case.table("assembly")
    if key := named_keys(assembly).get(point):
        word = assembly.words(key)
    else:
        word = _side_of(way)
        layout.warnings.append(
            f"{point} has two possible positions, and the {word} one is taken; [assembly] can change it."
        )
    layout.assembly[point], layout.rod = word, rod
    layout.put(
        rod.body, rod.pivot, (ahead if preferred(point, word, ahead, behind, abs(local)) > 0 else behind) / local
    )


def _side_of(lead: complex) -> str:
    return max(SIDES, key=lambda word: dot(lead, SIDES[word]))


def frame_of(listed: Table, layout: Layout, placings: dict[str, Placing]) -> Body:
    keys = named_keys(listed)
    for name, key in keys.items():
        if name not in layout.places:
            raise listed.error("no link places this; give it as [x, y], or give the links that lead to it angles", key)
    return Body(FRAME, {name: layout.places[name] for name in keys}, placings=placings)


def laid_out(chain: Chain, layout: Layout) -> Chain:
    """The chain with the order in which it is laid out, and with the assembly that the angles give it."""
    if not layout.arms:
        return chain
    laid: list[Arm | Meet] = list(layout.arms)
    links = [arm.body for arm in layout.arms]
    if layout.rod and (slider := chain.driver.slider):
        laid.append(Meet(slider.point, (layout.rod, slider)))
        links.append(layout.rod.body)
    chain = replace(chain, laid=tuple(laid))
    for slider in chain.sliders:
        is_reached = layout.rod and slider is chain.driver.slider
        if slider.fixed and chain.is_laid(slider.point) and not (slider.is_laid or is_reached):
            raise _needless(next(link for link in links if slider.point in link.points))

    assembly = dict(layout.assembly)
    for dyad in chain.dyads:
        if not (stated := [body for body in dyad.bodies if body in links]):
            continue
        if not (isinstance(dyad, Meet) and all(_is_laid(locus, links) for locus in dyad.loci)):
            raise _needless(next((link for link in stated if link.angle is not None), links[0]))
        assembly[dyad.joint] = _side_of(_from_other_position(dyad, layout.places))
    return replace(chain, assembly={**chain.assembly, **assembly})


def _is_laid(locus: Arm | Slider, links: Sequence[Body]) -> bool:
    return locus.body in links if isinstance(locus, Arm) else locus.is_laid


def _from_other_position(dyad: Meet, places: Mapping[str, complex]) -> complex:
    """The way to a joint from where the other assembly would have it."""
    arm, other = dyad.loci
    assert isinstance(arm, Arm)
    across = 1j * (places[other.pivot] - places[arm.pivot]) if isinstance(other, Arm) else other.way
    return across * dot(across, places[dyad.joint] - places[arm.pivot])
