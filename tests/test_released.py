"""What has been released keeps working. The files in released/ were written by release 0.1.0, and are never remade."""

import inspect
import json
from pathlib import Path

import pytest
from printed import apart

import polygon
from polygon.cli import main
from polygon.studio.server import create_app

FOLDER = Path(__file__).parent / "released"


def released(name):
    return json.loads((FOLDER / name).read_text(encoding="utf-8"))


CASES, SURFACE = released("cases.json"), released("surface.json")
# Released results that were wrong, each with the factor that puts it right.
CORRECTED = {("engine", "inertia_torque"): -1}


@pytest.mark.parametrize("name", CASES)
def test_a_released_case_keeps_its_results(name):
    solution = polygon.solve(polygon.loads(CASES[name]["text"]))
    for answer, earlier in zip(solution.answers, CASES[name]["solutions"], strict=True):
        for result, (value, unit) in earlier["results"].items():
            value *= CORRECTED.get((solution.case.kind, result), 1)
            assert answer[result].unit == unit, result
            if unit == "deg":
                assert apart(answer[result].analytical, value) < 1e-4, result
            else:
                assert answer[result].analytical == pytest.approx(value, rel=1e-5, abs=1e-12), result
        assert earlier["findings"].items() <= answer.findings.items()
        assert set(earlier["diagrams"]) <= set(answer.diagrams)
    assert len(polygon.draw(solution)) > 0


def test_a_released_exam_is_still_marked():
    marking = polygon.check(FOLDER / "manifest.json", FOLDER / "class.csv")
    right, also_right, far_out = marking.scripts
    assert (right.marks, also_right.marks, far_out.out_of, marking.problems) == (15, 15, 15, ())
    assert {reading.verdict for reading in far_out.readings} == {"wrong"}
    assert len(marking.feedback(far_out)) >= 5


def assert_same_shape(now, earlier, place=""):
    if isinstance(earlier, dict):
        for key, value in earlier.items():
            assert_same_shape(now[key], value, f"{place}.{key}")
    elif isinstance(earlier, list):
        for item, value in zip(now, earlier, strict=True):
            assert_same_shape(item, value, place)
    else:
        assert type(now) is type(earlier), place


def test_the_json_keeps_its_keys_and_types(run):
    Path("two-plane.toml").write_text(CASES["two-plane"]["text"], encoding="utf-8")
    earlier = released("check.json")
    assert_same_shape(json.loads(run("check", "two-plane.toml", "--json").stdout), earlier)
    del earlier["students"]
    solved = json.loads(run("solve", "two-plane.toml", "--json", "--steps").stdout)
    assert_same_shape(solved, earlier)
    assert {type(words) for words in solved["method"]} == {str}


@pytest.mark.parametrize("name", SURFACE["functions"])
def test_a_released_function_takes_its_arguments(name):
    function = polygon
    for part in name.split("."):
        function = getattr(function, part)
    now = dict(inspect.signature(function).parameters)
    order = list(now)
    for place, (argument, kind, default) in enumerate(SURFACE["functions"][name]):
        parameter = now.pop(argument)
        assert parameter.kind.name == kind
        assert default in (None, repr(parameter.default))
        assert kind == "KEYWORD_ONLY" or order[place] == argument
    assert all(added.default is not added.empty for added in now.values())


@pytest.mark.parametrize("name", SURFACE["classes"])
def test_a_released_class_keeps_its_attributes(name):
    kind = getattr(polygon, name)
    assert name in polygon.__all__
    assert set(SURFACE["classes"][name]) <= {*dir(kind), *getattr(kind, "__dataclass_fields__", ())}


@pytest.mark.parametrize("command", SURFACE["flags"])
def test_a_released_command_keeps_its_flags(command):
    assert set(SURFACE["flags"][command]) <= {flag for option in main.commands[command].params for flag in option.opts}


def test_the_studio_keeps_its_routes():
    routes = {f"{method} {rule.rule}" for rule in create_app().url_map.iter_rules() for method in rule.methods}
    assert set(SURFACE["routes"]["studio"]) <= routes


@pytest.mark.parametrize("kind", SURFACE["keys"])
def test_a_released_kind_keeps_its_keys(kind):
    for path in SURFACE["keys"][kind]:
        node = polygon.schema(kind)
        for key in path.split("."):
            node = (node.get("items") or node["additionalProperties"]) if key == "*" else node["properties"][key]
        assert "description" in node, path
