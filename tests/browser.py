"""The studio on a port of its own, and a real Chromium to drive it."""

import shutil
import threading
from contextlib import contextmanager

from polygon.studio.server import listening

QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def chromium():
    return next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


@contextmanager
def studio():
    """A browser, and the address of a running studio."""
    from playwright.sync_api import sync_playwright

    with listening(0) as server, sync_playwright() as playwright:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        browser = playwright.chromium.launch(executable_path=chromium(), args=QUIET)
        try:
            yield browser, f"http://127.0.0.1:{server.port}/"
        finally:
            browser.close()
            server.shutdown()
