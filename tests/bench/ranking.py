"""nDCG@10 of hanwa and of Xapian's n-grams, on the queries that ranking was not fitted to.

Each folder holds corpus.jsonl ({"id", "title", "text"}) and queries.jsonl ({"id", "text",
"relevant"}), and its name starts with "ko" or "ja". Needs Debian's python3-xapian.
"""

import argparse
import json
import math
import statistics
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

import xapian

Row = dict[str, Any]
BM25_SETTINGS = [(1, 0.5), (1.2, 0.75), (0.5, 0.75)]


def read_rows(path: Path) -> list[Row]:
    return [json.loads(line) for line in path.read_text(encoding="utf-8").split("\n") if line]


def documents_of(source: Path) -> list[Row]:
    """Title and text as one field, so that the figure compares analysis and not field weights."""
    return [
        {"id": row["id"], "text": f"{row.get('title', '')} {row['text']}"}
        for row in read_rows(source / "corpus.jsonl")
    ]


def run(command: Sequence[object], rows: Iterable[Row]) -> str:
    lines = "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in rows)
    return subprocess.check_output([*map(str, command)], input=lines, encoding="utf-8")


def index(hanwa: str, language: str, documents: Iterable[Row], path: Path) -> None:
    run([hanwa, "index", path, "-", "--lang", language], documents)


def ndcg(queries: Sequence[Row], rankings: Mapping[str, list[str]]) -> float:
    def gain(ranks: Iterable[int]) -> float:
        return sum(1 / math.log2(rank + 2) for rank in ranks if rank < 10)

    return statistics.fmean(
        gain(rank for rank, hit in enumerate(rankings[query["id"]]) if hit in query["relevant"])
        / gain(range(len(query["relevant"])))
        for query in queries
    )


def by_hanwa(hanwa: str, queries: Sequence[Row], path: Path) -> float:
    rankings = defaultdict(list)
    command = [hanwa, "search", path, "--queries", "-", "--any", "--format", "trec"]
    for line in run(command, queries).splitlines():
        query, _, document, *_ = line.split()
        rankings[query].append(document)
    return ndcg(queries, rankings)


def by_ngrams(documents: Sequence[Row], queries: Sequence[Row], path: Path) -> float:
    """With the BM25 settings that suit the set best."""
    generator = xapian.TermGenerator()
    generator.set_flags(generator.FLAG_CJK_NGRAM)

    def document_of(text: str) -> xapian.Document:
        generator.set_document(xapian.Document())
        generator.index_text_without_positions(text)
        return generator.get_document()

    database = xapian.WritableDatabase(str(path))
    for row in documents:
        database.add_document(document_of(row["text"]))
    database.commit()
    results = []
    for k1, b in BM25_SETTINGS:
        enquire, rankings = xapian.Enquire(database), {}
        enquire.set_weighting_scheme(xapian.BM25Weight(k1, 0, 1, b, 0.5))
        for query in queries:
            terms = [item.term for item in document_of(query["text"]).termlist()]
            enquire.set_query(xapian.Query(xapian.Query.OP_OR, terms))
            hits = enquire.get_mset(0, 10)
            rankings[query["id"]] = [documents[hit.docid - 1]["id"] for hit in hits]
        results.append(ndcg(queries, rankings))
    return max(results)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", type=Path, nargs="+")
    parser.add_argument("--hanwa", default="build/bin/hanwa")
    arguments = parser.parse_args()
    print("| Set | Documents | Queries | hanwa | n-grams |\n|---|---|---|---|---|")
    for source in arguments.sets:
        documents, queries = documents_of(source), read_rows(source / "queries.jsonl")[1::2]
        with tempfile.TemporaryDirectory() as folder:
            index(arguments.hanwa, source.name[:2], documents, Path(folder, "hanwa"))
            ours = by_hanwa(arguments.hanwa, queries, Path(folder, "hanwa"))
            theirs = by_ngrams(documents, queries, Path(folder, "ngrams"))
        cells = source.name, f"{len(documents):,}", f"{len(queries):,}", f"{ours:.4f}"
        print("|", " | ".join([*cells, f"{theirs:.4f}"]), "|", flush=True)


if __name__ == "__main__":
    main()
