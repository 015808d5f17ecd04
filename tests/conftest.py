import pytest
from click.testing import CliRunner
from hypothesis import settings

from polygon.cli import main

pytest.register_assert_rewrite("references")
settings.register_profile("quick", max_examples=25, derandomize=True, deadline=None, database=None)
settings.load_profile("quick")


@pytest.fixture
def run(tmp_path, monkeypatch):
    """The polygon command, in an empty folder."""
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(main, [str(word) for word in words], catch_exceptions=False)
