"""Writing files so that nothing is lost. A set of files changes wholly or not at all."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from polygon.basics.errors import CaseError

# What each file is to hold, or None for one that is to go. Pairs may be made one at a time, to spare memory.
Change = tuple[Path, bytes | None]
Changes = Mapping[Path, bytes | None] | Iterable[Change]


MANIFEST, CLASS_FILE = "manifest.json", "class.csv"
EXAM_FILES = ("papers.pdf", "key.pdf", MANIFEST, CLASS_FILE)


def names_a_folder(path: str | os.PathLike[str]) -> bool:
    """One that exists, that ends in a slash, or whose name has no ending like a file's: ME3.1-feedback."""
    ending = Path(path).suffix.removeprefix(".")
    has_ending = ending.isalpha() and len(ending) <= 4
    return os.path.isdir(path) or os.fspath(path).endswith(("/", os.sep)) or not has_ending


def write_files(changes: Changes, inputs: Iterable[Path] = (), *, is_exam: bool = False) -> list[Path]:
    """Write every file in full beside its place, and only then move them all in. Returns those written."""
    sources = [source for source in inputs if os.path.exists(source)]
    drafts: dict[Path, Path | None] = {}
    earlier: dict[Path, Path] = {}
    changed: list[Path] = []
    path = Path()
    try:
        for path, data in changes.items() if isinstance(changes, Mapping) else changes:
            _refuse_unsafe(path, sources, drafts)
            if not is_exam:
                refuse_exam_file(path)
            drafts[path] = None
            if data is not None:
                path.parent.mkdir(parents=True, exist_ok=True)
                drafts[path] = draft = _beside(path)
                draft.write_bytes(data)
        for path in drafts:
            if len(drafts) > 1 and path.exists():
                earlier[path] = _beside(path)
                _copy(path, earlier[path])
        for path, ready in drafts.items():
            if ready:
                ready.replace(path)
            else:
                path.unlink(missing_ok=True)
            changed.append(path)
    except BaseException as error:  # Ctrl-C too
        _put_back(changed, earlier)
        if isinstance(error, OSError):
            raise cannot_write(error, str(path)) from None
        raise
    finally:
        for spare in (*drafts.values(), *earlier.values()):
            if spare:
                with suppress(OSError):
                    spare.unlink()
    return [path for path, draft in drafts.items() if draft]


def cannot_write(error: OSError, file: str = "") -> CaseError:
    mend = "close it if it is open, make room, or choose another name or folder"
    return CaseError(f"cannot be written ({error.strerror or error}); {mend}", file=file)


def refuse_exam_file(path: Path) -> None:
    """Only another exam may replace an exam's papers, key, manifest or class file."""
    if path.name.casefold() not in EXAM_FILES or not os.path.exists(path):
        return
    with suppress(OSError), path.with_name(MANIFEST).open("rb") as manifest:
        if re.search(rb'"kind":\s*"exam"', manifest.read(200)):
            raise CaseError("this is one of an exam's own files; choose another name for the output", file=str(path))


def _refuse_unsafe(path: Path, sources: Iterable[Path], others: Mapping[Path, object]) -> None:
    if path in others:
        raise CaseError("two outputs have this name; choose another for one of them", file=str(path))
    if not path.exists():
        return
    if not path.is_file():
        raise CaseError("this is not an ordinary file; choose another name", file=str(path))
    if any(path.samefile(source) for source in sources):
        raise CaseError("this is an input; choose another name for the output", file=str(path))


def _beside(path: Path) -> Path:
    return path.with_name(f".polygon-{os.getpid()}-{os.urandom(4).hex()}.part")


def _copy(path: Path, copy: Path) -> None:
    """The file itself stays where it is, so that no moment finds it missing."""
    try:
        os.link(path, copy)
    except OSError:  # memory sticks and shared folders have no links
        shutil.copy2(path, copy)


def _put_back(changed: Iterable[Path], earlier: dict[Path, Path]) -> None:
    for path in changed:
        with suppress(OSError):
            if path in earlier:
                earlier.pop(path).replace(path)  # if even this fails, the copy is left
            else:
                path.unlink()
