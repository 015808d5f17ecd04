"""The two ways in which a run can fail."""

from __future__ import annotations

from collections.abc import Sequence

from polygon.basics.notation import listing, plain


class PolygonError(Exception):
    """A failure that reads as one message: the file, the place in it, and what to do."""

    def __init__(self, message: str, place: str = "", file: str = "") -> None:
        super().__init__(message, place, file)
        self.message = plain(message)
        self.place = place
        self.file = file

    def __str__(self) -> str:
        return ": ".join(part for part in (self.file, self.place, self.message) if part)


class CaseError(PolygonError):
    """The input is bad, or the problem it states has no answer."""


class UnknownError(CaseError):
    """A "?" stands where the kind itself needs a value."""


class DoubledError(CaseError):
    """One datum is given in two ways, at these paths."""

    def __init__(self, paths: Sequence[str], place: str = "") -> None:
        keys = listing(path.rpartition(".")[2] for path in paths)
        super().__init__(f"{keys} say the same thing; keep one", place or paths[1])
        self.paths = list(paths)
        self.args = (self.paths, place)  # so that it can pass between processes


class CannotCloseError(CaseError):
    """This way of going on leads to no closed polygon."""


class NoRouteError(Exception):
    """Too many unknowns are left for any polygon to be closed."""


class DisagreementError(PolygonError):
    """The construction and the equations gave different answers."""


class located:  # named as it is used; a class, because a generator is slow for something entered at every key
    """Give an error raised inside the place and file that it does not name itself."""

    def __init__(self, place: str = "", file: str = "") -> None:
        self.place, self.file = place, file

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, PolygonError):
            error.place = error.place or self.place
            error.file = error.file or self.file
