"""Draws the speeds that `tests/bench/run --json` wrote, as SVG.

usage: chart.py FILE... > docs/speed.svg
"""

import json
import sys
from html import escape
from pathlib import Path

LANGUAGES = {"ja": "Japanese", "ko": "Korean"}
LEFT, LONGEST_BAR, ROW = 100, 440, 26


def shapes_of(runs):
    """Yields the shapes of each row."""
    fastest = max(speed for run in runs for speed in run["speeds"].values())
    for run in runs:
        title = f"{LANGUAGES[run['language']]}, MB/s on one core"
        yield f'<text x="12" font-weight="bold">{title}</text>'
        for name, speed in sorted(run["speeds"].items(), key=lambda item: -item[1]):
            width = max(1, round(LONGEST_BAR * speed / fastest))
            colour = "#1f6feb" if name == "hanwa" else "#9aa4af"
            yield (
                f'<text x="{LEFT - 8}" text-anchor="end">{escape(name)}</text>'
                f'<rect x="{LEFT}" y="-14" width="{width}" height="18" fill="{colour}"/>'
                f'<text x="{LEFT + width + 6}">{speed:.{2 if speed < 1 else 1}f}</text>'
            )


if __name__ == "__main__":
    rows = list(shapes_of([json.loads(Path(path).read_text()) for path in sys.argv[1:]]))
    size = f'width="{LEFT + LONGEST_BAR + 60}" height="{ROW * len(rows) + 16}"'
    print(
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="14">'
    )
    print(f'<rect {size} fill="white"/>')
    for number, row in enumerate(rows, 1):
        print(f'<g transform="translate(0 {ROW * number})">{row}</g>')
    print("</svg>")
