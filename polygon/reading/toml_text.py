"""TOML as it comes out of a word processor, and its syntax errors in plain words."""

from __future__ import annotations

import re
import tomllib
from typing import Any

from polygon.basics.errors import CaseError
from polygon.reading.files import printable

MAX_NESTING = 12
MAX_LINE = 20_000

_PIECE = re.compile(
    r"""
      (?P<sound> "{3}(?:\\.|[^\\])*?"{3,5} | '{3}.*?'{3,5} | \#[^\n]*
               | "(?:\\[^\n]|[^"\\\n])*"(?=\s*(?:[,}\]=.\#\n]|\Z)) | '[^'\n]*' )
    | [“”„]{3}(?P<long>.*?)[“”]{3}
    | [“”„"](?P<double>[^"\n]*?)[“”"](?=\s*(?:[,}\]=.\#\n]|\Z))
    | [‘’](?P<single>[^‘’"\n]*)[‘’]
    | (?P<minus>[−–])
    | (?P<space>[\u00a0\u2009\u202f\u3000])
    | (?P<open>[\[{]) | (?P<close>[\]}])
    """,
    re.VERBOSE | re.DOTALL,
)

# What the line looks like with its quoted text emptied, and the mend.
_MENDS = (
    (r"=\s*\?", 'put the question mark in quotes: "?"'),
    (r"=\s*-?\d+,\d", 'write a decimal point, or put the number in quotes: "0,25 m"'),
    (r"=\s*-?\.\d|=\s*-?\d+\.(?!\d)|=\s*-?0\d", "write the number in full, as 0.5, 5.0 or 5"),
    (r"[\d\"]\s+\w+\s*=", "put a comma between the entries"),
    (r"=\s*-?[\d.]+\s*(?![eE][-+\d])[^\s\d.,}\]#]", 'put a number and its unit in quotes: "80 mm"'),
    (r"=\s*(?!true|false)[^\W\d]", 'put words in quotes: "upper"'),
    (r"^\s*\w+'+\w*\s*=", 'put a name with a prime in quotes: "B\'" = ...'),
    (r",\s*}", "remove the comma before }"),
    (r"{[^}]*$", "close the { with } on the same line"),
    (r"^[^=\[]*$", "write key = value, or begin the line with # to make it a comment"),
)


def parse_toml(text: str) -> dict[str, Any]:
    for number, line in enumerate(text.split("\n"), 1):
        if len(line) > MAX_LINE:
            raise CaseError(f"a line may hold {MAX_LINE} characters at most; break it up", f"line {number}")
    text = _straightened(text)
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise _explained(str(error), text.split("\n")) from None
    except ValueError:
        raise CaseError("a number has thousands of digits; shorten it") from None


def _straightened(text: str) -> str:
    """Mend curly quotes, minus signs and hard spaces outside the strings that are sound already."""
    depth = 0

    def mend(piece: re.Match[str]) -> str:
        nonlocal depth
        kind = piece.lastgroup or ""
        depth += {"open": 1, "close": -1}.get(kind, 0)
        if depth > MAX_NESTING:
            line = text.count("\n", 0, piece.start()) + 1
            raise CaseError(f"brackets nest more than {MAX_NESTING} deep; close some", f"line {line}")
        if quote := {"long": '"""', "double": '"', "single": '"'}.get(kind):
            return quote + piece[kind] + quote
        return {"minus": "-", "space": " "}.get(kind, piece[0])

    return _PIECE.sub(mend, text)


def _explained(complaint: str, lines: list[str]) -> CaseError:
    found = re.search(r"line (\d+)", complaint)
    number = int(found[1]) if found else len(lines)
    line = printable(lines[number - 1])[:200]
    bare = re.sub(r'"[^"]*"', '""', line).split("#")[0]
    if re.fullmatch(r"\[\s*(loads|parts|motions)\s*\]", line, re.IGNORECASE):
        mend = f"each of several needs double brackets: [{line}]"
    elif re.search("overwrite|twice|Duplicate|redefine|immutable", complaint):
        mend = 'this key is given twice; remove one (and put a name with dots in quotes: "X.mass")'
    elif "'\\'" in complaint:
        mend = "write a backslash twice, or leave it out"
    elif bare.count('"') % 2 or "Unterminated" in complaint:
        mend = "a quotation mark is not closed"
    else:
        otherwise = "this is not valid TOML; check its quotes, commas and brackets"
        mend = next((mend for look, mend in _MENDS if line and re.search(look, bare)), otherwise)
    return CaseError(f"{mend} (the line reads: {line[:90]})" if line else mend, f"line {number}")
