"""Where the gears stand when their centres are put in one upright line."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from polygon.basics.errors import CaseError
from polygon.topics.train.joints import joints_from
from polygon.topics.train.problem import ARM, Pair, Train

MODULE = 0.001  # only ratios count, so any module will do


@dataclass(frozen=True)
class Layout:
    """Heights on the line of centres."""

    axes: Mapping[str, float]  # of each member
    pitch_points: Mapping[Pair, float]  # of each mesh

    @property
    def circles(self) -> list[tuple[str, float]]:
        """Each gear, with the radius of its pitch circle."""
        radii = [(name, abs(at - self.axes[name])) for pair, at in self.pitch_points.items() for name in pair]
        return sorted({(name, round(radius, 12)) for name, radius in radii})

    @property
    def levels(self) -> list[float]:
        return sorted({*self.axes.values(), *self.pitch_points.values()})

    @property
    def base(self) -> float:
        """How far to the right the line stands from which velocities are drawn."""
        return 2.2 * max(radius for _, radius in self.circles)


def lay_out(train: Train) -> Layout:
    axes = {ARM: 0.0, train.first_central: 0.0}
    for joint in joints_from(train, train.first_central):
        axes[joint.after] = axes[joint.before]
        if train.planets and joint.after not in train.planets:
            axes[joint.after] = 0.0
        elif joint.is_mesh:
            axes[joint.after] += centres(train, joint.before, joint.after)

    pitch_points = {}
    for a, b in train.meshes:
        if abs(axes[a] - axes[b]) < 1e-9:
            raise CaseError(
                "two planets that mesh would be at the same radius; list the meshes outward from the sun", "meshes"
            )
        # Where the centres are settled already, a pair takes whatever module fits them.
        share = train.signed_teeth(a) / (train.signed_teeth(a) + train.signed_teeth(b))
        pitch_points[a, b] = axes[a] + (axes[b] - axes[a]) * share
    return Layout(axes, pitch_points)


def centres(train: Train, a: str, b: str) -> float:
    """The distance between two gears that mesh, at their own module if every gear has one."""
    module = train.sizes[train.modules[a]] if is_true_to_size(train) else MODULE
    return abs(train.signed_teeth(a) + train.signed_teeth(b)) * module / 2


def is_true_to_size(train: Train) -> bool:
    return len(train.modules) == len(train.gears)


def misfits(train: Train, layout: Layout) -> list[Pair]:
    """The meshes that have another module."""
    axes = layout.axes
    return [(a, b) for a, b in train.meshes if abs(abs(axes[a] - axes[b]) - centres(train, a, b)) > 1e-9]
