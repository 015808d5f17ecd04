"""Draw the gallery again: python renders/regenerate.py"""

from pathlib import Path

import polygon

HERE = Path(__file__).parent
DPI = 100

# Picture: the bundled case, the page, and the options of polygon.draw.
GALLERY: dict[str, tuple[str, int, dict[str, object]]] = {
    "two-plane": ("two-plane", 1, {}),
    "two-plane-steps": ("two-plane", 3, {"steps": True}),
    "two-plane-question": ("two-plane", 1, {"mode": "question"}),
    "unknown-angles": ("unknown-angles", 1, {}),
    "bearing-loads": ("bearing-loads", 1, {}),
    "twelve-masses": ("twelve-masses", 1, {}),
    "slotted-lever": ("slotted-lever", 1, {}),
    "coupler-centres": ("coupler-centres", 1, {}),
    "four-bar-one-load": ("four-bar-one-load", 1, {}),
    **{name: (name, 1, {}) for name in ("horizontal-gas-engine", "v-twin", "harmonic-torque")},
    **{name: (name, 1, {}) for name in ("porter-friction", "ship-turbine", "helical-gear")},
    **{
        name: (name, 1, {})
        for name in ("forced-phasors", "loaded-shaft", "three-rotor", "sun-and-annulus", "screw-jack")
    },
    "harmonic-cam": ("harmonic-cam", 1, {}),
    **{name: (name, 1, {}) for name in ("hammer-blow-limit", "amplitude-at-resonance", "crank-rocker-limits")},
    "beam-reactions": ("beam-reactions", 1, {}),
}


def main() -> None:
    index = ["# Gallery\n\nDrawn by `python renders/regenerate.py` from the cases in [cases/](../cases).\n"]
    for picture, (name, page, options) in GALLERY.items():
        case = polygon.load(polygon.example(name))
        (HERE / f"{picture}.png").write_bytes(polygon.draw(case, **options).png(page, DPI))
        index.append(f'<a href="{picture}.png"><img src="{picture}.png" width="270" alt="{case.title}"></a>')
    (HERE / "README.md").write_text("\n".join(index) + "\n", encoding="utf-8")
    polygon.draw(polygon.example("two-plane")).save(HERE / "two-plane.pdf")


if __name__ == "__main__":
    main()
