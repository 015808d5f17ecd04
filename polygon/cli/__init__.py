"""The `polygon` command: a thin shell over the public API."""

from __future__ import annotations

import atexit
import gc
import os

import click

import polygon
from polygon.cli.cases import draw, new, schema, serve, solve, sweep
from polygon.cli.shell import Commands
from polygon.cli.teaching import check, exam


@click.group(cls=Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(polygon.__version__, prog_name="polygon")
def main() -> None:
    """Draw the graphical methods of Theory of Machines to true scale, and check them analytically.

    \b
    To begin:
      polygon new two-plane
      polygon draw two-plane.toml -o sheet.pdf
    """


for command in (draw, solve, check, exam, sweep, new, serve, schema):
    main.add_command(command)


def run() -> None:
    """The installed command. Start-up is most of a run, so it is trimmed here and not for programs that import us."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are tiny
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    main(prog_name="polygon")
