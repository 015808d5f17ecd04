"""draw, solve and new."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

import polygon
from polygon.basics.errors import CaseError
from polygon.cli.shell import expanded, for_each, say, say_json
from polygon.writing.saving import names_a_folder, write_files

FORMATS = ("svg", "pdf", "png", "dxf")


def targets(
    cases: Sequence[str], output: str | None, kind: str | None, formats: Sequence[str] = FORMATS, tag: str = ""
) -> dict[str, Path]:
    """The file for each case. Cases of the same name in different folders do not overwrite each other."""
    place = Path(output or ".")
    suffix = place.suffix.lower().lstrip(".")
    if output and not names_a_folder(output):
        if suffix not in formats:
            raise CaseError(f"end the name in .{', .'.join(formats)}, or in / for a folder", file=str(place))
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
    return {case: place / f"{stem}{tag}.{kind or 'svg'}" for case, stem in stems.items()}


def _clash(stem: str, other: str) -> bool:
    return re.fullmatch(rf"{re.escape(other)}(-\d+)?", stem, re.IGNORECASE) is not None


cases_argument = click.argument("cases", nargs=-1, required=True, metavar="CASE...")
output_option = click.option("-o", "--output", metavar="FILE|DIR", help="Where to write. [default: this folder]")
paper_option = click.option("--paper", metavar="SIZE", help="A4, A3, A2 or Letter; or such as A3-landscape.")
format_option = click.option(
    "--format", "kind", type=click.Choice(FORMATS, case_sensitive=False), help="[default: by the name, or svg]"
)
json_option = click.option("--json", "as_json", is_flag=True, help="One line of JSON for each case, in SI units.")
all_option = click.option("--all", "everything", is_flag=True, help="All that can be found, not only what is asked.")
show_option = click.option(
    "--show", multiple=True, metavar="WHAT", help="For a linkage, also: klein, centres, two-mass or equations."
)


def _use_font(context: click.Context, option: click.Parameter, path: str | None) -> None:
    if path:
        from polygon.sheets.lettering import use_font

        use_font(path)


font_option = click.option(
    "--font",
    metavar="FILE",
    callback=_use_font,
    expose_value=False,
    help="A font for characters that the usual ones lack.",
)


def report(case: str, written: Sequence[Path], warnings: Sequence[str]) -> None:
    for path in written:
        say(str(path))
    for warning in warnings:
        say(f"polygon: {case}: warning: {warning}", err=True)


@click.command()
@cases_argument
@output_option
@format_option
@paper_option
@font_option
@click.option("--steps", is_flag=True, help="Add the construction step by step, with the method in words.")
@click.option("--mode", type=click.Choice(("solution", "question", "overlay")), default="solution", show_default=True)
@click.option("--grid", is_flag=True, help="Rule a question's room for drawing at 5 mm.")
@click.option("--diagram", metavar="NAME", help="Only this diagram, cropped for a report, at true scale.")
@all_option
@show_option
@click.option("--solution", "number", type=int, default=1, metavar="N", help="Which of several solutions to draw.")
@click.option("--dpi", type=int, default=200, show_default=True, help="Resolution of a PNG.")
def draw(cases: Sequence[str], output: str | None, kind: str | None, dpi: int, **options: Any) -> None:
    """Draw each case as a sheet at true scale."""
    files = targets(expanded(cases), output, kind)

    def job(case: str) -> None:
        sheet = polygon.draw(case, **options)
        report(case, sheet.save(files[case], dpi=dpi), sheet.warnings)

    for_each(list(files), job)


@click.command()
@cases_argument
@json_option
@click.option("--steps", is_flag=True, help="Also print the method and the working.")
@all_option
@show_option
def solve(cases: Sequence[str], as_json: bool, steps: bool, everything: bool, show: Sequence[str]) -> None:
    """Print the answers, graphical and analytical."""
    from polygon.presenting.console import working_text

    def job(case: str) -> None:
        solution = polygon.solve(case, show=show, everything=everything)
        if as_json:
            say_json(solution.to_dict() | ({"method": solution.answers[0].method} if steps else {}))
            return
        say(f"{solution}\n")
        if steps:
            say(f"{working_text(solution.answers[0])}\n")

    for_each(expanded(cases), job)


@click.command()
@cases_argument
@output_option
@click.option(
    "--format", "kind", type=click.Choice(("csv", *FORMATS), case_sensitive=False), help="[default: csv and svg]"
)
@paper_option
@font_option
@click.option("--positions", type=int, default=360, show_default=True, help="Rows in the table.")
def sweep(cases: Sequence[str], output: str | None, kind: str | None, paper: str | None, positions: int) -> None:
    """Follow a mechanism through its cycle: a CSV table, and a sheet of paths and graphs."""
    files = targets(expanded(cases), output, kind, ("csv", *FORMATS), "-sweep")

    def job(case: str) -> None:
        swept, target = polygon.sweep(case, positions), files[case]
        both = kind is None and target != Path(output or ".")
        paths = [target.with_suffix(".csv"), target] if both else [target]
        changes = [change for path in paths for change in swept._files(path, paper)]
        report(case, write_files(changes, [Path(case)]), swept.warnings)

    for_each(list(files), job)


@click.command()
@click.argument("example", required=False)
@click.option("-o", "--output", metavar="FILE|DIR", help="Where to put the copy. [default: this folder]")
@click.option("--find", "words", metavar="WORDS", help="List only the cases that have these words, such as a kind.")
def new(example: str | None, output: str | None, words: str | None) -> None:
    """List the bundled cases, or copy one to start from."""
    if example is None:
        from polygon.presenting.catalogue import catalogue_text

        say(catalogue_text(words or ""))
        return
    source, target = polygon.example(example), Path(output or ".")
    if names_a_folder(output or "."):
        target /= source.name
    if os.path.exists(target):
        raise CaseError("this file exists already; name another with -o", file=str(target))
    write_files({target: source.read_bytes()})
    say(f"{target}\nEdit it, then run: polygon draw {target} -o sheet.pdf")


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), help="[default: 8642, or any that is free]")
@font_option
@click.option("--no-browser", is_flag=True, help="Print the address, but do not open it.")
def serve(port: int | None, no_browser: bool) -> None:
    """Open the studio: draw, measure, check and print in a browser."""
    from polygon.studio.server import listening

    with listening(port) as server:
        address = f"http://127.0.0.1:{server.port}/"
        say(f"The studio is at {address} (press Ctrl-C to stop)")
        if not no_browser:
            click.launch(address)
        server.serve_forever()


@click.command()
def schema() -> None:
    """Print the JSON Schema of case files, for editors."""
    click.echo(json.dumps(polygon.schema(), indent=1))
