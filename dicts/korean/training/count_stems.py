"""Counts short predicate stems in plain text, and prints dicts/korean/model/stem_counts.txt.

Only a stem before 고, 지, 게, 기 or 던 counts, since no two stems are spelt alike there.
"""

import argparse
from collections import Counter
from itertools import pairwise
from pathlib import Path

from treebank import analyze

LEAST_COUNT = 5


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    parser.add_argument("--hanwa", type=Path, default=Path("build/bin/hanwa"))
    arguments = parser.parse_args()
    counts = Counter(
        stem["base"]
        for record in analyze(arguments.hanwa, arguments.text.read_text("utf-8").splitlines())
        for stem, ending in pairwise(record["tokens"])
        if stem["pos"] in ("VV", "VA", "VX")
        and stem["base"] == stem["surface"] + "다"
        and len(stem["surface"]) <= 2
        and ending["base"] in ("고", "지", "게", "기", "던")
    )
    print(
        "# How often each stem occurs where it cannot be mistaken, by training/count_stems.py from"
    )
    print("# the Naver sentiment movie corpus (Lucy Park, CC0).")
    print("# docs/korean-internals.md has the command.")
    for stem, count in sorted(counts.items()):
        if count >= LEAST_COUNT:
            print(f"count {stem} : {count}")


if __name__ == "__main__":
    main()
