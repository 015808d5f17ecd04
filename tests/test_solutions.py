"""Every bundled case as a solution: it answers what is asked, shows its working, and labels each number honestly."""

import re

import pytest
from audit import faults_of
from printed import faults
from references import bundled

import polygon

CASES = pytest.mark.parametrize("name", polygon.examples())


@CASES
def test_a_case_says_what_it_asks(name):
    case = bundled(name)
    assert case["statement"]
    parts = enumerate(case.get("then", ()), 1)
    further = [f"then{number}.{asked}" for number, part in parts for asked in part.get("ask", ())]
    for solution in polygon.solve(case).to_dict()["solutions"]:
        assert solution["asked"] == case["ask"] + further
        worked = {line["result"] for line in solution["working"]}
        for asked in solution["asked"]:
            if result := solution["results"].get(asked):
                assert result["basis"] != "given", asked
                assert result["basis"] == "measured" or asked in worked
        for result in solution["results"].values():
            assert (result["graphical"] is None) == (result["basis"] == "calculated")
        for line in solution["working"]:
            assert all(line[key] for key in ("words", "formula", "substituted", "value"))
            assert not re.search(r"[\x00-\x1f]|\bnan\b|\binf\b", " ".join(map(str, line.values())))


@CASES
@pytest.mark.parametrize("everything", [False, True], ids=["asked", "all"])
def test_the_record_bears_out_the_labels(name, everything):
    for answer in polygon.solve(polygon.example(name), everything=everything).answers:
        assert faults_of(answer) == []


@CASES
def test_the_whole_sheet_is_clean(name):
    assert faults(polygon.draw(polygon.example(name), everything=True)) == []
