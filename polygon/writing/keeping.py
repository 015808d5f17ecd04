"""Keeping a teacher's own work when an output is given its name."""

from __future__ import annotations

import itertools
import os
from collections.abc import Callable, Iterator
from pathlib import Path

from polygon.writing.saving import Change, cannot_write, refuse_exam_file


def replacing(target: Path, data: bytes, is_untouched: Callable[[bytes], bool], notes: list[str]) -> Iterator[Change]:
    """The new file; and under another name the old one, unless it is just as Polygon wrote it."""
    refuse_exam_file(target)
    if os.path.isfile(target):
        try:
            earlier = target.read_bytes()
        except OSError as error:
            raise cannot_write(error, str(target)) from None
        if earlier and earlier != data and not is_untouched(earlier):
            names = (target.with_stem(f"{target.stem}-kept-{number}") for number in itertools.count(1))
            kept = next(name for name in names if not os.path.exists(name))
            notes.append(f"{target} was not as Polygon wrote it, so what it held is kept as {kept}")
            yield kept, earlier
    yield target, data
