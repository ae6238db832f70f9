"""Shows that analysis is linear in time and flat in memory, on one line at two sizes.

usage: limits.py HANWA TEXT...   Each text is stripped of spaces and punctuation, and repeated.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

RUNS = {"one syllable": "이", "katakana": "ア", "digits": "7", "emoji": "😀", "marks": "\u3099"}


def measure(hanwa, unit, megabytes):
    """The seconds of CPU time and the peak in MB."""
    with tempfile.NamedTemporaryFile() as line:
        line.write(("가" + unit * (megabytes * 10**6 // len(unit.encode()))).encode())
        line.flush()
        command = ["/usr/bin/time", "-f%U %M", hanwa, "analyze", "--format", "terms", line.name]
        done = subprocess.run(
            command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True
        )
    seconds, kilobytes = done.stderr.split()
    return float(seconds), int(kilobytes) / 1000


if __name__ == "__main__":
    hanwa, *paths = sys.argv[1:]
    cases = [(name, unit, 1) for name, unit in RUNS.items()]
    for path in map(Path, paths):
        letters = "".join(filter(str.isalnum, path.read_text(encoding="utf-8")))
        cases.append((path.name, letters[:300_000], 10))
    for name, unit, size in cases:
        (seconds, peak), (more_seconds, more_peak) = (
            measure(hanwa, unit, n) for n in (size, 10 * size)
        )
        print(
            f"{name}, {size} and {10 * size} MB: {seconds} and {more_seconds} s, "
            f"{peak:.0f} and {more_peak:.0f} MB"
        )
