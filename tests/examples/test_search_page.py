"""The example search page, served on a loopback port."""

import html
import re
import runpy
import tempfile
import threading
import unittest
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlencode

import hanwa

EXAMPLES = Path(__file__).parents[2] / "docs" / "examples"


class SearchPageTest(unittest.TestCase):
    def setUp(self):
        self.db = Path(self.enterContext(tempfile.TemporaryDirectory())) / "db"
        with hanwa.Indexer(self.db, EXAMPLES / "shop.json") as indexer:
            indexer.add_files([EXAMPLES / "shop.csv"])
        make_server = runpy.run_path(str(EXAMPLES / "search_page.py"))["make_server"]
        self.server = self.enterContext(make_server(str(self.db), 0))
        threading.Thread(target=self.server.serve_forever).start()
        self.addCleanup(self.server.shutdown)

    def get(self, query):
        connection = HTTPConnection(*self.server.server_address)
        self.addCleanup(connection.close)
        connection.request("GET", "/" + query)
        return connection.getresponse().read().decode()

    def search(self, text):
        return self.get("?" + urlencode({"q": text}))

    def click(self, page, text):
        target = re.search(f'href="([^"]*)">{re.escape(html.escape(text))}<', page)[1]
        return self.get(html.unescape(target))

    def test_facets_sorting_and_paging(self):
        page = self.search("라면")
        self.assertIn("5 found", page)
        self.assertIn("<mark>라면</mark>", self.click(page, "dearest"))
        self.assertEqual(self.click(page, "next").count("<h3>"), 1)
        page = self.click(self.click(page, "솔바람 (3)"), "cheapest")
        self.assertEqual(re.findall("₩([0-9]+)", page), ["900", "7000", "8900"])
        self.assertIn("5 found", self.click(page, "✕ 솔바람"))
        self.assertIn("7 found", self.get(""))

    def test_later_records_are_found_and_stay_text(self):
        brand = '<b>" OR kind:면'
        with hanwa.Indexer(self.db) as indexer:
            indexer.add({"title": "<script>", "text": "<script>우동", "brand": brand})
        page = self.click(self.search("우동 OR 라면"), f"{brand} (1)")
        self.assertIn("1 found", page)
        for shown in (page, self.search('"><script> AND')):
            self.assertNotRegex(shown, "<script>|<b>")

    def test_a_query_that_cannot_be_read_is_explained(self):
        self.assertIn("cannot read the query", self.search("라면 AND"))


if __name__ == "__main__":
    unittest.main()
