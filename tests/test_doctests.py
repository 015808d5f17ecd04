"""The examples in the docstrings."""

import doctest
import importlib
from pathlib import Path

import pytest

import polygon

ROOT = Path(polygon.__file__).parent.parent
SOURCES = [path for path in sorted((ROOT / "polygon").rglob("*.py")) if ">>> " in path.read_text(encoding="utf-8")]


@pytest.mark.parametrize("name", [".".join(path.relative_to(ROOT).with_suffix("").parts) for path in SOURCES])
def test_a_docstring_is_true(name):
    failed, tried = doctest.testmod(importlib.import_module(name))
    assert tried and not failed
