"""Readings of a case that are valid, but are seldom what a book means. Each is said in a warning."""

from __future__ import annotations

from collections.abc import Iterator

from polygon.reading.table import Table


def doubts_about(case: Table) -> Iterator[str]:
    kind, upright = case.words("type"), case.words("upright", "")
    if kind in ("porter", "proell") and case.amount("arm_offset", 0.0) > 0 and "link_offset" not in case:
        yield (
            "The upper arms are pivoted off the axis, but the lower links are taken as pivoted on it. "
            "If they are offset too, give link_offset."
        )
    has_two_positions = any(len(case.items(key)) > 1 for key in ("radii", "angles"))
    if kind == "proell" and has_two_positions and upright in ("", "middle"):
        yield (
            "The extension is taken as upright at both radii. "
            'If it is upright only at the least, and turns with its link, write upright = "low".'
        )
    if kind == "proell" and upright == "low" and len(case.items("radii")) > 1:
        yield (
            "The radii are taken as those of the joint, and the ball lies further out at the greater one. "
            'If that is the ball\'s, write "?" for it, and put high.radius under [given].'
        )
    if kind == "hartnell" and upright == "both":
        yield 'A ball arm cannot be upright at both radii, so upright = "both" is taken as "middle".'
