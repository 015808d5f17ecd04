"""Text from a file, however it was saved."""

from __future__ import annotations

import codecs
import re
import unicodedata
from pathlib import Path

from polygon.basics.errors import CaseError

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# What other code pages, and damaged UTF-8, look like when they are read as Windows-1252.
_NOT_WESTERN = re.compile("[ÂÃ][\xa0-\xbf]|â€|[\xa1-\xffŠšŒœŽžŸƒ]{4}")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u200b\ufeff\ud800-\udfff\ufffe\uffff]")


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if path.is_dir():
            raise CaseError("this is a folder; name a file in it")
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except FileNotFoundError:
        raise CaseError("there is no such file; check the name and the folder") from None
    except OSError as error:
        raise CaseError(f"cannot be read ({error.strerror}); check the name and its permissions") from None
    if len(data) > limit:
        raise CaseError(f"the file is larger than the limit of {limit // 1024} kB; is it the right one?")
    return data


def unicode_encoding(data: bytes) -> str | None:
    """Which encoding of Unicode the bytes are in, if any."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data.count(0) > len(data) / 4:
        return "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return None
    return "utf-8"


def decode(data: bytes, encoding: str | None = None) -> str:
    """Text with plain line ends: from the encoding named, or else from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    not_text = CaseError("this is not a plain text file; save it as plain text (UTF-8)")
    used = encoding or unicode_encoding(data) or "cp1252"
    try:
        text = data.decode(used)
    except UnicodeError:
        if encoding:
            raise CaseError(f"this is not in {encoding}; name another code page, or save it as UTF-8") from None
        raise not_text from None
    if "\x00" in text or text.startswith(("PK\x03", "%PDF", "{\\rtf")):
        raise not_text
    if not encoding and used == "cp1252" and (garbled := _NOT_WESTERN.search(text)):
        line = text.count("\n", 0, garbled.start()) + 1
        raise CaseError("this is neither UTF-8 nor Windows-1252; save the file as UTF-8", f"line {line}")
    return re.sub("\r*\n|\r", "\n", text).replace("\ufeff", "").rstrip("\x1a")


def printable(text: str) -> str:
    """The text without control characters, which neither SVG nor a terminal may be handed."""
    return unicodedata.normalize("NFC", _UNPRINTABLE.sub("", text)).strip()


def quoted(value: object) -> str:
    """A user's value as a message repeats it: short and on one line."""
    text = " ".join(printable(str(value)).split())
    return f'"{text if len(text) <= 60 else text[:57] + "..."}"'
