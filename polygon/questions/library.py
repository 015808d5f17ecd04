"""The cases that come with Polygon."""

from __future__ import annotations

from pathlib import Path

from polygon.reading.table import find_name


def examples() -> dict[str, Path]:
    """Each bundled case by name, topic by topic."""
    package = Path(__file__).parent.parent
    # A wheel carries the cases inside the package; a checkout has them beside it.
    folder = package / "cases" if (package / "cases").is_dir() else package.parent / "cases"
    return {path.stem: path for path in sorted(folder.glob("*/*.toml"))}


def example(name: str) -> Path:
    """The file of one bundled case."""
    bundled = examples()
    return bundled[find_name(Path(name).name.removesuffix(".toml"), bundled, "a bundled case")]
