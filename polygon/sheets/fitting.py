"""Choosing the scales: the fewest pages that keep each diagram measurable, then as large as fits."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.errors import CaseError
from polygon.drafting.marks import Figure, Scale
from polygon.drafting.scales import notch_for, round_scale, scale_words
from polygon.sheets.blocks import Strip
from polygon.sheets.layout import Block, fits, paginate, set_blocks
from polygon.sheets.panel import Panel, Scales
from polygon.sheets.paper import Paper

_NOTHING = 1e-11  # a diagram smaller than this is a single point
_MOST_NOTCHES = 15
_KEPT_TOGETHER = 5
_STATEMENT_SHARE = 0.2  # of the first page, left for the title, the statement and the data


def scales_for(
    figures: Sequence[Figure], paper: Paper, given: Scales, elsewhere: Sequence[Figure] = ()
) -> dict[str, float]:
    """The scales of a worked sheet. They follow from its diagrams and its paper, whatever is written round them."""
    statement = Strip(paper.room_mm[0], _STATEMENT_SHARE * paper.room_mm[1], prose=True)
    panels = [Panel(figure, f"(a) {figure.caption}") for figure in figures]
    return choose_scales([statement, *panels], paper, given, elsewhere)


def choose_scales(
    blocks: Sequence[Block], paper: Paper, given: Scales, elsewhere: Sequence[Figure] = ()
) -> dict[str, float]:
    """Figures `elsewhere` are on another sheet, which must hold them at the same scales."""
    pieces = set_blocks(blocks, paper)
    groups: dict[Scale, list[Panel]] = {}
    by_key: dict[str, Scale] = {}
    for panel in (*pieces, *(Panel(figure, f"(a) {figure.caption}") for figure in elsewhere)):
        if isinstance(panel, Panel) and (scale := panel.figure.scale):
            groups.setdefault(by_key.setdefault(scale.key, scale), []).append(panel)
    given = {scale.key: scale.settled for scale in groups if scale.settled} | dict(given)
    extents = {scale: max(panel.extent for panel in panels) for scale, panels in groups.items()}
    notches = {
        scale: notch_for(scale, extent, scale.least_mm) if extent > _NOTHING else 0 for scale, extent in extents.items()
    }

    def scales() -> dict[str, float]:
        return {scale.key: given.get(scale.key) or round_scale(scale, notch) for scale, notch in notches.items()}

    def all_fit(scale: Scale, at: Scales) -> bool:
        return all(fits(panel, at, paper) for panel in groups[scale])

    for scale in groups:
        for _ in range(_MOST_NOTCHES):
            if all_fit(scale, scales() | {scale.key: round_scale(scale, notches[scale])}):
                break
            notches[scale] += 1
        if scale.key in given and not all_fit(scale, scales()):
            raise CaseError(
                f"at {scale_words(scale, given[scale.key])} this diagram does not fit on {paper}; "
                f"use larger paper, or a scale such as {scale_words(scale, round_scale(scale, notches[scale]))}",
                f"sheet.scales.{scale.key}",
            )

    def length() -> tuple[int, int]:
        """The number of pages; and of those that have diagrams, if these are few enough to keep together."""
        pages = paginate(pieces, scales(), paper)
        drawn = [sum(isinstance(piece, Panel) for row in rows for piece in row.pieces) for rows in pages]
        return len(pages), sum(map(bool, drawn)) if sum(drawn) <= _KEPT_TOGETHER else 0

    def drawn_mm(scale: Scale, larger: int = 0) -> float:
        return extents[scale] / round_scale(scale, notches[scale] - larger)

    here = {piece.figure.scale.key for piece in pieces if isinstance(piece, Panel) and piece.figure.scale}
    free = [scale for scale in groups if scale.key in here - given.keys() and extents[scale] > _NOTHING]
    # One notch smaller is a fair price for a page, where the round scales overshot.
    roomy, budget = dict(notches), length()
    for scale in free:
        notches[scale] += drawn_mm(scale, -1) >= 0.7 * scale.least_mm
    if length() < budget:
        budget = length()
    else:
        notches.update(roomy)
    while free:
        scale = min(free, key=lambda scale: drawn_mm(scale) / scale.least_mm**2)
        notches[scale] -= 1
        within = drawn_mm(scale) <= scale.most_mm * paper.room_mm[0] / Paper().room_mm[0]
        if not (within and all_fit(scale, scales()) and all(a <= b for a, b in zip(length(), budget, strict=True))):
            notches[scale] += 1
            free.remove(scale)
    return scales()
