"""A program that uses all of Indexer, Record and Searcher. It must pass in every release."""

import sys
import tempfile
from pathlib import Path

sys.modules["xapian"] = None  # Importing it now fails.

import hanwa  # noqa: E402

with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    site, db = folder / "site.json", folder / "db"
    site.write_text('{"fields": {"brand": {"type": "filter"}, "price": {"type": "number"}}}')
    (folder / "rows").write_text("id,text\n2,컵 라면\n3,국수\n", encoding="utf-8")

    with hanwa.Indexer(db, config=site, language="ko", threads=2, shards=1) as indexer:
        record = {"id": "1", "title": "라면", "text": "매운 라면", "brand": "농심", "price": 950}
        assert indexer.add(record) == "1"
        report = indexer.add_files([folder / "rows"], format="csv", encoding="UTF-8", prune=True)
        assert isinstance(report, hanwa.IndexReport)
        assert (report.document_count, report.faults) == (2, [])
        assert report.unchanged_file_count == report.passed_over_file_count == 0
        assert indexer.remove("3")

    indexer = hanwa.Indexer(str(db))
    indexer.add(hanwa.Record.from_json(hanwa.Record(id="4", text="김밥").to_json()))
    indexer.commit()
    indexer.close()
    assert hanwa.Indexer.reindex(db, site, language="ko", threads=1, shards=2).document_count == 3

    results = hanwa.Searcher(db).search(
        "라면",
        limit=10,
        offset=0,
        filters=["price:..2000"],
        sort=["-price"],
        facets=["brand"],
        weights={"title": 2},
        any=False,
        partial=False,
    )
    assert isinstance(results, hanwa.Results)
    assert (results.total, results.facets["brand"]["농심"]) == (1, 1)
    hit = results.hits[0]
    assert isinstance(hit, hanwa.SearchHit)
    assert (hit.id, hit.record, hit.snippet) == ("1", record, "매운 라면")
    assert hit.score > 0
    assert hit.snippet_html == "매운 <mark>라면</mark>"
