"""The studio's server, through Flask's test client."""

import tomllib

import pytest
from references import bundled

import polygon
from polygon.studio.editing import rewritten
from polygon.studio.server import MAX_REQUEST_BYTES, create_app, listening

TEXT = polygon.example("two-plane").read_text(encoding="utf-8")


@pytest.fixture
def client():
    return create_app().test_client()


@pytest.mark.parametrize("name", polygon.examples())
def test_every_bundled_case_is_served(client, name):
    reply = client.post("/api/sheet", json={"text": "", "data": bundled(name), "step": 1}).json
    assert (tomllib.loads(reply["text"]), "error" in reply) == (bundled(name), False)
    has_diagram = bool(polygon.solve(polygon.example(name)).answers[0].diagrams)
    assert (b"data-diagram" if has_diagram else b"<svg") in client.get(f"/api/thumbnail/{name}").data


def test_the_form_keeps_comments_and_order():
    data = bundled("two-plane", speed="5 rpm")
    data["masses"] = {name.replace("B", "Q"): mass for name, mass in data["masses"].items()}
    text = rewritten("# mine\n" + TEXT, data)
    assert text.startswith("# mine\n") and tomllib.loads(text) == data
    assert list(tomllib.loads(text)["masses"]) == list("AXQCYD")


@pytest.mark.parametrize("headers", [{"Host": "other.example"}, {"Origin": "http://other.example"}, {"Origin": "null"}])
def test_other_sites_are_refused(client, headers):
    assert client.post("/api/sheet", json={"text": TEXT}, headers=headers).status_code == 403


def test_requests_are_bounded_and_name_no_path(client):
    assert client.post("/api/open", data=b"x" * (MAX_REQUEST_BYTES + 1)).status_code == 413
    assert "up to 200" in client.post("/api/exam", json={"text": TEXT, "variants": 201}).json["error"]["message"]
    assert "error" in client.post("/api/sheet", json={"text": str(polygon.example("two-plane"))}).json
    assert client.get("/api/thumbnail/..").status_code == 422
    assert client.get("/static/../server.py").status_code == 404
    for body in ([], {"text": 5}, {"text": TEXT, "scales": {"space": -1}}, {"text": TEXT, "data": {"a": None}}):
        assert "error" in client.post("/api/sheet", json=body).json


def test_it_listens_on_loopback_and_names_a_busy_port(run):
    with listening(0) as server:
        assert server.socket.getsockname()[0] == "127.0.0.1"
        assert "choose another with --port" in run("serve", "--port", server.port, "--no-browser").stderr
