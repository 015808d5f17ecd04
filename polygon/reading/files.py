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


def decode(data: bytes) -> str:
    """Text with plain line ends, from UTF-8, UTF-16, UTF-32 or Windows-1252."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and data.count(0) > len(data) / 4:
        encodings = ["utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\x00" not in text and not text.startswith(("PK\x03", "%PDF", "{\\rtf")):
            if encoding == "cp1252" and (garbled := _NOT_WESTERN.search(text)):
                line = text.count("\n", 0, garbled.start()) + 1
                raise CaseError("this is neither UTF-8 nor Windows-1252; save the file as UTF-8", f"line {line}")
            return re.sub("\r*\n|\r", "\n", text).replace("\ufeff", "").rstrip("\x1a")
    raise CaseError("this is not a plain text file; save it as plain text (UTF-8)")


def printable(text: str) -> str:
    """The text without control characters, which neither SVG nor a terminal may be handed."""
    return unicodedata.normalize("NFC", _UNPRINTABLE.sub("", text)).strip()


def quoted(value: object) -> str:
    """A user's value as a message repeats it: short and on one line."""
    text = " ".join(printable(str(value)).split())
    return f'"{text if len(text) <= 60 else text[:57] + "..."}"'
