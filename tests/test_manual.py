"""The manual's examples run, and its links lead somewhere."""

import re
import shlex
import shutil
import tomllib
from pathlib import Path

import pytest
from references import bundled

import polygon
from polygon.topics import KINDS, topic_for

ROOT = Path(__file__).parent.parent
PAGES = {path.name: path for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]}
# A piece of a case is tried within the bundled case that it was written for.
HOSTS = {"linkage-forces.md": "four-bar-one-load"}


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", PAGES[page].read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize("page", PAGES)
def test_cases_and_python(page, run):
    for text in blocks(page, "toml"):
        case = tomllib.loads(text)
        assert len(polygon.draw(case if "kind" in case else bundled(HOSTS.get(page, "two-plane"), **case))) > 0
    for code in blocks(page, "python"):
        exec(code, {})


def test_the_tutorial_from_start_to_finish(run):
    (case,) = blocks("tutorial.md", "toml")
    (readings,) = blocks("tutorial.md", "csv")
    Path("disc.toml").write_text(case, encoding="utf-8")
    Path("readings.csv").write_text(readings, encoding="utf-8")
    shown = "".join(blocks("tutorial.md", "text"))
    printed = "".join(
        run(*shlex.split(line)[1:]).output for block in blocks("tutorial.md", "sh") for line in block.splitlines()
    )
    assert "polygon:" not in printed
    assert all(line in printed for line in shown.splitlines())
    assert {"disc.pdf", "steps.pdf", "exam", "marks.xlsx"} <= {path.name for path in Path().iterdir()}


@pytest.mark.parametrize("page", ["marking.md", "exams.md"])
def test_commands(page, run):
    for name in ("two-plane", "four-bar-accelerating"):
        shutil.copy(polygon.example(name), ".")
    Path("class.csv").write_text(blocks("marking.md", "text")[0])
    for line in "".join(blocks(page, "sh")).splitlines():
        if "exam/class.csv" in line:
            with Path("exam/class.csv").open("a") as rows:
                rows.write("S1,1,300\n")
        assert run(*shlex.split(line.replace("--variants 60", "--variants 12"))[1:]).exit_code in (0, 1), line


@pytest.mark.parametrize("page", PAGES)
def test_links(page):
    for target in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"#]+)', PAGES[page].read_text(encoding="utf-8")):
        assert (PAGES[page].parent / target).exists(), target


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_is_in_the_manual(kind):
    manual = " ".join(path.read_text(encoding="utf-8") for path in PAGES.values())
    topic = topic_for(kind)
    keys = [*topic.keys, *(key for form in topic.forms for key in form.takes if "/" not in key)]
    assert [key for key in keys if not re.search(rf"\b{key}\b", manual)] == []
