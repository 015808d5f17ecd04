"""The studio's server: for this computer alone, and for its own page alone."""

from __future__ import annotations

import logging
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import Any

from flask import Flask, Response, abort, g, request
from werkzeug.exceptions import HTTPException
from werkzeug.serving import BaseWSGIServer, make_server

from polygon.basics.errors import CaseError, PolygonError
from polygon.studio.routes import api

PORT = 8642
MAX_REQUEST_BYTES = 16 * 1024 * 1024
_MOST_WAITING = 16
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_POLICY = "default-src 'self'; img-src 'self' blob: data:; frame-ancestors 'none'; base-uri 'none'; form-action 'none'"


def create_app() -> Flask:
    app = Flask(__name__)
    app.config.update(MAX_CONTENT_LENGTH=MAX_REQUEST_BYTES, MAX_FORM_PARTS=8)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.register_blueprint(api)
    # One piece of work at a time, because the fonts are read on demand; and a short queue.
    waiting, working = threading.BoundedSemaphore(_MOST_WAITING), threading.Lock()

    @app.before_request
    def admit() -> None:
        # Another site's page may send here, or point its own name at this address.
        host = request.headers.get("Host", "")
        if host.rsplit(":", 1)[0] not in ("127.0.0.1", "localhost"):
            abort(403, "the studio answers only at 127.0.0.1 and localhost")
        if request.headers.get("Origin", f"http://{host}") != f"http://{host}":
            abort(403, "the studio answers only its own page")
        if request.blueprint:
            request.get_data()  # before the lock, so that a slow upload holds nobody up
            if not waiting.acquire(blocking=False):
                abort(503, "the studio is busy; try again in a moment")
            g.working = working.acquire()

    @app.teardown_request
    def release(_: BaseException | None) -> None:
        if g.pop("working", False):
            working.release()
            waiting.release()

    @app.after_request
    def restrict(response: Response) -> Response:
        response.headers.update({"Content-Security-Policy": _POLICY, "X-Content-Type-Options": "nosniff"})
        # Python would ask the system for these, and some Windows registries call a script plain text.
        if request.endpoint in ("static", "page") and response.status_code < 400:
            response.mimetype = _TYPES[PurePosixPath(request.path).suffix or ".html"]
        return response

    @app.errorhandler(PolygonError)
    def refuse(error: PolygonError) -> tuple[dict[str, Any], int]:
        return {"error": {"place": error.place, "message": error.message}}, 422

    @app.errorhandler(RecursionError)
    def too_deep(_: RecursionError) -> tuple[dict[str, Any], int]:
        return {"error": {"place": "", "message": "the request is nested too deeply"}}, 400

    @app.errorhandler(HTTPException)
    def fail(error: HTTPException) -> tuple[dict[str, Any], int]:
        return {"error": {"place": "", "message": error.description}}, error.code or 500

    @app.get("/")
    def page() -> Response:
        return app.send_static_file("index.html")

    return app


@contextmanager
def listening(port: int | None) -> Iterator[BaseWSGIServer]:
    logging.getLogger("werkzeug").setLevel(logging.ERROR)
    try:
        bound = socket.create_server(("127.0.0.1", PORT if port is None else port))
    except OSError as error:
        if port is not None:
            raise CaseError(f"port {port} cannot be used ({error.strerror}); choose another with --port") from None
        bound = socket.create_server(("127.0.0.1", 0))
    with bound:
        server = make_server("127.0.0.1", bound.getsockname()[1], create_app(), threaded=True, fd=bound.fileno())
        try:
            yield server
        finally:
            server.server_close()
