"""Korean treebanks, and what it means for an analysis to agree with one.

A treebank is a JSON Lines file of {"text": ..., "eojeols": [[[form, tag], ...], ...]}, with Sejong
tags. An eojeol with no morphemes has no label. The even lines (from 0) are for tuning, and the odd
lines for measuring.
"""

import json
import subprocess
import unicodedata
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from pathlib import Path
from typing import Any

Morpheme = tuple[str, str]
Json = dict[str, Any]

STEMS = {"VV", "VA", "VX", "VCN"}
VERB_SUFFIXES = {"XSV", "XSA"}
SYMBOL_TAGS = {"SF", "SE", "SS", "SSO", "SSC", "SC", "SP", "SO", "SW", "SY"}


@dataclass
class Sentence:
    text: str
    eojeols: list[list[Morpheme]]

    def eojeol_at(self, byte_offset: int) -> int:
        ends = list(accumulate(len(word.encode()) + 1 for word in self.text.split(" ")))
        return bisect_right(ends, byte_offset)

    def to_json(self) -> str:
        return json.dumps({"text": self.text, "eojeols": self.eojeols}, ensure_ascii=False)


def read_treebank(path: Path) -> list[Sentence]:
    rows = map(json.loads, path.read_text(encoding="utf-8").splitlines())
    return [
        Sentence(row["text"], [[(form, tag) for form, tag in word] for word in row["eojeols"]])
        for row in rows
    ]


def read_half(path: Path, *, tuning: bool) -> list[Sentence]:
    return read_treebank(path)[0 if tuning else 1 :: 2]


def analyze(hanwa: Path, lines: Iterable[str], *flags: str) -> Iterator[Json]:
    """One record of `hanwa analyze` for each line."""
    output = subprocess.run(
        [hanwa, "analyze", "--lang", "ko", "--format", "jsonl", *flags],
        input="".join(line + "\n" for line in lines).encode(),
        stdout=subprocess.PIPE,
        check=True,
    ).stdout
    return map(json.loads, output.splitlines())


def morphemes_of(tokens: Iterable[Json]) -> list[Morpheme]:
    """Tokens as a treebank writes them, which is without the 다 of a predicate."""
    inflecting = STEMS | VERB_SUFFIXES
    return [
        (token["base"][:-1] if token["pos"] in inflecting else token["base"], token["pos"])
        for token in tokens
    ]


def stems_of(morphemes: Sequence[Morpheme]) -> list[str]:
    """What search needs of an eojeol: its runs of uninflected words, and its predicates."""
    stems = [""]
    for written, tag in morphemes:
        form = unicodedata.normalize("NFKC", written).lower()
        if tag in VERB_SUFFIXES:
            stems[-1:] = [stems[-1] + form + "다", ""]
        elif tag in STEMS:
            stems += [form + "다", ""]
        elif tag[0] in "JE" or tag == "VCP" or tag in SYMBOL_TAGS:
            stems.append("")
        else:
            stems[-1] += "".join(filter(str.isalnum, form))
    return list(filter(None, stems))
