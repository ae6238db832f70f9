"""Prints dicts/korean/model/syllable_analyses.txt: what each frequent syllable is as a word.

Each text stands for a genre, and an analysis is kept if it is usual in any of them. They are
analysed with the full lattice, which the file does not narrow.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from pathlib import Path

from treebank import analyze

# An analysis is rare if it is seen less than once in this many occurrences of its syllable.
RARITY = 300

HEADING = """\
# The analyses that a frequent syllable has as a word of its own, after a space and elsewhere.
# Made by training/count_syllable_analyses.py from text of KorQuAD 1.0 (LG CNS) and the Naver
# sentiment movie corpus (Lucy Park). docs/korean-internals.md has the command."""

Syllable = tuple[str, str]  # Its place, and itself.


def place_after(char: str) -> str:
    return "after-space" if char == " " else "inside"


def occurrences_in(lines: Sequence[str]) -> Counter[Syllable]:
    pairs = (pair for line in lines for pair in pairwise(" " + line))
    return Counter((place_after(before), char) for before, char in pairs if "가" <= char <= "힣")


def usual_analyses_in(lines: Sequence[str], hanwa: Path) -> Iterator[tuple[Syllable, str]]:
    counts: Counter[tuple[Syllable, str]] = Counter()
    for line, record in zip(lines, analyze(hanwa, lines, "--nbest", "1"), strict=True):
        text = (" " + line).encode()
        by_range = groupby(record["tokens"], lambda token: (token["start"], token["surface"]))
        for (start, surface), tokens in by_range:
            name = "+".join(f"{token['base']}/{token['pos']}" for token in tokens)
            counts[(place_after(chr(text[start])), surface), name] += 1
    totals = occurrences_in(lines)
    return (analysis for analysis, n in counts.items() if (n + 1) * RARITY > totals[analysis[0]])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("texts", type=Path, nargs="+")
    parser.add_argument("--hanwa", type=Path, default=Path("build/bin/hanwa"))
    arguments = parser.parse_args()
    occurrences: Counter[Syllable] = Counter()
    analyses: dict[Syllable, set[str]] = defaultdict(set)
    for path in arguments.texts:
        lines = [" ".join(line.split()) for line in path.read_text("utf-8").splitlines()]
        occurrences += occurrences_in(lines)
        for syllable, name in usual_analyses_in(lines, arguments.hanwa):
            analyses[syllable].add(name)
    print(HEADING)
    for syllable, total in sorted(occurrences.items()):
        if total >= RARITY:
            print(*syllable, ":", *sorted(analyses[syllable]))


if __name__ == "__main__":
    main()
