"""Writing files so that nothing is lost."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from polygon.basics.errors import CaseError


def write_files(contents: Mapping[Path, bytes], inputs: Iterable[Path] = ()) -> list[Path]:
    """Write every file in full beside its place, and only then move them all in."""
    sources = [source for source in inputs if source.exists()]
    drafts: dict[Path, Path] = {}
    path = Path()
    try:
        for path, data in contents.items():
            if path.exists() and not path.is_file():
                raise CaseError("this is not an ordinary file; choose another name", file=str(path))
            if path.exists() and any(path.samefile(source) for source in sources):
                raise CaseError("this is an input; choose another name for the output", file=str(path))
            path.parent.mkdir(parents=True, exist_ok=True)
            drafts[path] = path.with_name(f".polygon-{os.getpid()}-{os.urandom(4).hex()}.part")
            drafts[path].write_bytes(data)
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        raise CaseError(
            f"cannot be written ({error.strerror}); close it if it is open, or choose another folder",
            file=str(path),
        ) from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
    return list(contents)
