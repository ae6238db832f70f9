"""Debian's unmodified Xapian programs, run with an install of hanwa that was moved.

usage: test_programs.py BUILD-FOLDER
"""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

OMEGA = "/usr/lib/cgi-bin/omega/omega"
TEXTS = {
    "kyoto": "京都で手紙を書いた。",
    "tokyo": "東京都の天気は晴れだった。",
    "school": "어제 학교에 가서 김밥을 먹었다.",
    "policy": "생명보험을 학교에서 팔았다.",
    "english": "The dogs were running.",
}
KOREAN_HITS = {
    "학교": ["policy", "school"],
    "먹다": ["school"],
    "먹었다": ["school"],
    "보험": ["policy"],
    "생명보험": ["policy"],
    '"학교에 가서"': ["school"],
}
HITS = {"京都": ["kyoto"], "書く": ["kyoto"], "dog": ["english"], **KOREAN_HITS}


def names_in(output: str) -> list[str]:
    return sorted(name for name in TEXTS if name in output)


class Programs(unittest.TestCase):
    build: Path
    prefix: Path

    @classmethod
    def setUpClass(cls) -> None:
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        install = ["cmake", "--install", str(cls.build), "--prefix", str(folder / "first")]
        subprocess.run(install, check=True, capture_output=True)
        cls.prefix = (folder / "first").rename(folder / "moved here")

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.environment = {
            "PATH": f"{self.prefix}/bin:{os.environ['PATH']}",
            "HOME": str(self.folder),
            "LC_ALL": "C.UTF-8",
            "OMEGA_CONFIG_FILE": "omega.conf",
            "NOTMUCH_CONFIG": "notmuch.conf",
        }
        for name, text in TEXTS.items():
            self.write(f"docs/{name}.txt", text)
        templates = "/usr/share/xapian-omega/templates"
        self.write("omega.conf", f"database_dir .\ntemplate_dir {templates}\n")
        self.write("notmuch.conf", f"[database]\npath={self.folder}/mail\n")

    def write(self, name: str, text: str) -> None:
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text)

    def write_mail(self, *names: str) -> None:
        for name in names:
            headers = (
                f"From: a@example.org\nSubject: {name} 회의를\nMessage-ID: <{name}@example.org>\n"
                "MIME-Version: 1.0\nContent-Type: text/plain; charset=utf-8\n"
            )
            self.write(f"mail/cur/{name}", f"{headers}\n{TEXTS[name]}\n")

    def call(self, *command: str, status: int = 0) -> str:
        """What the command prints, on both streams."""
        done = subprocess.run(
            command,
            cwd=self.folder,
            env=self.environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            check=False,
        )
        self.assertEqual(done.returncode, status, f"{command}: {done.stdout}")
        return done.stdout

    def with_hanwa(self, *command: str, status: int = 0) -> str:
        return self.call("hanwa", "exec", "--", *command, status=status)

    def expect_hits(self, hits: dict[str, list[str]], *command: str) -> None:
        """`command` has {} where the query goes."""
        for query, names in hits.items():
            with self.subTest(query=query):
                found = self.call(*(word.format(query) for word in command))
                self.assertEqual(names_in(found), names)

    def test_omega_and_quest_search_what_omindex_indexed(self) -> None:
        self.with_hanwa("omindex", "--db", "default", "--url", "/", "docs")
        self.expect_hits(HITS, "hanwa", "exec", "--", OMEGA, "P={}", "FMT=xml")
        self.expect_hits(HITS, "hanwa", "exec", "--", "quest", "-d", "default", "{}")

    def test_omega_highlights_words_and_shows_no_internal_terms(self) -> None:
        self.with_hanwa("omindex", "--db", "default", "--url", "/", "docs")
        self.assertIn("<strong>학교</strong>에 가서", self.with_hanwa(OMEGA, "P=학교"))
        self.write("templates/terms", "$topterms $queryterms $hitlist{$terms }")
        self.write("omega.conf", "database_dir .\ntemplate_dir templates\n")
        for query, word in {"김밥을 OR 생명보험을": "학교", '"학교에 가서"': "가다"}.items():
            terms = self.with_hanwa(OMEGA, f"P={query}", "FMT=terms").split("\n\n", 1)[1]
            self.assertIn(word, terms)
            self.assertNotRegex(terms, "[-~]|XHAN")

    def test_scriptindex_indexes_fields(self) -> None:
        self.write("script", "id: field boolean=Q unique=Q\ntext: index indexnopos=S\n")
        self.write("dump", "".join(f"id={name}\ntext={text}\n\n" for name, text in TEXTS.items()))
        self.with_hanwa("scriptindex", "db", "script", "dump")
        hits = {**HITS, "title:書く": ["kyoto"]}
        self.expect_hits(hits, "hanwa", "exec", "--", "quest", "-d", "db", "-p", "title:S", "{}")

    def test_notmuch_searches_a_mix_and_is_told_how_to_end_it(self) -> None:
        self.write_mail("kyoto", "tokyo")
        self.call("notmuch", "new")
        self.assertEqual(self.call("notmuch", "search", "京都"), "")
        self.write_mail("school", "english")
        self.with_hanwa("notmuch", "new")
        self.write_mail("policy")
        self.call("notmuch", "new")

        hits = {**HITS, "subject:회의": sorted(TEXTS), "학교 and not 보험": ["school"]}
        self.expect_hits(hits, "hanwa", "exec", "--", "notmuch", "search", "{}")
        info = self.call("hanwa", "info", "mail/.notmuch/xapian")
        advice = re.search(r"indexed without hanwa: 3 of them; .* `(.*)`", info)
        assert advice, info
        self.call("sh", "-c", advice[1])
        self.assertNotIn("without hanwa", self.call("hanwa", "info", "mail/.notmuch/xapian"))
        self.expect_hits(hits, "hanwa", "exec", "--", "notmuch", "search", "{}")

    def test_a_configuration_is_recorded_and_another_is_refused(self) -> None:
        self.write(
            "site.json", json.dumps({"ko": {"stop_words": ["김밥"]}, "synonyms": ["猫, 手紙"]})
        )
        omindex = ("omindex", "--db", "default", "--url", "/", "docs")
        self.call("hanwa", "exec", "--config", "site.json", "--", *omindex)
        self.assertEqual(names_in(self.with_hanwa(OMEGA, "P=猫", "FMT=xml")), ["kyoto"])
        self.write("docs/new.txt", "새 문서")
        self.assertIn("another configuration", self.with_hanwa(*omindex, status=1))

    def test_notmuch_keeps_its_tags_through_a_change_of_configuration(self) -> None:
        self.write_mail("school")
        self.with_hanwa("notmuch", "new")
        self.with_hanwa("notmuch", "tag", "+kept", "*")
        self.call("notmuch", "reindex", "*")
        self.call("hanwa", "exec", "--config", "nouns", "--", "notmuch", "reindex", "*")
        hits = {"학교 and tag:kept": ["school"]}
        self.expect_hits(hits, "hanwa", "exec", "--", "notmuch", "search", "{}")
        self.assertIn(
            "leaves its words out", self.with_hanwa("notmuch", "search", "먹다", status=1)
        )

    def test_a_python_program_gets_the_language_and_the_users_words(self) -> None:
        (self.folder / "words.txt").write_bytes("뮬라온타임 뮬 라온타임\n".encode("cp949"))
        self.write("site.json", '{"ko": {"user_dictionaries": ["words.txt"]}}')
        script = (
            "import sys, xapian; made = xapian.TermGenerator(); made.index_text(sys.argv[1]);"
            "print(*(item.term.decode() for item in made.get_document()))"
        )

        def terms(text: str, *flags: str) -> list[str]:
            python = ("/usr/bin/python3", "-c", script, text)
            return self.call("hanwa", "exec", *flags, "--", *python).split()

        self.assertIn("경제", terms("經濟", "--lang", "ko"))
        self.assertNotIn("경제", terms("經濟", "--lang", "ja"))
        self.assertIn("뮬", terms("뮬라온타임을", "--config", "site.json", "--encoding", "cp949"))

    def test_an_error_is_reported_by_the_program_itself(self) -> None:
        self.with_hanwa("omindex", "--db", "default", "--url", "/", "docs")
        self.environment["HANWA_CONFIG"] = "missing.json"
        self.assertIn("missing.json", self.with_hanwa("quest", "-d", "default", "京都", status=1))

    def test_another_xapian_is_refused(self) -> None:
        shutil.copy(next(self.prefix.rglob("libhanwa.so")), self.folder / "libxapian.so.99")
        self.environment["LD_PRELOAD"] = "./libxapian.so.99"
        self.assertIn("was built for Xapian", self.with_hanwa("quest", "--version", status=127))

    def test_hanwa_itself_is_left_alone(self) -> None:
        self.with_hanwa("hanwa", "index", "db", "docs", "--config", "nouns")
        self.assertEqual(
            names_in(self.with_hanwa("hanwa", "search", "db", "京都 OR dogs")), ["english", "kyoto"]
        )

    def test_exec_passes_arguments_on_and_names_what_is_wrong(self) -> None:
        arguments = ("[a,b]", "--", "", "--config")
        self.assertEqual(self.with_hanwa("printf", "<%s>", *arguments), "<[a,b]><--><><--config>")
        self.assertIn("cannot run no-such", self.with_hanwa("no-such", status=127))
        self.assertIn("needs `--`", self.call("hanwa", "exec", status=2))
        self.assertIn(
            "lost", self.call("hanwa", "exec", "--config", "lost", "--", "true", status=1)
        )

    def test_recoll_finds_korean_words(self) -> None:
        self.write(
            "recoll/recoll.conf",
            f"topdirs = {self.folder}/docs\nhangultagger = Mecab\n"
            f"filtersdir = {self.prefix}/libexec/hanwa\n",
        )
        self.call("recollindex", "-c", "recoll")
        self.expect_hits(KOREAN_HITS, "recollq", "-c", "recoll", "-b", "{}")
        self.expect_hits({"학교를": []}, "recollq", "-c", "recoll", "-b", "{}")
        snippets = self.call("recollq", "-c", "recoll", "-A", "-p", "1", "김밥")
        self.assertIn("가서 김밥을 먹었다", snippets)


if __name__ == "__main__":
    Programs.build = Path(sys.argv.pop(1)).resolve()
    unittest.main()
