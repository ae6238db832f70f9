"""A Python program that relaxes queries and reads suggestions. It must go on working unchanged."""

import tempfile

import hanwa

with tempfile.TemporaryDirectory() as folder:
    with hanwa.Indexer(f"{folder}/db") as indexer:
        indexer.add({"id": "1", "text": "세탁기와 냉장고"})
    searcher = hanwa.Searcher(f"{folder}/db")

    results = searcher.search("새탁기 냉장고", relax=True)
    assert (results.total, results.relaxed, results.suggestion) == (1, True, "세탁기 냉장고")
    results = searcher.search("새탁기", relax=False, suggest=False)
    assert (results.total, results.relaxed, results.suggestion) == (0, False, None)
