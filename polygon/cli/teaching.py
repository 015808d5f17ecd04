"""check and exam."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from itertools import chain
from pathlib import Path
from typing import Any

import click

import polygon
from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.cli.cases import cases_argument, font_option, json_option, paper_option
from polygon.cli.shell import BAD_INPUT, WRONG_READING, expanded, say, say_json
from polygon.writing.saving import write_files


def _pairs(words: Sequence[str], example: str) -> dict[str, str]:
    pairs = {}
    for word in words:
        name, equals, value = (part.strip() for part in word.partition("="))
        if not (name and equals and value) or name in pairs:
            raise CaseError(f'write each once, in quotes, as "{example}"', word[:80])
        pairs[name] = value
    return pairs


@click.command()
@click.argument("case", metavar="CASE|MANIFEST")
@click.argument("words", nargs=-1, metavar="[NAME=READING]...")
@click.option(
    "--readings", "file", metavar="FILE", help="A class's readings: CSV, TSV or xlsx, a row for each student."
)
@click.option("--encoding", metavar="NAME", help="The code page of that file, such as cp1250, if it is not Unicode.")
@click.option("--variant", type=int, help="The student's variant, when checking against an exam's manifest.")
@click.option(
    "--scale", "scales", multiple=True, metavar="DIAGRAM=SCALE", help='The student\'s own, as "velocity=2 m/s per cm".'
)
@click.option("-o", "--output", metavar="FILE", help="Write the marks, as .csv or .xlsx.")
@click.option("--feedback", metavar="FILE|DIR", help="Write feedback sheets: one file, or a PDF for each student.")
@font_option
@json_option
def check(
    case: str,
    words: Sequence[str],
    file: str | None,
    encoding: str | None,
    variant: int | None,
    scales: Sequence[str],
    output: str | None,
    feedback: str | None,
    as_json: bool,
) -> None:
    """Judge readings from a hand drawing, and name the mistakes.

    \b
      polygon check two-plane.toml "X.mass=355 kg" "X.angle=145 deg cw"
      polygon check exam/manifest.json --readings class.csv -o marks.xlsx
    """
    if file and words:
        raise CaseError("give readings here or with --readings, not both")
    own = _pairs(scales, "velocity=2 m/s per cm")
    readings = file or _pairs(words, "X.mass=355 kg")
    marking = polygon.check(case, readings, variant=variant, scales=own, encoding=encoding)
    notes: list[str] = []
    marks = marking._marks_file(output, notes) if output else ()
    sheets = marking._feedback_files(feedback, notes) if feedback else ()
    written = write_files(chain(marks, sheets), marking._inputs)
    if as_json:
        say_json(marking.to_dict())
    else:
        say("\n".join([str(marking), *map(str, written)]))
    for note in notes:
        say(f"polygon: {note}", err=True)
    for warning in marking._feedback_warnings if feedback else ():
        say(f"polygon: warning: {warning}", err=True)
    for problem in marking.problems:
        say(f"polygon: {problem}", err=True)
    sys.exit(BAD_INPUT if marking.problems else WRONG_READING if marking.any_wrong else 0)


@click.command()
@cases_argument
@click.option("--variants", type=int, default=1, show_default=True, help="How many different papers.")
@click.option("--seed", type=int, default=1, show_default=True, help="The same seed gives the same exam.")
@click.option("-o", "--output", metavar="DIR", default="exam", show_default=True, help="The folder to write.")
@click.option("--course", default="", help="For the head of each page.")
@click.option("--grid", is_flag=True, help="Rule the room for drawing at 5 mm.")
@paper_option
@font_option
@click.option("--force", is_flag=True, help="Replace an exam that is in the folder, keeping it in earlier-1/.")
def exam(cases: Sequence[str], output: str, force: bool, **options: Any) -> None:
    """Print an exam: question papers, the key, and the manifest from which to mark it."""
    from polygon.exams.setting import refuse_earlier_exam, spreadsheets_beside

    if not force:
        refuse_earlier_exam(Path(output))
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with click.progressbar(
        length=100, label="Setting the exam", file=sys.stderr, hidden=not sys.stderr.isatty()
    ) as bar:
        made = polygon.exam(
            expanded(cases),
            workers=min(cores, 32),
            progress=lambda share: bar.update(int(100 * share) - bar.pos),
            **options,
        )
    written = made.save(output, overwrite=force)
    for path in written:
        say(str(path))
    if written[0].parent != Path(output):
        kept = written[0].parent
        say(f"polygon: the earlier exam is kept in {kept}, and can be marked from there", err=True)
        if left := spreadsheets_beside(Path(output)):
            say(f"polygon: warning: check any readings in {listing(left)} against {kept}, not {output}", err=True)
    for warning in made.warnings:
        say(f"polygon: warning: {warning}", err=True)
