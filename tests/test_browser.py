"""The studio in a real browser."""

import io
import os
import re
import tomllib
import zipfile
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pytest
from browser import chromium, studio
from PIL import Image
from printed import apart, numbers, pages

import polygon

if not (chromium() and find_spec("playwright")) and not os.environ.get("POLYGON_NEEDS_BROWSER"):
    pytest.skip("the studio's browser tests need Chromium and pip install '.[browser]'", allow_module_level=True)

from playwright.sync_api import expect

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def running():
    with studio() as started:
        yield started


@pytest.fixture
def page(running):
    browser, address = running
    context, troubles = browser.new_context(viewport={"width": 1400, "height": 1500}), []
    page = context.new_page()
    page.on("pageerror", lambda error: troubles.append(error))
    page.on("request", lambda request: request.url.startswith((address, "blob:")) or troubles.append(request.url))
    page.goto(address)
    yield page
    context.close()
    assert troubles == []


def first_page(archive):
    with zipfile.ZipFile(io.BytesIO(archive)) as pages:
        return pages.read(pages.namelist()[0])


def label(page, text):
    return page.locator(f'#pages [data-label="{text}"]').first


def start(page, title="Four masses balanced in two planes"):
    page.get_by_role("button", name=title, exact=True).click()
    expect(label(page, title)).to_be_attached()


def downloaded(page, name):
    with page.expect_download() as waiting:
        page.get_by_role("button", name=name, exact=True).click()
    return Path(waiting.value.path()).read_bytes()


def test_edit_error_reload_and_save(page):
    start(page)
    for name in "XY":
        page.get_by_label(f"masses.{name}.radius", exact=True).fill("200")
    expect(label(page, "176.49 kg")).to_be_attached()
    field = page.get_by_label("masses.B.radius", exact=True)
    field.fill("70 kg")
    expect(field).to_have_attribute("aria-invalid", "true")
    expect(page.locator("#form .error")).to_contain_text("a length is needed")
    expect(label(page, "176.49 kg")).to_be_attached()
    field.fill("7 cm")
    page.get_by_label("title", exact=True).fill("<img src=x onerror=alert(1)>")
    expect(label(page, "<img src=x onerror=alert(1)>")).to_be_attached()
    page.reload()
    expect(label(page, "176.49 kg")).to_be_attached()
    saved = tomllib.loads(downloaded(page, "Save the case").decode())
    assert (list(saved["masses"]), saved["masses"]["B"]["radius"]) == (list("AXBCYD"), "7 cm")
    page.get_by_role("tab", name="TOML").click()
    page.locator("#text").fill('kind = "balance"\nspeed = 5 rpm')
    expect(page.locator("#case-error")).to_contain_text("line 2: put a number and its unit in quotes")


def test_rows_are_added_and_steps_are_told_by_keyboard(page):
    start(page, "Four masses balanced in one plane")
    page.get_by_label("Add a row to masses").press("Enter")
    for value in ("10", "100", "90"):
        page.keyboard.press("Tab")
        page.keyboard.type(value)
    expect(label(page, "E (1)")).to_be_attached()
    page.get_by_label("Next step").press("Enter")
    expect(page.locator("#words")).to_contain_text("Step 1 of 7. Tabulate the masses")
    page.keyboard.press("Enter")
    expect(page.locator("#words")).to_contain_text("From o draw oa for A")
    page.keyboard.press("Enter")
    expect(page.locator('#pages [data-diagram="force-polygon"] [data-vector]')).to_have_count(2)


def test_the_ruler_snaps_and_readings_are_checked(page):
    start(page)
    page.get_by_role("button", name="Ruler and protractor").click()
    for end in (1, 2):
        x, y = page.locator('[data-diagram="force-polygon"] [data-vector="X"]').evaluate(
            f"l => {{ const p = new DOMPoint(l.x{end}.baseVal.value, l.y{end}.baseVal.value).matrixTransform(l.getScreenCTM());"
            " return [p.x, p.y]; }"
        )
        page.mouse.click(x + 3, y - 2)
    expect(page.locator("#measurement")).to_contain_text(re.compile(r"35\.3 kg·m; .* at 213\.4°"))
    page.get_by_role("tab", name="Check").click()
    page.get_by_role("textbox", name="Mass of X").fill("355")
    page.get_by_role("textbox", name="Angle of X").fill("33")
    page.keyboard.press("Enter")
    expect(page.locator("#verdicts")).to_contain_text(re.compile("agrees.*wrong.*resultant was taken"))
    assert downloaded(page, "PDF").startswith(b"%PDF")
    assert first_page(downloaded(page, "PNG")).startswith(b"\x89PNG")
    assert b'data-vector="X"' in first_page(downloaded(page, "SVG"))


def test_the_crank_turns_at_a_fixed_scale(page):
    start(page, "Velocities in a four-bar chain")
    scales = set()
    for angle in (100, 170, 290):
        page.locator("#crank").fill(str(angle))
        expect(label(page, f"{angle}°")).to_be_attached()
        scales.add(tuple(page.locator("#pages [data-diagram]").evaluate_all("all => all.map(g => g.dataset.scale)")))
    assert len(scales) == 1


def test_an_exam_is_made_and_a_class_is_marked(page):
    start(page)
    page.get_by_role("tab", name="Exam").click()
    page.get_by_label("Variants").fill("2")
    manifest = zipfile.ZipFile(io.BytesIO(downloaded(page, "Download papers and key"))).read("manifest.json")
    for name, data in (("Manifest", manifest), ("Class file", b"student;variant;X.mass\nS1;2;1,5\n")):
        page.get_by_label(name).set_input_files({"name": "file", "mimeType": "text/plain", "buffer": data})
    page.get_by_role("button", name="Mark", exact=True).click()
    assert b"S1,2,0,4,wrong" in downloaded(page, "Download marks.csv")


def tilted(picture):
    """A simulated photograph from 35° off the vertical, and where it puts a point of the paper."""
    tilt, spin = np.radians(35), np.radians(8)
    turn = np.array([[np.cos(spin), -np.sin(spin), 0], [np.sin(spin), np.cos(spin), 0], [0, 0, 1]])
    pose = (
        np.array([[1, 0, 0], [0, np.cos(tilt), 0], [0, -np.sin(tilt), 450]])
        @ turn
        @ [[1, 0, -105], [0, 1, -148.5], [0, 0, 1]]
    )
    camera = np.array([[2300, 0, 800], [0, 2300, 800], [0, 0, 1]]) @ pose
    back = np.diag([picture.width / 210, picture.width / 210, 1]) @ np.linalg.inv(camera)
    photo, output = (
        picture.transform((1600, 1700), Image.Transform.PERSPECTIVE, (back / back[2, 2]).ravel()[:8]),
        io.BytesIO(),
    )
    photo.save(output, "jpeg")
    return output.getvalue(), lambda x, y: (camera @ [x, y, 1])[:2] / (camera @ [x, y, 1])[2]


def test_a_vector_is_recovered_from_a_tilted_photograph(page):
    sheet = polygon.draw(polygon.example("two-plane"), mode="overlay")
    number, printed = next(
        (k, p) for k, p in enumerate(pages(sheet), 1) if p.root.find(".//*[@data-vector='X']") is not None
    )
    photo, seen = tilted(Image.open(io.BytesIO(sheet.png(number))))
    corners = [numbers(g.get("data-corner")) for g in printed.root.findall(".//*[@data-corner]")]
    line, scale = printed.diagram("force-polygon").find("*[@data-vector='X']"), printed.scale("force-polygon")
    start(page)
    page.get_by_role("tab", name="Hand drawing").click()
    page.get_by_label("Scan or photo").set_input_files({"name": "p.jpg", "mimeType": "image/jpeg", "buffer": photo})
    expect(page.locator("#photo-prompt")).to_contain_text("top left")
    box = page.locator("#photo").bounding_box()
    for point in [*(corners[k] for k in (0, 2, 3, 1)), *([float(line.get(f"{a}{k}")) for a in "xy"] for k in (1, 2))]:
        x, y = seen(*point) * box["width"] / 1600
        page.mouse.click(round(box["x"] + x), round(box["y"] + y))
    length, angle = numbers(page.locator("#photo-prompt").inner_text())
    assert abs(length - 35.297 / scale) < 0.5 and apart(angle, 213.37) < 0.5
    page.get_by_label("The vector gives").select_option("X.mass")
    expect(page.get_by_label("Drawn to the scale")).to_have_value(re.compile("kg·m$"))
    page.get_by_label("Drawn to the scale").fill(f"1 cm = {10 * scale} kg m")
    page.get_by_role("button", name="Check this vector").click()
    expect(page.locator("#photo-verdicts .agrees")).to_have_count(2)


def test_an_unknown_and_its_parts_are_edited_in_the_form(page):
    start(page, "A body on two slopes")
    expect(label(page, "Part (b)")).to_be_attached()
    # With 1800 N on the steeper slope, the two equations of the efforts give a load of 5957.2 N.
    page.locator('[data-place="then[1].given.effort_up"]').fill("1800 N")
    expect(label(page, "5957.2 N")).to_be_attached()
    page.get_by_role("button", name="Add to then").click()
    expect(page.locator("#form .error")).to_contain_text("say what changes")
    page.get_by_role("button", name="Remove then[2]").click()
    expect(page.locator("#form .error")).to_have_count(0)
