"""Measures how often `hanwa analyze` tells the encoding of a file that is one short line."""

import argparse
import random
import subprocess
from collections import Counter
from pathlib import Path


def analysis(hanwa: str, data: bytes, *flags: str) -> bytes | None:
    """The words that the command reads in `data`, or None if it reports a fault."""
    command = [hanwa, "analyze", "--format", "wakati", *flags]
    done = subprocess.run(command, input=data, capture_output=True, check=False)
    return None if done.returncode else done.stdout


def scraps(lines: list[str], encoding: str, length: int, count: int) -> list[bytes]:
    """Random stretches of `lines` that `encoding` can hold and that are not ASCII."""
    chooser = random.Random(length)
    found: list[bytes] = []
    while len(found) < count:
        line = chooser.choice(lines)
        start = chooser.randrange(max(1, len(line) - length))
        scrap = line[start : start + length].strip() + "\n"
        data = scrap.encode(encoding, "replace")
        if not scrap.isascii() and data.decode(encoding) == scrap:
            found.append(data)
    return found


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("hanwa")
    parser.add_argument("text", type=Path, help="in UTF-8; every second line is used")
    parser.add_argument("encoding", choices=["cp932", "euc-jp", "cp949"])
    parser.add_argument("--count", type=int, default=300)
    arguments = parser.parse_args()
    lines = arguments.text.read_text(encoding="utf-8").split("\n")[1::2]
    for length in (4, 10, 30):
        samples = scraps(lines, arguments.encoding, length, arguments.count)
        told = analysis(arguments.hanwa, b"".join(samples), "--encoding", arguments.encoding)
        if told is None:
            raise SystemExit("the text cannot be read even with --encoding")
        outcomes: Counter[str] = Counter()
        for sample, expected in zip(samples, told.splitlines(keepends=True), strict=True):
            read = analysis(arguments.hanwa, sample)
            outcomes["refused" if read is None else "right" if read == expected else "misread"] += 1
        print(length, "characters:", dict(outcomes))


if __name__ == "__main__":
    main()
