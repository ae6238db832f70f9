"""Prints dicts/korean/readings.txt: how each frequent syllable is read as a word.

It analyses the text on standard input with the full lattice, which the file does not narrow.
"""

import argparse
import sys
from collections import Counter, defaultdict
from itertools import groupby, pairwise
from pathlib import Path

from treebank import analyze

# A reading is rare if it is seen less than once in this many occurrences of its syllable.
RARITY = 300

HEADING = """\
# The readings that a frequent syllable has as a word of its own, after a space and elsewhere.
# Made by training/count_readings.py from text of KorQuAD 1.0 (LG CNS) and the Naver sentiment movie
# corpus (Lucy Park). docs/korean.md has the command."""


def place_after(char: str) -> str:
    return "after-space" if char == " " else "inside"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--hanwa", type=Path, default=Path("build/bin/hanwa"))
    hanwa = parser.parse_args().hanwa
    lines = [" ".join(words) for words in map(str.split, sys.stdin) if words]
    occurrences = Counter(
        (place_after(previous), char) for line in lines for previous, char in pairwise(" " + line)
    )
    readings: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for line, record in zip(lines, analyze(hanwa, lines, "--nbest", "1"), strict=True):
        text = (" " + line).encode()
        by_range = groupby(record["tokens"], lambda token: (token["start"], token["surface"]))
        for (start, surface), tokens in by_range:
            name = "+".join(f"{token['base']}/{token['pos']}" for token in tokens)
            readings[place_after(chr(text[start])), surface][name] += 1
    print(HEADING)
    for (place, char), total in sorted(occurrences.items()):
        if "가" <= char <= "힣" and total >= RARITY:
            usual = (name for name, n in readings[place, char].items() if (n + 1) * RARITY > total)
            print(place, char, ":", *sorted(usual))


if __name__ == "__main__":
    main()
