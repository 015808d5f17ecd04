"""Noticing that a class's readings belong to another exam than the one named."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path

from polygon.basics.errors import CaseError
from polygon.exams.manifest import MAX_BYTES, NAME, paper_from, read_manifest
from polygon.marking.scripts import Marked, Paper
from polygon.marking.verdicts import AGREES
from polygon.reading.files import read_bytes
from polygon.writing.saving import CLASS_FILE

_WELL_FITTED = 0.8  # of a class's readings agree, so no other exam could fit much better
_MUCH_BETTER = 0.2
_MOST_TRIED = 5


def refuse_another_exams(
    manifest: Path, readings: Path | None, marked: Marked, mark: Callable[[Paper], Marked]
) -> None:
    """The exams that `--force` put aside are tried, and the one beside which the readings lie."""
    agreeing, filled = _counts(marked)
    is_whole = not any(script.missing or script.problem for script in marked.scripts)
    if is_whole and agreeing >= _WELL_FITTED * filled:
        return
    for other in _neighbours(manifest, readings):
        try:
            if read_bytes(other, MAX_BYTES) == read_bytes(manifest, MAX_BYTES):
                continue
            better, _ = _counts(mark(paper_from(read_manifest(other), str(other))))
        except CaseError:  # it is no exam's manifest, or the readings are not even headed for it
            continue
        is_its_class_file = readings == other.parent / CLASS_FILE
        if better - agreeing >= (1 if is_its_class_file else max(2, _MUCH_BETTER * filled)):
            raise CaseError(
                f"these readings fit another exam: {better} agree with it, and {agreeing} with this one; "
                f"check them against {other.parent}"
            )


def _neighbours(manifest: Path, readings: Path | None) -> list[Path]:
    folder = manifest.parent
    others = [readings.parent / NAME] if readings else []
    if folder.name.startswith("earlier-"):
        folder = folder.parent
        others.append(folder / NAME)
    put_aside = filter(os.path.isfile, folder.glob(f"earlier-*/{NAME}"))
    others += sorted(put_aside, key=os.path.getmtime, reverse=True)[:_MOST_TRIED]
    return [other for other in dict.fromkeys(others) if os.path.isfile(other)]


def _counts(marked: Marked) -> tuple[int, int]:
    verdicts = [reading.verdict for script in marked.scripts for reading in script.readings]
    return verdicts.count(AGREES), len(verdicts)
