"""Timings for the manual: python tests/benchmark.py [PART...]

The other packages are installed into a folder of their own, for the run alone.
"""

import compileall
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import polygon

PARTS = {}


def part(function):
    PARTS[function.__name__] = function
    return function


def timed(words, job):
    start = time.perf_counter()
    outcome = job()
    print(f"{words:<62}{time.perf_counter() - start:8.2f} s", flush=True)
    return outcome


def class_file(solutions, students):
    """A simulated class, a fifth of which makes a mistake."""
    chance, names = random.Random(1), ("X.mass", "X.angle", "Y.mass", "Y.angle")
    rows = ["student,variant," + ",".join(names)]
    for k in range(students):
        values = [solutions[k % len(solutions)][name].analytical + chance.gauss(0, 0.6) for name in names]
        values[chance.randrange(4)] += 180 * (chance.random() < 0.2)
        rows.append(f"s{k},{k % len(solutions) + 1}," + ",".join(f"{value:.1f}" for value in values))
    return "\n".join(rows).encode()


def median_time(job, runs):
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


@part
def rivals():
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([sys.executable, "-m", "venv", folder], check=True)
        python, script = f"{folder}/bin/python", Path(__file__).with_name("rivals.py")
        subprocess.run([python, "-m", "pip", "install", "-q", "mechanism", "pylinkage[svg]", "kinepy"], check=True)
        commands = {"polygon": [sys.executable, "-m", "polygon", "draw", polygon.example("four-bar-one-load"), "-o"]}
        commands |= {name: [python, script, name] for name in ("mechanism", "pylinkage")}
        compileall.compile_dir(Path(polygon.__file__).parent, quiet=1)  # as pip does for the others
        runs = {name: [] for name in commands}
        for _ in range(12):  # in turn, so that all share whatever else the machine is doing
            for name, command in commands.items():
                start = time.perf_counter()
                _, status, usage = os.wait4(
                    subprocess.Popen([*command, f"{folder}/out.svg"], stdout=subprocess.DEVNULL).pid, 0
                )
                assert status == 0
                runs[name].append((time.perf_counter() - start, usage.ru_maxrss / 1024))
        for name, (_, *kept) in runs.items():
            seconds, memory = map(statistics.median, zip(*kept, strict=True))
            print(f"{f'four-bar, whole process to SVG: {name}':<62}{seconds:8.3f} s {memory:5.0f} MiB")
        subprocess.run([python, script, "kinepy", f"{folder}/time"], check=True, stdout=subprocess.DEVNULL)
        print(f"{'3600 positions with forces: kinepy':<62}{float(Path(folder, 'time').read_text()):8.4f} s")
    case = polygon.load(polygon.example("four-bar-inertia"))
    print(f"{'3600 positions with forces: polygon':<62}{median_time(lambda: polygon.sweep(case, 3600), 11):8.4f} s")


def ladder(pairs):
    """A crank driving a row of rockers."""
    case = {"kind": "linkage", "units": {"length": "m"}, "frame": {"O0": [0, 0]}, "links": {"O0A0": 1}}
    for k in range(1, pairs + 1):
        case["frame"][f"O{k}"] = [2 * k, 0]
        case["links"] |= {f"A{k - 1}A{k}": 2.02, f"O{k}A{k}": 1 + 0.04 * k}
    return case | {"driver": {"link": "O0A0", "angle": 80, "speed": "5 rad/s"}}


@part
def growth():
    from rotors import as_case, balanced

    cases = {f"{n} masses": as_case(balanced(1, n), ["A.mass", "A.angle", "B.mass", "B.angle"]) for n in (4, 40)}
    for words, case in (cases | {f"{2 * n + 1} links": ladder(n) for n in (1, 15)}).items():
        print(f"{f'solve and draw: {words}':<62}{median_time(lambda case=case: polygon.draw(case).svg(), 7):8.3f} s")


@part
def inverse():
    """Each bundled case that has [given], and the heavier kinds with an input hidden."""
    hidden = {
        "four-bar-inertia": ("angle = 60", 'angle = "?"', '"AB.torque" = "greatest"'),
        "unknown-angles": ("mass = 10,", 'mass = "?",', '"C.angle" = 240'),
    }
    with tempfile.TemporaryDirectory() as folder:
        cases = {name: path for name, path in polygon.examples().items() if "[given]" in path.read_text("utf-8")}
        for name, (old, new, given) in hidden.items():
            text = polygon.example(name).read_text(encoding="utf-8")
            assert old in text
            cases[f"{name}, with one input hidden"] = path = Path(folder, f"{name}.toml")
            path.write_text(f"{text.replace(old, new, 1)}\n[given]\n{given}\n", encoding="utf-8")
        for name, path in cases.items():
            command = [sys.executable, "-m", "polygon", "solve", path]
            seconds = median_time(lambda command=command: subprocess.run(command, check=True, capture_output=True), 5)
            print(f"{f'solve, whole process: {name}':<62}{seconds:8.2f} s", flush=True)


@part
def exams():
    case = polygon.example("two-plane")
    exam = timed("exam: 100 variants with keys", lambda: polygon.exam(case, 100, workers=os.cpu_count()))
    manifest = json.loads(exam.files["manifest.json"])
    solutions = [polygon.solve(variant["questions"][0]["case"]) for variant in manifest["variants"]]
    for students in (1000, 10_000):
        data = class_file(solutions, students)
        timed(f"check: {students} students on 100 variants", lambda data=data: polygon.check(manifest, data).csv())
    timed("exam: 1000 variants with keys", lambda: polygon.exam(case, 1000, workers=os.cpu_count()))


@part
def studio():
    from browser import studio as running

    with running() as (browser, address):
        page = browser.new_page()
        page.goto(address)
        page.get_by_role("button", name="Four masses balanced in two planes").click()
        page.wait_for_timeout(5000)
        edit = """async (mass) => {
            const field = document.querySelector('[data-place="masses.a.mass"]'), start = performance.now();
            field.value = mass;
            field.dispatchEvent(new Event("input"));
            while (!document.querySelector(`[data-label="A (${mass} kg)"]`)) await new Promise(requestAnimationFrame);
            await new Promise(requestAnimationFrame);
            return performance.now() - start;
        }"""
        times = [page.evaluate(edit, mass) for mass in range(201, 222)]
        print(f"{'studio: from an edit to the new sheet, median of 21':<62}{statistics.median(times) / 1000:8.3f} s")


if __name__ == "__main__":
    for name in sys.argv[1:] or PARTS:
        PARTS[name]()
