"""Timings for the manual: python tests/benchmark.py [PART...]"""

import json
import os
import random
import statistics
import sys
import time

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
