"""Terms and nouns as strings, and analyzers that travel to other processes."""

import copy
import pickle
import subprocess
import sys
import unittest

import hanwa


class TermsTest(unittest.TestCase):
    def test_terms_are_base_forms_without_what_the_filter_drops(self) -> None:
        analyzer = hanwa.Analyzer()
        self.assertEqual(analyzer.terms("밥을 먹었다"), ["밥", "먹다"])
        self.assertEqual(analyzer.terms("ＵＳＢ and C++"), ["usb", "and", "c++"])
        self.assertEqual(analyzer.terms(""), [])

    def test_nouns_leave_out_verbs_and_latin_words(self) -> None:
        analyzer = hanwa.Analyzer()
        self.assertEqual(analyzer.nouns("猫がfishを食べた"), ["猫"])
        self.assertEqual(
            analyzer.nouns("신용카드로 공부했다"), ["신용", "카드", "신용카드", "공부"]
        )

    def test_both_obey_the_configured_filter(self) -> None:
        analyzer = hanwa.Analyzer(hanwa.parse_config('{"ko": {"stop_words": ["밥"]}}'))
        self.assertEqual(analyzer.terms("밥과 국을 먹었다"), ["국", "먹다"])
        self.assertEqual(analyzer.nouns("밥과 국을 먹었다"), ["국"])

    def test_several_texts_give_a_list_for_each(self) -> None:
        analyzer = hanwa.Analyzer()
        self.assertEqual(analyzer.nouns(["밥을 먹었다", "", "猫がいる"]), [["밥"], [], ["猫"]])
        self.assertEqual(analyzer.terms(text for text in ["밥"]), [["밥"]])
        self.assertEqual(analyzer.terms([]), [])
        self.assertEqual(analyzer.nouns("밥을 먹었다. " * 5000), ["밥"] * 5000)

    def test_what_is_not_text_is_refused(self) -> None:
        for bad in (b"", b"bytes", ["밥", 1], None):
            self.assertRaises(TypeError, hanwa.Analyzer().terms, bad)
        self.assertRaises(UnicodeEncodeError, hanwa.Analyzer().nouns, "\ud800")

    def test_a_pickle_keeps_the_configuration_and_the_language(self) -> None:
        analyzer = hanwa.Analyzer(hanwa.parse_config('{"ja": {"user_words": ["ググる verb"]}}'))
        analyzer.set_language("ko")
        twins = [copy.deepcopy(analyzer)]
        twins += [pickle.loads(pickle.dumps(analyzer, protocol)) for protocol in range(6)]
        for twin in twins:
            self.assertEqual(twin.analyze("ググった")[0].base, "ググる")
            self.assertEqual(twin.analyze("經濟")[0].pos, "NNG")
        program = (
            "import pickle, sys; assert 'ググる' in pickle.load(sys.stdin.buffer).terms('ググった')"
        )
        subprocess.run([sys.executable, "-c", program], input=pickle.dumps(analyzer), check=True)
