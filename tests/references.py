"""Holding results against independent values: to 0.3 %, or 0.1° for a direction."""

import tomllib

import pytest
from printed import apart

import polygon


def assert_results(answer, expected, *, calculated=()):
    for name, value in expected.items():
        result = answer[name]
        assert (result.graphical is None) == (name in calculated), name
        for found in (result.analytical,) if name in calculated else (result.analytical, result.graphical):
            if result.unit == "deg":
                assert apart(found, value) < 0.1, name
            else:
                assert found == pytest.approx(value, rel=3e-3, abs=1e-9), name


def bundled(name, **changes):
    """A bundled case as a dict, with some top-level keys replaced; None removes one."""
    case = tomllib.loads(polygon.example(name).read_text(encoding="utf-8")) | changes
    return {key: value for key, value in case.items() if value is not None}


def verdicts(name):
    return {reading.name: reading.verdict for reading in polygon.solve(polygon.example(name)).readings}
