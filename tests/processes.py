"""The polygon command as a process of its own, under limits of memory, time or disk."""

import signal
import subprocess
import sys

import pytest


def command(*words, limits=(), stdout=subprocess.PIPE, **options):
    resource = pytest.importorskip("resource")

    def cap():
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # tests that run in the background are deaf to Ctrl-C
        for name, value in limits:
            resource.setrlimit(getattr(resource, name), (value, value))

    line = [sys.executable, "-m", "polygon", *map(str, words)]
    return subprocess.Popen(line, preexec_fn=cap, stdout=stdout, stderr=subprocess.PIPE, text=True, **options)
