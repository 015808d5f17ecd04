"""The working for what the lengths of a chain allow: its transmission angles, its class, and a rocking crank's limits."""

from __future__ import annotations

from polygon.basics.plane import around
from polygon.topics.linkage.chain import Arm, Slider, Stage
from polygon.topics.linkage.motion import relations as r
from polygon.topics.linkage.motion import stroke_relations as s
from polygon.topics.linkage.motion.analytical import loop_relations as loop
from polygon.topics.linkage.motion.analytical.positions import Positions
from polygon.working.expressions import Term, degrees
from polygon.working.functions import size
from polygon.working.quantities import Quantity


def four_sides(positions: Positions, stage: Stage) -> tuple[Quantity, Quantity, Quantity, Quantity]:
    """The fixed link, the crank, the coupler and the rocker."""
    rod, rocker, joint = stage.rod, stage.path, stage.meet.joint
    assert isinstance(rocker, Arm)
    return (
        positions.distance_between(stage.pivot, rocker.pivot),
        positions.distance(stage.link, stage.pivot, rod.pivot),
        positions.distance(rod.body, rod.pivot, joint),
        positions.distance(rocker.body, rocker.pivot, joint),
    )


def _diagonals(positions: Positions, name: str, line: str, sides: tuple[Quantity, Quantity]) -> list[Quantity]:
    """Across two links that are folded, and that are in line."""
    shorter, longer = sorted(sides, key=positions.page.__getitem__)
    diagonals = []
    for end, word, relation in (("min", "Least", r.FOLDED), ("max", "Greatest", r.STRETCHED)):
        wanted = r.REACH.but(name=f"{name}.{end}", symbol=f"d_{end}", words=f"{word} length of {line}")
        diagonals.append(positions.find(wanted, relation, {r.LENGTH: longer, r.RADIUS: shorter}))
    return diagonals


def find_transmission(positions: Positions, stage: Stage) -> None:
    """Its limits, as the crank goes round."""
    if isinstance(stage.path, Slider):
        _of_slider(positions, stage, stage.path)
        return
    joint = stage.meet.joint
    positions.page.step("The transmission angle is least and greatest when the crank lies along the line of centres.")
    fixed, crank, coupler, rocker = four_sides(positions, stage)
    diagonals = _diagonals(positions, f"{joint}.diagonal", stage.rod.pivot + stage.path.pivot, (fixed, crank))
    for wanted, diagonal in zip((s.LEAST_TRANSMISSION, s.GREATEST_TRANSMISSION), diagonals, strict=True):
        sides = {r.RADIUS: coupler, r.LENGTH: rocker, r.OTHER_RADIUS: diagonal}
        positions.find(s.at_joint(wanted, joint), r.CORNER, sides)


def _of_slider(positions: Positions, stage: Stage, slider: Slider) -> None:
    positions.page.step("The transmission angle is least when the crank pin is furthest from the line of stroke.")
    furthest: Term = positions.distance(stage.link, stage.pivot, stage.rod.pivot)
    if isinstance(offset := positions.stroke_offset(slider, stage.pivot), Quantity):
        furthest = size(offset) + furthest
    sides = {r.OFFSET: furthest, r.LENGTH: positions.distance(stage.rod.body, stage.rod.pivot, slider.point)}
    positions.find(s.at_joint(s.LEAST_TRANSMISSION, slider.point), loop.FROM_NORMAL, sides)


def find_toggles(positions: Positions, stage: Stage, limits: tuple[float, float]) -> None:
    """The crank of a four-bar chain that cannot turn fully rocks anticlockwise from one limit to the other."""
    page, link, rocker = positions.page, stage.link, stage.path
    assert isinstance(rocker, Arm)
    page.step(f"{link.name} is at the ends of its swing when {stage.rod.body.name} and {rocker.body.name} are in line.")
    fixed, crank, coupler, arm = four_sides(positions, stage)
    diagonals = _diagonals(positions, f"{link.name}.diagonal", stage.rod.pivot + rocker.pivot, (coupler, arm))
    corners = []
    for corner, diagonal in zip((s.SECOND_CORNER, s.FIRST_CORNER), diagonals, strict=True):
        if abs(page[fixed] - page[crank]) < page[diagonal] < page[fixed] + page[crank]:
            wanted = s.of_output(corner, link).but(words=f"Angle at {stage.pivot}")
            corners.append(
                positions.find(wanted, r.CORNER, {r.RADIUS: crank, r.LENGTH: fixed, r.OTHER_RADIUS: diagonal})
            )
    first, second = (s.of_output(each, link) for each in (s.FIRST_ANGLE, s.SECOND_ANGLE))
    for wanted, limit in zip((first, second), limits, strict=True):
        if not positions.set_off(wanted, positions.line_of_centres(rocker.pivot), corners, limit):
            page.searched(wanted, around(limit), "where the loop only just closes")
    lap = degrees(360) if page[second] < page[first] else 0
    positions.find(s.of_output(s.SWING, link), s.BETWEEN_LEANS, {s.FIRST_LEAN: second + lap, s.SECOND_LEAN: first})
