"""Compares ways to index a text, and shows how hanwa's time and memory grow with the input.

TEXT is UTF-8 with a document on each line. `./bootstrap.sh bench-tools` installs and builds what
this needs. Times are from the start of a process to its end, and include the sync to disk.
"""

import argparse
import json
import os
import shutil
import subprocess
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
CORES = sorted(os.sched_getaffinity(0))
GROONGA_SCRIPT = """table_create Docs TABLE_HASH_KEY ShortText
column_create Docs text COLUMN_SCALAR Text
load --table Docs
{rows}
table_create Terms TABLE_PAT_KEY ShortText --default_tokenizer {tokenizer} \
--normalizer NormalizerAuto
column_create Terms postings COLUMN_INDEX|WITH_POSITION Docs text
"""


@dataclass
class Cost:
    seconds: float
    cpu_seconds: float
    peak_megabytes: float
    disk_megabytes: float


def run(command: Sequence[object]) -> None:
    subprocess.run([*map(str, command)], stdout=subprocess.DEVNULL, check=True)


def measure(command: Sequence[object], output: Path, core_count: int = 1) -> Cost:
    """Runs a command that writes into the empty folder `output`."""
    output.mkdir()
    usage = output.with_name("usage")
    cores = ",".join(map(str, CORES[:core_count]))
    run(["taskset", "-c", cores, "/usr/bin/time", "-f%e %U %S %M", "-o", usage, *command])
    seconds, user, system, kilobytes = map(float, usage.read_text().split())
    # By blocks, as Groonga's files have holes.
    disk = sum(file.stat().st_blocks * 512 for file in output.rglob("*") if file.is_file())
    shutil.rmtree(output)
    return Cost(seconds, user + system, kilobytes / 1000, disk / 1e6)


def print_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def print_header(*cells: str) -> None:
    print()
    print_row(*cells)
    print("|---" * len(cells) + "|")


class Benchmark:
    def __init__(self, language: str, text: Path, build: Path, scratch: Path) -> None:
        self.language, self.text, self.scratch = language, text, scratch
        self.hanwa, self.bench = build / "bin/hanwa", build / "bin/hanwa_bench"
        self.output, self.records = scratch / "output", scratch / "records.jsonl"

    def index_command(self, threads: int) -> list[object]:
        flags = ["--lang", self.language, "--threads", threads]
        return [self.hanwa, "index", self.output / "db", self.records, *flags]

    def groonga(self, lines: list[str]) -> tuple[str, list[object]]:
        """Debian has no Korean dictionary for MeCab."""
        tokenizer = "TokenMecab" if self.language == "ja" else "TokenBigram"
        rows = [{"_key": str(number), "text": line} for number, line in enumerate(lines)]
        script = self.scratch / "load.grn"
        script.write_text(
            GROONGA_SCRIPT.format(rows=json.dumps(rows, ensure_ascii=False), tokenizer=tokenizer),
            encoding="utf-8",
        )
        return f"Groonga, `{tokenizer}`", ["groonga", "--file", script, "-n", self.output / "db"]

    def lucene(self) -> tuple[str, list[object]]:
        names = "core", "analyzers-common", "analyzers-kuromoji", "analyzers-nori"
        jars = [next(Path("/usr/share/java").glob(f"lucene-{name}-8*.jar")) for name in names]
        classes = ":".join(map(str, [*jars, self.scratch]))
        run(["javac", "-cp", classes, "-d", self.scratch, HERE / "peers/LuceneIndexer.java"])
        command = ["java", "-cp", classes, "LuceneIndexer", self.language, self.output, self.text]
        return "Lucene, " + ("Kuromoji" if self.language == "ja" else "Nori"), command

    def compare(self) -> None:
        lines = self.text.read_bytes().decode().removesuffix("\n").split("\n")
        with self.records.open("w", encoding="utf-8") as records:
            for number, line in enumerate(lines):
                print(
                    json.dumps({"id": str(number), "text": line}, ensure_ascii=False), file=records
                )
        database = self.output / "db"
        ways: list[tuple[str, list[object]]] = [
            ("Xapian's n-grams", [self.bench, "ngrams", database, self.text]),
            ("hanwa's `Indexer`", self.index_command(1)),
            (
                "hanwa's `TermGenerator` and `add_document`",
                [self.bench, "generator", self.language, database, self.text],
            ),
            self.groonga(lines),
            self.lucene(),
        ]
        print_header(
            "On one core", "Time, s", "CPU, s", "Speed, n-grams = 1", "Disk, MB", "Peak, MB"
        )
        ngram_seconds = 0.0
        for name, command in ways:
            # A short run is easily disturbed, so it counts as the best of three.
            costs = [measure(command, self.output)]
            while len(costs) < 3 and costs[0].seconds < 3:
                costs.append(measure(command, self.output))
            cost = min(costs, key=lambda cost: cost.seconds)
            ngram_seconds = ngram_seconds or cost.seconds
            print_row(
                name,
                f"{cost.seconds:.2f}",
                f"{cost.cpu_seconds:.2f}",
                f"{ngram_seconds / cost.seconds:.1f}",
                f"{cost.disk_megabytes:.0f}",
                f"{cost.peak_megabytes:.0f}",
            )

    def scale(self, sizes: list[int]) -> None:
        print("\nThe text below is generated by a seeded character model of", self.text.name + ".")
        print_header(
            "Text, MB", "Documents", "Threads", "Time, s", "CPU, s", "Peak, MB", "Disk, MB"
        )
        for megabytes in sizes:
            run([self.bench, "generate", self.text, megabytes, self.records])
            with self.records.open("rb") as records:
                count = sum(1 for _ in records)
            for threads in 1, 2:
                cost = measure(self.index_command(threads), self.output, threads)
                print_row(
                    f"{megabytes:,}",
                    f"{count:,}",
                    threads,
                    f"{cost.seconds:.1f}",
                    f"{cost.cpu_seconds:.1f}",
                    f"{cost.peak_megabytes:.0f}",
                    f"{cost.disk_megabytes:,.0f}",
                )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", choices=["peers", "growth"])
    parser.add_argument("language", choices=["ko", "ja"])
    parser.add_argument("text", type=Path)
    parser.add_argument("--megabytes", type=int, nargs="+", default=[10, 100, 1000])
    parser.add_argument("--build", type=Path, default=HERE.parents[1] / "build")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        benchmark = Benchmark(arguments.language, arguments.text, arguments.build, Path(folder))
        if arguments.table == "peers":
            benchmark.compare()
        else:
            benchmark.scale(arguments.megabytes)


if __name__ == "__main__":
    main()
