"""Putting off imports that a library makes at start-up for functions that we never call."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module
from types import ModuleType
from typing import Any


class _StandIn(ModuleType):
    def __getattr__(self, function: str) -> Callable[..., Any]:
        if function.startswith("__"):
            raise AttributeError(function)

        def call(*arguments: Any, **options: Any) -> Any:
            return getattr(import_module(self.__name__), function)(*arguments, **options)

        return call


@contextmanager
def deferred(*modules: str) -> Iterator[None]:
    """Within this, `from module import function` gives a function that loads its module when it is first called.

    >>> with deferred("colorsys"):
    ...     from colorsys import rgb_to_hsv
    >>> rgb_to_hsv(0.0, 0.0, 0.5)[2]
    0.5
    """
    unloaded = [name for name in modules if name not in sys.modules]
    for name in unloaded:
        sys.modules[name] = _StandIn(name)
    try:
        yield
    finally:
        for name in unloaded:
            del sys.modules[name]
