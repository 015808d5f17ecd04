"""The record of an exam, from which each student's own variant is marked."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from polygon.basics.errors import CaseError
from polygon.marking.marker import Marker
from polygon.marking.scripts import Paper
from polygon.questions.case import read_case
from polygon.reading.files import decode, read_bytes
from polygon.writing.saving import MANIFEST

FORMAT = 1
NAME = MANIFEST
MAX_BYTES = 64 * 1024 * 1024
_DAMAGED = "this is not a whole exam manifest; use the manifest.json that polygon exam wrote, unchanged"


def manifest_bytes(course: str, seed: int, variants: Sequence[Sequence[Mapping[str, Any]]]) -> bytes:
    """Each question holds its whole case, the scales of its paper, and what was asked."""
    listed = [{"variant": number, "questions": questions} for number, questions in enumerate(variants, 1)]
    head = json.dumps({"format": FORMAT, "kind": "exam", "course": course, "seed": seed}, ensure_ascii=False)
    lines = ",\n".join(json.dumps(variant, ensure_ascii=False, default=str) for variant in listed)
    return f'{head[:-1]}, "variants": [\n{lines}\n]}}\n'.encode()


def manifest_path(path: Path) -> Path | None:
    """The manifest that a path means, if it is one or is an exam's folder."""
    if path.suffix.lower() == ".json":
        return path
    try:
        return path / NAME if (path / NAME).is_file() else None
    except OSError:
        return None


def read_manifest(path: Path) -> Any:
    try:
        return json.loads(decode(read_bytes(path, MAX_BYTES)))
    except (ValueError, RecursionError):
        raise CaseError(_DAMAGED) from None


def paper_from(manifest: Any, source: str) -> Paper:
    from polygon.exams.papers import Question

    try:
        if manifest["format"] != FORMAT:
            raise CaseError(f"this version of Polygon reads format {FORMAT}; upgrade it", "format")
        variants = {
            int(variant["variant"]): [
                (dict(q["case"]), {str(key): float(scale) for key, scale in q["scales"].items()}, dict(q["asked"]))
                for q in variant["questions"]
            ]
            for variant in manifest["variants"]
        }
    except (KeyError, TypeError, ValueError, AttributeError, OverflowError):
        raise CaseError(_DAMAGED) from None
    scales = [scale for questions in variants.values() for _, each, _ in questions for scale in each.values()]
    if (
        len({len(questions) for questions in variants.values()} - {0}) != 1
        or not all(variants.values())
        or not all(0 < s < math.inf for s in scales)
    ):
        raise CaseError(_DAMAGED)

    @cache
    def markers(variant: int | None) -> list[Marker]:
        try:
            return [
                Question(read_case(case, source), scales, asked=asked).marker
                for case, scales, asked in variants[variant or 0]
            ]
        except CaseError as error:
            raise CaseError(error.message, f"variant {variant}: {error.place}", source) from None

    return Paper(list(variants), markers, is_exam=True)
