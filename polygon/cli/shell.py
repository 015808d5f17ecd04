"""What the commands share: messages, exit codes, and going on after a bad case."""

from __future__ import annotations

import glob
import json
import os
import re
import sys
import unicodedata
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import click

from polygon.basics.errors import CaseError, DisagreementError, PolygonError

WRONG_READING, BAD_INPUT, DISAGREEMENT, INTERRUPTED = 1, 2, 3, 130

_NARROW = {
    "−": "-",
    "±": "+-",
    "°": " deg",
    "·": " ",
    "×": "x",
    "—": "-",
    "′": "'",
    "→": "->",
    "÷": "/",
    "⁻": "^-",
    "²": "^2",
    "³": "^3",
    "⁴": "^4",
    "√": "sqrt ",
    "∠": "angle ",
}


def say(text: str, err: bool = False) -> None:
    """Print, spelling out whatever a narrow console cannot show."""
    encoding = getattr(sys.stderr if err else sys.stdout, "encoding", None) or "ascii"

    def narrowed(character: str) -> str:
        for spelling in (character, _NARROW.get(character), unicodedata.normalize("NFKD", character)[0]):
            if spelling and spelling.encode(encoding, "ignore"):
                return spelling
        if greek := re.fullmatch(r"GREEK \w+ LETTER (\w+)", unicodedata.name(character, "")):
            return greek[1].capitalize() if character.isupper() else greek[1].lower()
        return "?"

    click.echo("".join(c if c.isascii() else narrowed(c) for c in text.replace("\u00a0", " ")), err=err)


def say_json(data: dict[str, Any]) -> None:
    click.echo(json.dumps(data, allow_nan=False))


def complain(error: PolygonError) -> int:
    say(f"polygon: {error}", err=True)
    return DISAGREEMENT if isinstance(error, DisagreementError) else BAD_INPUT


def expanded(paths: Sequence[str]) -> list[str]:
    """Windows shells hand over wildcards as they are."""
    return [found for path in paths for found in (not os.path.exists(path) and sorted(glob.glob(path))) or [path]]


def for_each(paths: Sequence[str], job: Callable[[str], int | None]) -> None:
    """Do every case, and leave with the gravest exit code."""
    worst = 0
    for path in paths:
        try:
            worst = max(worst, job(path) or 0)
        except PolygonError as error:
            worst = max(worst, complain(error))
    sys.exit(worst)


def _give_up_on_output() -> None:
    """Python would try again to write what is waiting as it leaves, and complain again."""
    with suppress(OSError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


class Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)

    def main(self, *args: Any, **options: Any) -> Any:
        """What the machine itself refuses is also said in one line."""
        try:
            return super().main(*args, **options)
        except MemoryError:
            sys.exit(complain(CaseError("there is not enough memory for this; do it in smaller parts")))
        except OSError as error:
            if not error.filename:
                _give_up_on_output()
            message = f"cannot be used ({error.strerror or error}); make room, or choose another name"
            sys.exit(complain(CaseError(message, file=str(error.filename or "standard output")[:300])))

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except PolygonError as error:
            sys.exit(complain(error))
        except KeyboardInterrupt:
            say("polygon: interrupted; files already written are whole", err=True)
            sys.exit(INTERRUPTED)
