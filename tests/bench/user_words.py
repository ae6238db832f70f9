"""Shows what 30,000 user words add to `hanwa search`, and to making a generator and a parser.

usage: user_words.py HANWA   The Python module must be importable too.
"""

import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import hanwa

LETTERS = {"ko": range(0xAC00, 0xD7A4), "ja": range(0x30A2, 0x30F4)}
TEXTS = {"ko": "김밥을 먹었다", "ja": "手紙を書いた"}


def median_milliseconds(action):
    times = []
    for _ in range(9):
        start = time.perf_counter()
        action()
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times)


def measure(command, language, word_count):
    chance, text = random.Random(1), TEXTS[language]
    words = ("".join(map(chr, chance.choices(LETTERS[language], k=5))) for _ in range(word_count))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "words.txt").write_text("\n".join(words), encoding="utf-8")
        options = hanwa.parse_config(
            f'{{"{language}": {{"user_dictionaries": ["words.txt"]}}}}', name
        )
        with hanwa.Indexer(folder / "db", options) as indexer:
            indexer.add({"text": text})
        search = [command, "search", folder / "db", text]

        def use_new_objects():
            hanwa.TermGenerator(options).index_text(text)
            hanwa.QueryParser(options).parse_prose(text)

        return (
            median_milliseconds(lambda: subprocess.run(search, capture_output=True, check=True)),
            median_milliseconds(use_new_objects),
        )


if __name__ == "__main__":
    print("| | User words | `hanwa search`, ms | Another generator and parser, ms |")
    print("|---|---|---|---|")
    for language in LETTERS:
        for count in (0, 30_000):
            search, objects = measure(sys.argv[1], language, count)
            print(f"| {language} | {count:,} | {search:.0f} | {objects:.1f} |")
