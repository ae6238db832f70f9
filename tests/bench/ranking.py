"""nDCG@10 of hanwa and of Xapian's n-grams, on the queries that ranking was not fitted to.

Each folder holds corpus.jsonl ({"id", "title", "text"}) and queries.jsonl ({"id", "text",
"relevant"}), and its name starts with "ko" or "ja". Needs Debian's python3-xapian.
"""

import argparse
import json
import math
import subprocess
import tempfile
import time
from collections import defaultdict
from pathlib import Path

import xapian

BM25_SETTINGS = [(1, 0.5), (1.2, 0.75), (0.5, 0.75)]


def read_rows(path):
    return [json.loads(line) for line in path.read_text().split("\n") if line]


def ndcg(queries, rankings):
    gains = (
        1 / math.log2(rank + 2)
        for query in queries
        for rank, document in enumerate(rankings[query["id"]])
        if document in query["relevant"]
    )
    return sum(gains) / len(queries)


def by_hanwa(hanwa, language, documents, queries, folder):
    def run(*arguments, rows):
        lines = "".join(json.dumps(row) + "\n" for row in rows)
        return subprocess.check_output([hanwa, *arguments], input=lines, text=True)

    run("index", folder, "-", "--lang", language, rows=documents)
    rankings = defaultdict(list)
    start = time.perf_counter()
    flags = ["--queries", "-", "--any", "--format", "trec"]
    for line in run("search", folder, *flags, rows=queries).splitlines():
        query, _, document, *_ = line.split()
        rankings[query].append(document)
    return ndcg(queries, rankings), time.perf_counter() - start


def by_ngrams(documents, queries, folder):
    """With the BM25 settings that suit the set best."""
    generator = xapian.TermGenerator()
    generator.set_flags(generator.FLAG_CJK_NGRAM)

    def document_of(text):
        generator.set_document(xapian.Document())
        generator.index_text(text)
        return generator.get_document()

    database = xapian.WritableDatabase(str(folder))
    for row in documents:
        database.add_document(document_of(row["text"]))
    database.commit()
    results = []
    for k1, b in BM25_SETTINGS:
        enquire, rankings, start = xapian.Enquire(database), {}, time.perf_counter()
        enquire.set_weighting_scheme(xapian.BM25Weight(k1, 0, 1, b, 0.5))
        for query in queries:
            terms = [item.term for item in document_of(query["text"]).termlist()]
            enquire.set_query(xapian.Query(xapian.Query.OP_OR, terms))
            hits = enquire.get_mset(0, 10)
            rankings[query["id"]] = [documents[hit.docid - 1]["id"] for hit in hits]
        results.append((ndcg(queries, rankings), time.perf_counter() - start))
    return max(results)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", type=Path, nargs="+")
    parser.add_argument("--hanwa", default="build/bin/hanwa")
    parser.add_argument("--odd-documents", action="store_true", help="ask only for those")
    arguments = parser.parse_args()
    for source in arguments.sets:
        documents = [
            {"id": row["id"], "text": f"{row.get('title', '')} {row['text']}"}
            for row in read_rows(source / "corpus.jsonl")
        ]
        queries = read_rows(source / "queries.jsonl")[1::2]
        if arguments.odd_documents:
            odd = {document["id"] for document in documents[1::2]}
            queries = [query for query in queries if odd.issuperset(query["relevant"])]
        with tempfile.TemporaryDirectory() as folder:
            ours = by_hanwa(arguments.hanwa, source.name[:2], documents, queries, f"{folder}/a")
            theirs = by_ngrams(documents, queries, f"{folder}/b")
        print(
            f"{source.name}: {len(queries)} queries, hanwa {ours[0]:.4f}, n-grams {theirs[0]:.4f};"
            f" hanwa takes {ours[1] / theirs[1]:.1f} times as long"
        )


if __name__ == "__main__":
    main()
