"""Whatever is typed, the outcome is an answer or one clear message."""

import copy
import json
import os
import random
import signal
import time
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from processes import command
from references import bundled

import polygon
from polygon.reading.quantities import Units
from polygon.reading.units import DIMENSIONS

TWO_PLANE = polygon.example("two-plane")
ODD = [
    0,
    -1,
    1e300,
    1e-300,
    float("nan"),
    float("inf"),
    "?",
    "",
    "A",
    True,
    [],
    {},
    [1, [2]],
    {"a": 1},
    "1e11",
    "0 m",
    "A + 1",
]
FACTORS = [0, -1, 1e-9, 1e-4, 0.1, 0.5, 0.9, 1.1, 2, 3, 10, 1e4, 1e8]


def leaves(holder):
    for key in list(holder) if isinstance(holder, dict) else range(len(holder)):
        yield holder, key
        if isinstance(holder[key], dict | list):
            yield from leaves(holder[key])


def spoiled(name, seed):
    chance, case = random.Random(f"{name} {seed}"), bundled(name, statement=None, title=None, vary=None)
    for _ in range(chance.choice([1, 1, 2, 3])):
        holder, key = chance.choice(list(leaves(case)) or [({0: 0}, 0)])
        value, roll = holder[key], chance.random()
        number, _, unit = str(value).partition(" ")
        if roll < 0.1:
            del holder[key]
        elif roll < 0.25:
            holder[key] = copy.deepcopy(chance.choice(ODD))
        else:
            with suppress(ValueError):
                scaled = float(number) * chance.choice(FACTORS)
                holder[key] = f"{scaled} {unit}" if isinstance(value, str) else scaled
    return case


def try_case(case, seed):
    with suppress(polygon.CaseError):
        solution = polygon.solve(case)
        json.dumps(solution.to_dict(), allow_nan=False)
        for name in list(solution.answers[0].results)[:1]:  # there is none if it asks only for words
            str(polygon.check(solution, {name: f"12345 {solution[name].unit}".removesuffix(" 1")}))
        if seed % 3 == 0:
            polygon.draw(solution, mode="question" if seed % 2 else "solution").svg()
        if seed % 5 == 0:
            polygon.sweep(case, 24).sheet()


@pytest.mark.parametrize("name", polygon.examples())
def test_spoiled_cases(name):
    for seed in range(8):
        try_case(spoiled(name, seed), seed)


@pytest.mark.parametrize(
    ("name", "table", "change"),
    [
        ("riveting-machine", "press", {"time": "0.0001 s"}),
        ("tuned-absorber", "forcing", {"frequency": "5e9 rad/s"}),
        ("beam-reactions", "forces", {"Roller": {"force": "?", "angle": 9e-8, "at": [8, 0]}}),
    ],
)
def test_absurd_sizes_are_the_cases_fault(name, table, change):
    case = bundled(name)
    with pytest.raises(polygon.CaseError, match="check"):
        polygon.solve(case | {table: case[table] | change})


@settings(max_examples=300)
@given(st.text("0123456789.,-−+/eE×^°' kgmNscw?²", max_size=14), st.sampled_from(list(DIMENSIONS.values())))
def test_any_text_as_a_quantity(text, dimension):
    with suppress(polygon.CaseError):
        assert abs(Units().read(text, dimension)) <= 1e12


def garbled(data, seed):
    chance, data = random.Random(seed), bytearray(data)
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(data))
        data[at : at + chance.randint(0, 3)] = bytes(
            chance.choices(b"\"'[]{}=,;.\n\t\\#?0-e\x00\x93\xff", k=chance.randint(0, 3))
        )
    return bytes(data)


def test_garbled_case_files():
    for seed in range(400):
        with suppress(polygon.CaseError):
            assert polygon.loads(garbled(TWO_PLANE.read_bytes(), seed)).kind == "balance"


def test_garbled_class_files():
    solution = polygon.solve(TWO_PLANE)
    for seed in range(400):
        with suppress(polygon.CaseError):
            marking = polygon.check(
                solution, garbled(b"student,X.mass (kg),X.angle,scale space\nA,352.5,213,1:4\nB,35,33 cw,\n", seed)
            )
            assert json.dumps(marking.to_dict(), allow_nan=False) and marking.csv() and str(marking)


def test_the_limits_hold_under_a_memory_and_time_cap(tmp_path):
    def rotor(count):
        rows = "".join(
            f'm{k} = {{ mr = "{1 + k % 7} kg m", angle = {37 * k}, plane = "{k} m" }}\n' for k in range(count)
        )
        return f'kind = "balance"\n[masses]\n{rows}'

    files = {
        "largest": rotor(40),
        "many": rotor(4000),
        "deep": "a = " + "[\n" * 100_000,
        "dotted": "a" + ".a" * 9000 + " = 1",
        "quotes": ("a = “" * 3000 + "\n") * 10,
        "digits": 'kind = "gear"\ntype = "spur"\ntangential = "' + "1 " * 9000 + '"',
    }
    for name, text in files.items():
        (tmp_path / f"{name}.toml").write_text(text, encoding="utf-8")
    limits = [("RLIMIT_DATA", 2**30), ("RLIMIT_CPU", 30)]
    _, errors = (process := command("draw", *tmp_path.glob("*.toml"), "-o", tmp_path, limits=limits)).communicate()
    assert (process.returncode, len(errors.splitlines())) == (2, len(files) - 1), errors
    assert (tmp_path / "largest.svg").exists()


def test_a_full_disk_leaves_the_earlier_file(tmp_path):
    (tmp_path / "sheet.svg").write_text("earlier")
    _, errors = (
        process := command("draw", TWO_PLANE, "-o", tmp_path / "sheet.svg", limits=[("RLIMIT_FSIZE", 20_000)])
    ).communicate()
    assert process.returncode == 2 and "cannot be written" in errors
    assert (os.listdir(tmp_path), (tmp_path / "sheet.svg").read_text()) == (["sheet.svg"], "earlier")


def test_a_read_only_folder(run, monkeypatch):
    def denied(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(Path, "write_bytes", denied)  # the tests may run as root, whom no folder refuses
    assert "cannot be written (Permission denied)" in run("draw", TWO_PLANE).stderr


def test_an_interrupted_exam_leaves_the_earlier_one(tmp_path):
    (tmp_path / "papers.pdf").write_text("earlier")
    process = command("exam", TWO_PLANE, "--variants", 2000, "-o", tmp_path, "--force", start_new_session=True)
    time.sleep(4)
    os.killpg(process.pid, signal.SIGINT)
    _, errors = process.communicate(timeout=120)
    assert process.returncode == 130 and "Traceback" not in errors
    assert (os.listdir(tmp_path), (tmp_path / "papers.pdf").read_text()) == (["papers.pdf"], "earlier")
