"""draw, solve and new."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path

import click

import polygon
from polygon.cli.shell import expanded, for_each, say, say_json
from polygon.errors import CaseError
from polygon.saving import write_files

FORMATS = ("svg", "pdf", "png")


def targets(cases: Sequence[str], output: str | None, kind: str | None) -> dict[str, Path]:
    """The file for each case. Cases of the same name in different folders do not overwrite each other."""
    place = Path(output or ".")
    suffix = place.suffix.lower().lstrip(".")
    if suffix and not place.is_dir() and not (output or "").endswith(("/", os.sep)):
        if suffix not in FORMATS:
            raise CaseError("end the name in .svg, .pdf or .png, or in / for a folder", file=str(place))
        if kind not in (None, suffix):
            raise CaseError(f"the name says {suffix} but --format says {kind}; drop one", file=str(place))
        if len(cases) > 1:
            raise CaseError("one file cannot hold several cases; give -o a folder", file=str(place))
        return {cases[0]: place}
    stems: dict[str, str] = {}
    for case in dict.fromkeys(cases):
        stem = Path(case).stem
        # name-2 is also what the second page of name is called.
        while any(_clash(stem, other) or _clash(other, stem) for other in stems.values()):
            stem += "_"
        stems[case] = stem
    return {case: place / f"{stem}.{kind or 'svg'}" for case, stem in stems.items()}


def _clash(stem: str, other: str) -> bool:
    return re.fullmatch(rf"{re.escape(other)}(-\d+)?", stem, re.IGNORECASE) is not None


@click.command()
@click.argument("cases", nargs=-1, required=True, metavar="CASE...")
@click.option("-o", "--output", metavar="FILE|DIR", help="Where to write. [default: this folder]")
@click.option("--format", "kind", type=click.Choice(FORMATS, case_sensitive=False), help="[default: by name, or svg]")
@click.option("--paper", metavar="SIZE", help='A4, A3, A2 or Letter; add "landscape" as in A3-landscape.')
@click.option("--steps", is_flag=True, help="Add the construction step by step, with the method in words.")
@click.option("--solution", "number", type=int, default=1, metavar="N", help="Which of several solutions to draw.")
@click.option("--dpi", type=int, default=200, show_default=True, help="Resolution of a PNG.")
def draw(
    cases: Sequence[str],
    output: str | None,
    kind: str | None,
    paper: str | None,
    steps: bool,
    number: int,
    dpi: int,
) -> None:
    """Draw each case as a sheet at true scale."""
    files = targets(expanded(cases), output, kind)

    def job(case: str) -> None:
        sheet = polygon.draw(case, paper=paper, steps=steps, number=number)
        for path in sheet.save(files[case], dpi=dpi):
            say(str(path))
        for warning in sheet.warnings:
            say(f"polygon: {case}: warning: {warning}", err=True)

    for_each(list(files), job)


@click.command()
@click.argument("cases", nargs=-1, required=True, metavar="CASE...")
@click.option("--json", "as_json", is_flag=True, help="One line of JSON for each case, in SI units.")
@click.option("--steps", is_flag=True, help="Also print the method in words.")
def solve(cases: Sequence[str], as_json: bool, steps: bool) -> None:
    """Print the answers, by measurement and by analysis."""

    def job(case: str) -> None:
        solution = polygon.solve(case)
        method = solution.answers[0].method if steps else []
        if as_json:
            say_json(solution.to_dict() | ({"method": method} if steps else {}))
            return
        say(f"{solution}\n")
        for number, words in enumerate(method, 1):
            say(f"{number:>3}. {words}")

    for_each(expanded(cases), job)


@click.command()
@click.argument("example", required=False)
@click.option("-o", "--output", metavar="FILE|DIR", help="Where to put the copy. [default: this folder]")
def new(example: str | None, output: str | None) -> None:
    """List the bundled cases, or copy one to start from."""
    if example is None:
        folder = ""
        for name, path in polygon.examples().items():
            if path.parent.name != folder:
                say(("\n" if folder else "") + (folder := path.parent.name))
            say(f"  {name:<28}{polygon.load(path).title}")
        say("\nCopy one with: polygon new NAME")
        return
    source, target = polygon.example(example), Path(output or ".")
    if target.is_dir() or not target.suffix:
        target /= source.name
    if target.exists():
        raise CaseError("this file exists already; name another with -o", file=str(target))
    write_files({target: source.read_bytes()})
    say(f"{target}\nEdit it, then run: polygon draw {target} -o sheet.pdf")
