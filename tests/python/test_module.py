"""The Python module, with the objects of Debian's python3-xapian."""

import ast
import doctest
import gc
import sys
import tempfile
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import hanwa
import xapian


def terms_of(document):
    return [item.term.decode() for item in document if not item.term.startswith(b"XHAN")]


class AnalyzerTest(unittest.TestCase):
    def test_offsets_index_the_str(self):
        text = "😀 ｺｰﾋｰと関西国際空港 먹었다"
        analyzer = hanwa.Analyzer()
        tokens = analyzer.analyze(text)
        self.assertEqual([t.base for t in tokens][-3:], ["먹다", "었", "다"])
        tokens += [part for token in tokens for part in token.parts]
        tokens += analyzer.analyze_nbest(text, 2)[1] + analyzer.analyze_all(text)
        self.assertEqual([text[t.start : t.end] for t in tokens], [t.surface for t in tokens])

    def test_the_manuals_session_gives_what_it_shows(self):
        page = Path(__file__).parents[2] / "docs/python.md"
        results = doctest.testfile(str(page), module_relative=False, encoding="utf-8")
        self.assertEqual((results.failed, results.attempted > 0), (0, True))

    def test_all_analyses_and_candidates(self):
        analyzer = hanwa.Analyzer()
        analyses = analyzer.analyze_all("산다")[0].analyses
        self.assertLessEqual({"사다", "살다"}, {a.tokens[0].base for a in analyses})
        scanned = [[("東", 1.0)], [("亰", 0.6), ("京", 0.3)], [("に行く", 1.0)]]
        self.assertEqual(analyzer.choose(scanned).text, "東京に行く")

    def test_a_configuration_is_a_preset_a_file_or_options(self):
        options = hanwa.parse_config('{"ja": {"user_words": ["ググる verb"]}}')
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "config.json")
            path.write_text(options.to_json())
            self.assertEqual(hanwa.load_config(path), options)
            for config in (options, path, str(path)):
                self.assertEqual(hanwa.Analyzer(config).analyze("ググった")[0].base, "ググる")

    def test_bad_input_names_its_cause(self):
        self.assertRaisesRegex(hanwa.ConfigError, "nouns", hanwa.Analyzer, "nuons")
        self.assertRaisesRegex(ValueError, "not 'zh'", hanwa.Analyzer().set_language, "zh")
        self.assertRaises(UnicodeEncodeError, hanwa.Analyzer().analyze, "\ud800")
        self.assertRaises(TypeError, hanwa.Analyzer().analyze, b"\xff")
        self.assertRaises(TypeError, hanwa.TermGenerator().set_document, xapian.Query())
        self.assertRaises(TypeError, hanwa.TermGenerator().set_document, None)
        self.assertRaises(ValueError, hanwa.TermGenerator().set_stemming_strategy, 99)

    def test_threads_may_share_an_analyzer(self):
        analyzer, texts = hanwa.Analyzer(), [f"{n}번 버스를 탔다. " * 50 for n in range(40)]
        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(
                list(pool.map(analyzer.analyze, texts)), [*map(analyzer.analyze, texts)]
            )

    def test_analysis_releases_the_gil(self):
        # Python never takes the GIL from a thread now, so the other runs only if it is given up.
        self.addCleanup(sys.setswitchinterval, sys.getswitchinterval())
        sys.setswitchinterval(1000)
        analyzer, gate, passed = hanwa.Analyzer(), threading.Lock(), []
        gate.acquire()
        other = threading.Thread(target=lambda: passed.append(gate.acquire()))
        other.start()
        gate.release()
        self.assertTrue(any(analyzer.analyze("밥을 먹었다. " * 999) and passed for _ in range(999)))
        other.join()

    def test_the_stubs_name_what_the_module_has(self):
        stubs = ast.parse(Path(hanwa.__file__).with_name("_hanwa.pyi").read_text())
        classes = {node.name: node for node in stubs.body if isinstance(node, ast.ClassDef)}

        def declared(node):
            own = [
                getattr(n, "name", None) or n.target.id
                for n in node.body
                if not isinstance(n, ast.Expr)
            ]
            return set(own).union(*(declared(classes[b.id]) for b in node.bases if b.id in classes))

        for name in set(classes) & set(hanwa.__all__):
            found = {member for member in vars(getattr(hanwa, name)) if member[0] != "_"}
            self.assertEqual(found, declared(classes[name]) - {"__init__"}, name)


class SearchTest(unittest.TestCase):
    def setUp(self):
        self.path = self.enterContext(tempfile.TemporaryDirectory())
        self.database = xapian.WritableDatabase(self.path)
        self.addCleanup(self.database.close)
        generator = hanwa.TermGenerator()
        generator.set_database(self.database)
        generator.set_stemmer(xapian.Stem("english"))
        for price, text in enumerate(["김치를 먹었다 running", "京都で書いた", "東京都に住む"]):
            document = xapian.Document()
            generator.set_document(document)
            generator.index_text(text)
            generator.index_text(text.encode(), 1, "S")
            document.add_value(0, xapian.sortable_serialise(price))
            self.database.add_document(document)
        self.database.commit()
        self.parser = hanwa.QueryParser()
        self.parser.set_database(self.database)

    def found(self, query):
        enquire = xapian.Enquire(hanwa.open_database(self.path))
        enquire.set_weighting_scheme(hanwa.Weight())
        enquire.set_query(self.parser.parse_query(query) if isinstance(query, str) else query)
        return sorted(hit.docid for hit in enquire.get_mset(0, 10))

    def test_queries_find_base_forms(self):
        self.parser.set_stemmer(xapian.Stem("english"))
        self.parser.add_prefix("title", "S")
        self.parser.add_boolean_prefix("word", "S", False)
        self.parser.add_rangeprocessor(xapian.NumberRangeProcessor(0))
        gc.collect()
        expected = {
            "먹다": [1],
            "run": [1],
            "京都": [2],
            "title:書く": [2],
            "1..2": [2, 3],
            "word:東京": [3],
        }
        self.assertEqual({query: self.found(query) for query in expected}, expected)
        self.assertEqual(self.found(self.parser.parse_prose("誰が書いた?")), [2])
        self.assertEqual(
            self.found(self.parser.parse_query("김*", hanwa.QueryParser.FLAG_WILDCARD)), [1]
        )

    def test_callbacks_may_be_written_in_python(self):
        class Stopper(xapian.Stopper):
            def __call__(self, word):
                return word == "김치".encode()

        class Stemmer(xapian.StemImplementation):
            def __call__(self, word):
                return word[:2]

        class Processor(xapian.FieldProcessor):
            def __call__(self, value):
                return xapian.Query(value.decode() + "다" if value else 1 / 0)

        stopping, stemming = hanwa.TermGenerator("nouns"), hanwa.TermGenerator("nouns")
        stopping.set_stopper(Stopper())
        stopping.set_stopper_strategy(hanwa.TermGenerator.STOP_ALL)
        stemming.set_stemmer(xapian.Stem(Stemmer()))
        self.parser.add_boolean_prefix("stem", Processor())
        gc.collect()
        for generator, terms in (
            (stopping, ["rice", "밥"]),
            (stemming, ["Zri", "rice", "김치", "밥"]),
        ):
            generator.index_text("김치와 밥 rice")
            self.assertEqual(terms_of(generator.get_document()), terms)
        self.assertEqual(self.found("stem:먹"), [1])
        self.assertRaises(ZeroDivisionError, self.parser.parse_query, 'stem:""')

    def test_chunks_and_lists_stand_for_streams_and_iterators(self):
        generator = hanwa.TermGenerator("nouns")
        for chunk in ("학", "교에 간다"):
            generator.index_chunk(chunk)
        generator.end_chunks()
        self.assertEqual(terms_of(generator.get_document()), ["학교"])
        self.parser.parse_query("を 書いた")
        self.assertEqual(self.parser.stoplist(), ["を".encode()])
        self.assertEqual(self.parser.unstemlist("書く"), ["書いた".encode()])

    def test_errors_keep_their_kinds(self):
        self.assertRaisesRegex(
            xapian.QueryParserError, "Syntax", self.parser.parse_query, "김치 AND"
        )
        self.assertRaises(hanwa.DatabaseError, hanwa.record_options, self.database, "nouns")
        self.assertEqual(hanwa.recorded_options(self.database), hanwa.load_config("default"))
        self.assertEqual(hanwa.dictionary_warnings(self.database), [])

    def test_highlights_index_the_str(self):
        highlighter = hanwa.Highlighter()
        highlighter.set_query(self.parser.parse_query("京都"))
        self.assertEqual(highlighter.find_hits("😀<京都と東京都"), [(2, 4)])
        passage = highlighter.best_passage("😀<京都")
        self.assertEqual((passage.hits, passage.to_html()), ([(2, 4)], "😀&lt;<mark>京都</mark>"))
