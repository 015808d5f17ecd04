"""The way through a train, from gear to gear."""

from __future__ import annotations

from dataclasses import dataclass

from polygon.basics.errors import CaseError
from polygon.topics.train.problem import Train

Body = tuple[str, ...]  # the members that turn as one


@dataclass(frozen=True)
class Joint:
    before: str
    after: str
    is_mesh: bool  # if not, the two are fixed together


def joints_from(train: Train, first: str) -> list[Joint]:
    """The joints by which each other gear is reached from the first, in order."""
    every = [Joint(a, b, is_mesh=False) for pair in train.compound for a, b in (pair, pair[::-1])]
    every += [Joint(a, b, is_mesh=True) for pair in train.meshes for a, b in (pair, pair[::-1])]
    reached, route = {first}, []
    while onward := [joint for joint in every if joint.before in reached and joint.after not in reached]:
        route.append(onward[0])
        reached.add(onward[0].after)
    if len(reached) < len(train.gears):
        raise CaseError("the gears make more than one train; join them, or solve each alone", "meshes")
    return route


def bodies(train: Train) -> list[Body]:
    """The members, with gears that are fixed together taken as one."""
    body_of = {name: {name} for name in train.members}
    for a, b in train.compound:
        joined = body_of[a] | body_of[b]
        body_of.update(dict.fromkeys(joined, joined))
    in_order = (tuple(name for name in train.members if name in body) for body in body_of.values())
    return list(dict.fromkeys(in_order))
