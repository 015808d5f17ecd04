"""The one sheet of a CSV or TSV file, in whatever code page it was saved."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from polygon.basics.errors import CaseError
from polygon.basics.notation import listing
from polygon.reading.cells import MAX_COLUMNS, MAX_ROWS, Cell, Worksheet
from polygon.reading.files import decode, printable, quoted, unicode_encoding

_GUESSES = {"cp1252": "Western European", "cp1250": "Central European"}
_USUAL_SIGNS = set("°±²³·µ×–—‘’“”…•€½¼¾\xa0")
_FENCE = re.compile(r" *(?:`{3,}|~{3,}) ?\w*[ ,;\t]*")
_SEPARATOR = re.compile(r"[,;\t|]")
_OTHERS = "cp1250, cp1251, cp1253, cp1254, cp1257, gbk or shift_jis"


def class_text(data: bytes, encoding: str | None) -> tuple[str, list[str]]:
    """The text, with a warning if its code page had to be guessed."""
    if encoding:
        return decode(data, _known(encoding)), []
    if unicode_encoding(data):
        return decode(data), []
    texts = {name: data.decode(name, "replace") for name in _GUESSES}
    guess = min(texts, key=lambda name: _oddness(texts[name]))
    if re.search(r"[^\x00-\x7f]{4}|\ufffd|[ÂÃ][\xa0-\xbf]", texts[guess]):
        decode(data, "latin-1")  # refuses what is not text at all
        raise CaseError(f"this is not UTF-8; save it as UTF-8, or name its code page with --encoding, as {_OTHERS}")
    text = decode(data, guess)
    word = next((word for word in re.findall(r"[^\W\d]+", text) if not word.isascii()), None)
    if word is None:
        return text, []
    return text, [
        f"The file is not UTF-8, and is read as {_GUESSES[guess]} ({guess}), which gives {quoted(word)}. "
        f"If that is wrong, name the code page with --encoding, as {_OTHERS}."
    ]


def unfenced(text: str, warnings: list[str]) -> str:
    """A table pasted from Markdown keeps its fence, and the prose round it. Emptying those lines keeps rows' numbers."""
    lines = text.split("\n")
    fences = [number for number, line in enumerate(lines) if _FENCE.fullmatch(line)]
    if not fences:
        return text
    kept = ["" if number in fences else line for number, line in enumerate(lines)]
    first, last = fences[0], fences[-1]
    if first < last and not any('"' in line for line in lines[:first]):  # or it may stand in a quoted comment
        separators = len(_SEPARATOR.findall(lines[first + 1]))
        outside = [number for number, line in enumerate(kept) if line.strip() and not first < number < last]
        prose = [number for number in outside if len(_SEPARATOR.findall(kept[number])) < separators]
        for number in prose:
            kept[number] = ""
        if prose:
            rows = listing(str(number + 1) for number in prose[:10])
            warnings.append(f"Passed over, as text outside the code fence: {'rows' if prose[1:] else 'row'} {rows}.")
    return "\n".join(kept)


def _known(encoding: str) -> str:
    try:
        b"a".decode(encoding, "ignore")
    except (LookupError, ValueError):
        raise CaseError(
            f"{quoted(encoding)} is not a code page; use one such as utf-8, {_OTHERS}", "encoding"
        ) from None
    return codecs.lookup(encoding).name


def _oddness(text: str) -> int:
    """Signs that names do not hold, such as the £ that Ł becomes in the wrong code page."""
    signs = sum(not (c.isascii() or c.isalpha() or c in _USUAL_SIGNS) for c in text)
    return signs + len(re.findall(r"[a-z][³¾±µ][a-z]", text))


def read_delimited(text: str, has_header: Callable[[Iterator[list[Cell]]], bool]) -> Worksheet:
    """Split by whichever separator gives a header."""
    try:
        for delimiter in ",;\t|":
            if has_header(_rows(text, delimiter)):
                rows = list(_rows(text, delimiter))
                _refuse_open_quote(rows, text, delimiter)
                if delimiter == ";":
                    return Worksheet(rows, comma_holds_for="sheet")
                return Worksheet(rows, comma_holds_for="row" if delimiter == "," else "column")
    except csv.Error:
        raise CaseError("a cell is far too long, or a quotation mark is not closed; save the file again") from None
    return Worksheet([])


def _rows(text: str, delimiter: str, strict: bool = False) -> Iterator[list[Cell]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t", strict=strict)
    for row in islice(reader, MAX_ROWS):
        yield [Cell(printable(cell)) for cell in row[: MAX_COLUMNS + 1]]


def _refuse_open_quote(rows: Sequence[Sequence[Cell]], text: str, delimiter: str) -> None:
    """A cell may hold line breaks, but not the rows that a stray quotation mark has swallowed."""
    for number, row in enumerate(rows, 1):
        if any("\n" in cell.text and delimiter in cell.text for cell in row):
            try:
                for _ in _rows(text, delimiter, strict=True):
                    pass
            except csv.Error:
                message = "a quotation mark is not closed, so rows run together; close it"
                raise CaseError(message, f"row {number}") from None
            return
