"""Draws the README's chart from the tables of the manual, as SVG.

usage: chart.py docs/benchmarks.md > docs/speed.svg
"""

import sys
from collections.abc import Iterator
from html import escape
from pathlib import Path

COLUMN, LEFT, LONGEST_BAR, ROW = 400, 100, 230, 22

Row = list[str]
Bars = dict[str, float]


def tables_under(manual: str, heading: str) -> list[list[Row]]:
    """The rows of each table in a section, without the header."""
    section = manual.split(f"\n## {heading}\n")[1].split("\n## ")[0]
    return [
        [[cell.strip(" *") for cell in line.split("|")[1:-1]] for line in block.splitlines()[2:]]
        for block in section.split("\n\n")
        if block.startswith("|")
    ]


def panels_of(manual: str, language: str) -> dict[str, Bars]:
    side = 0 if language == "Japanese" else 1
    found = next(r for r in tables_under(manual, "Finding words")[0] if r[0] == f"all {language}")
    recalls = [float(cell.split(" / ")[0]) for cell in found[2:]]
    indexing = tables_under(manual, "Indexing")[side]
    speeds = {"n-grams": 0, "hanwa": 1, "Groonga": 3, "Lucene": 4}
    question, two_nouns = tables_under(manual, "Query time")[0][4 * side : 4 * side + 2]
    analyzers = tables_under(manual, "Analysis")[0][4 * side : 4 * side + 4]
    return {
        "documents found, %": dict(zip(["hanwa", "Lucene", "n-grams"], recalls, strict=True)),
        "indexing speed, n-grams = 1": {name: float(indexing[n][2]) for name, n in speeds.items()},
        "a question, ms": {"hanwa": float(question[4]), "n-grams": float(question[3])},
        "two nouns, ms": {"hanwa": float(two_nouns[4]), "n-grams": float(two_nouns[3])},
        "analysis, MB/s": {row[0].split(",")[0]: float(row[1]) for row in analyzers},
    }


def shapes_of(language: str, panels: dict[str, Bars]) -> Iterator[str]:
    """Yields the shapes of each row."""
    for title, bars in panels.items():
        yield f'<text x="12" y="2" font-weight="bold">{language}: {title}</text>'
        for name, value in sorted(bars.items(), key=lambda bar: (bar[0] != "hanwa", -bar[1])):
            width = max(1, round(LONGEST_BAR * value / max(bars.values())))
            colour = "#1f6feb" if name == "hanwa" else "#9aa4af"
            yield (
                f'<text x="{LEFT - 8}" text-anchor="end">{escape(name)}</text>'
                f'<rect x="{LEFT}" y="-12" width="{width}" height="15" fill="{colour}"/>'
                f'<text x="{LEFT + width + 6}">{value:.{2 if value < 1 else 1}f}</text>'
            )


def main() -> None:
    manual = Path(sys.argv[1]).read_text(encoding="utf-8")
    columns = [list(shapes_of(name, panels_of(manual, name))) for name in ("Japanese", "Korean")]
    size = f'width="{2 * COLUMN}" height="{ROW * len(columns[0]) + 16}"'
    print(
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="14">'
    )
    print(f'<rect {size} fill="white"/>')
    for side, rows in enumerate(columns):
        for number, row in enumerate(rows, 1):
            print(f'<g transform="translate({COLUMN * side} {ROW * number})">{row}</g>')
    print("</svg>")


if __name__ == "__main__":
    main()
