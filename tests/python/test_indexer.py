"""Indexer and Searcher in Python."""

import datetime
import decimal
import os
import tempfile
import threading
import unittest
from pathlib import Path

import hanwa


class IndexerTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.db = self.folder / "db"

    def ids(self, query, **settings):
        return [hit.id for hit in hanwa.Searcher(self.db).search(query, **settings).hits]

    def test_the_bulk_loader_can_be_turned_off(self) -> None:
        for bulk_load in (True, False):
            with tempfile.TemporaryDirectory() as folder:
                with hanwa.Indexer(folder, bulk_load=bulk_load) as indexer:
                    for text in ("김밥", "국수"):
                        indexer.add({"id": "1", "text": text})
                # Only the loader gives a replaced document a new number.
                self.assertEqual(hanwa.open_database(folder).get_lastdocid(), 2 if bulk_load else 1)

    def test_only_a_clean_exit_commits(self):
        with hanwa.Indexer(self.db) as indexer:
            indexer.add({"id": 1, "text": "김밥"})
        with self.assertRaises(KeyError), hanwa.Indexer(self.db) as indexer:
            indexer.add({"id": 2, "text": "김밥"})
            indexer.remove(1)
            raise KeyError
        self.assertEqual(self.ids("김밥"), ["1"])
        with self.assertRaisesRegex(hanwa.Error, "closed"):
            indexer.add({"text": "김밥"})

    def test_values_of_everyday_types(self):
        with hanwa.Indexer(self.db) as indexer:
            day, size = datetime.date(2024, 3, 5), decimal.Decimal("1.5")
            indexer.add({"id": "a", "text": "김밥 \ud83d", "date": day, "size": size, "x": None})
            with self.assertRaisesRegex(TypeError, "type set"):
                indexer.add({"text": {"김밥"}})
        self.assertEqual(self.ids("김밥", filters=["date:2024-03-05", "size:1.5"]), ["a"])

    def test_faults_in_files_give_a_warning(self):
        (self.folder / "a.jsonl").write_text('broken\n{"id": 1, "text": "rice"}\n')
        with hanwa.Indexer(self.db) as indexer, self.assertWarnsRegex(UserWarning, "a.jsonl:1"):
            self.assertEqual(indexer.add_files(self.folder / "a.jsonl").document_count, 1)

    def test_documents_are_read_converted_or_counted(self):
        files, config = self.folder / "files", self.folder / "site.json"
        files.mkdir()
        for name in ("a.eml", "b.old", "c.jpg"):
            (files / name).write_text("Subject: =?utf-8?B?6rmA67Cl?=\n\nrice\n")
        config.write_text('{"converters": {".old": ["cat"]}}')
        with hanwa.Indexer(self.db, config) as indexer:
            report = indexer.add_files(files)
        self.assertEqual((report.document_count, report.passed_over), (2, {".jpg": 1}))
        self.assertEqual(self.ids("김밥"), [str(files / "a.eml")])

    def test_errors_are_hanwas_own(self):
        with self.assertRaisesRegex(hanwa.DatabaseError, "no database"):
            hanwa.Searcher(self.db)
        with hanwa.Indexer(self.db), self.assertRaisesRegex(hanwa.DatabaseError, "is writing"):
            hanwa.Indexer(self.db)
        with self.assertRaises(hanwa.QueryError):
            self.ids("김밥 AND")

    def test_other_threads_run_while_files_are_read(self):
        pipe = self.folder / "pipe.txt"
        os.mkfifo(pipe)
        # The writer opens the pipe only once the indexer waits for it, and then needs the GIL.
        writer = threading.Thread(target=pipe.write_text, args=("rice",))
        writer.start()
        with hanwa.Indexer(self.db) as indexer:
            indexer.add_files([pipe])
        writer.join()
        self.assertEqual(self.ids("rice"), [str(pipe)])
