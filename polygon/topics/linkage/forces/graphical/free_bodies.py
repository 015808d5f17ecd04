"""The free bodies and the enlarged pins, inked once their forces are known."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from polygon.basics.plane import direction, dot
from polygon.drafting.marks import Figure, Label, Mark, Scale
from polygon.drafting.symbols import arc, produced
from polygon.reading.units import FORCE, LENGTH
from polygon.topics.linkage.chain import Body
from polygon.topics.linkage.forces import figures
from polygon.topics.linkage.forces import relations as r
from polygon.topics.linkage.forces.graphical.joints import Joint, Joints
from polygon.topics.linkage.forces.graphical.loading import Share
from polygon.topics.linkage.motion import relations as motion
from polygon.topics.linkage.motion.figures import Outline

_MEMBERS = {0: "no load", 2: "two-force member", 3: "three-force member", 4: "four-force member"}
_COUNTS = ("no forces", "one force", "two forces", "three forces", "four forces", "several forces")


def draw_free_bodies(joints: Joints, order: Sequence[Body], shares: Sequence[Share]) -> list[Figure]:
    outline = Outline.of(joints.space)
    return [_free_body(joints, body, outline, shares) for body in order]


def _free_body(joints: Joints, body: Body, outline: Outline, shares: Sequence[Share]) -> Figure:
    board, space, figure = joints.board, joints.space, joints.paper.sheet_for(body).figure
    forces, couples = joints.acting(body)
    kind = _MEMBERS.get(len(forces), f"{len(forces)} forces")
    if couples:
        kind = f"{_COUNTS[min(len(forces), 5)]} and a couple"
    figure.caption = f"Link {joints.chain.number(body)} ({body.name}): {kind}"
    first = next(iter(body.points))
    figure.task, figure.start = f"Free body of {body.name}", (space.points[first].at, first)
    # It is shown for the forces that are found on it, and not for those that an earlier member handed on.
    solved_at = max(board.reported_at[quantity.name] for quantity in joints.sizes[body])
    figure.serves = [quantity for quantity in joints.sizes[body] if board.reported_at[quantity.name] == solved_at]

    figure.add(*outline.body(body, pen="medium" if any(map(joints.circle, body.points)) else "link"))
    for point in body.points:
        figure.add(*_pin(joints, body, outline, point))
    figure.add(*(mark for share in shares if share.body is body for mark in share.marks))
    own_steps = [number for number, step in enumerate(board.steps, 1) if step.figure is figure]
    step = max(own_steps, default=0)
    figure.add(*figures.arrows(space, body, [*forces, *couples]), step=step)
    for part in joints.parts[body]:
        figure.add(*figures.part_arrow(space, body, part), step=step)
    for slider in joints.chain.sliders:
        if slider.block is body and joints.lean(slider):
            normal, angle = (
                direction(1j * space.guides[slider].way),
                r.friction_angle(joints.mechanism, slider.friction),
            )
            figure.add(*figures.friction_angle(joints.found[slider.guide, body], normal, angle.symbol), step=step)
    if len(forces) == 2 and not couples and body.is_link:
        one, other = forces
        figure.add(produced(one.through.at, other.through.at, "dashed"), step=step)
        is_pulled = dot(one.vector, one.through.at - other.through.at) > 0
        figure.note = f"In {'tension' if is_pulled else 'compression'}: {space.units.show(abs(one.vector), FORCE)}"
    return figure


def _pin(joints: Joints, body: Body, outline: Outline, point: str) -> list[Mark]:
    """A friction circle is drawn in place of the sign for a pin, which would hide it."""
    marks, circle = list(outline.point(point)), joints.circle(point)
    if not (circle and body.is_link):
        return marks
    labels = [mark for mark in marks if isinstance(mark, Label)]
    return [*labels, arc(outline.points[point], float(joints.board[circle]))]


def draw_friction_circles(joints: Joints, body_scale: Scale) -> None:
    """Friction circles are too small to see on the links, so each pin is drawn again, enlarged."""
    board = joints.board
    for point in joints.mechanism.pins:
        host, body = joints.chain.carriers[point][:2]
        force, circle = joints.found[host, body], joints.circle(point)
        if not circle or not force.vector:
            continue
        note = f"Friction circle: radius {joints.space.units.show(float(board[circle]), LENGTH, 3)}"
        first = r.pins_like(joints.mechanism, point)[0]
        key = "friction-circle" if first == next(iter(joints.mechanism.pins)) else f"friction-circle-{first}"
        scale = replace(body_scale, key=key, least_mm=22, most_mm=36)
        figure = Figure("friction-circle", f"Pin {point}", scale, note=note, serves=[circle])
        radius = float(board[motion.pin_radius(first)])
        turning = joints.turning(Joint(host, body, point))
        at, pair = joints.space.points[point].at, joints.chain.pair(body, host)
        figure.add(*figures.enlarged_pin(at, radius, float(board[circle]), force, turning, pair))
        board.figures.append(figure)
