"""The class of a four-bar chain, by Grashof's rule."""

from __future__ import annotations

import math

from polygon.topics.choices import Choice, Finding
from polygon.topics.linkage.chain import Stage
from polygon.topics.linkage.motion import stroke_relations as s
from polygon.topics.linkage.motion.analytical.limits import four_sides
from polygon.topics.linkage.motion.analytical.positions import Positions

CRANK_ROCKER = Choice("crank-rocker", r"crank(?: and)? ?(?:rocker|lever)|(?:rocker|lever) ?crank")
DOUBLE_CRANK = Choice("double-crank", r"double ?crank|drag ?link|crank ?crank")
DOUBLE_ROCKER = Choice("double-rocker", r"(?:double|triple) ?(?:rocker|lever)|rocker ?rocker|non ?grashof")
CHANGE_POINT = Choice("change-point", r"change ?point|parallelogram|special case")


def grashof(positions: Positions, stage: Stage) -> Finding:
    page = positions.page
    page.step(
        "By Grashof's rule, one link can turn fully unless the shortest and longest together exceed the other two."
    )
    fixed, _, coupler, _ = sides = four_sides(positions, stage)
    shortest, second, third, longest = sorted(sides, key=page.__getitem__)
    extremes = page[positions.find(s.EXTREME_LINKS, s.GRASHOF_SUM, {s.SHORTEST: shortest, s.LONGEST: longest})]
    others = page[positions.find(s.OTHER_LINKS, s.GRASHOF_SUM, {s.SHORTEST: second, s.LONGEST: third})]

    name = shortest.name.removesuffix(".length")
    obeys = f"It obeys Grashof's rule, and its shortest link, {name},"
    if math.isclose(extremes, others, rel_tol=1e-9):
        kind, reason = CHANGE_POINT, "The two sums are equal, so all four links can fall into line."
    elif extremes > others:
        kind, reason = DOUBLE_ROCKER, "It does not obey Grashof's rule, so no link can turn fully."
    elif shortest == fixed:
        kind, reason = DOUBLE_CRANK, f"{obeys} is fixed."
    elif shortest == coupler:
        kind, reason = DOUBLE_ROCKER, f"{obeys} is opposite the fixed one."
    else:
        kind, reason = CRANK_ROCKER, f"{obeys} is next to the fixed one, and is the crank."
    return Finding(
        f"The chain is a {kind.words} mechanism.",
        rests_on=[s.EXTREME_LINKS, s.OTHER_LINKS],
        reason=reason,
        question="Class of the chain",
        choices=[CRANK_ROCKER, DOUBLE_CRANK, DOUBLE_ROCKER, CHANGE_POINT],
        right=[kind],
    )
