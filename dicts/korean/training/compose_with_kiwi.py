"""Prints sentences drawn at random from Kiwi's language model. Needs kiwipiepy.

They make little sense, but their words and connections are about as frequent as in the news and
books that the model knows. That is all that the weights learn from, and real prose is scarce.
"""

import argparse
import importlib
import math
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache
from importlib import resources
from itertools import accumulate, pairwise
from pathlib import Path
from random import Random
from typing import NamedTuple

from treebank import STEMS, Morpheme, Sentence, read_treebank

START, END = 0, 1  # The ids of a sentence's edges.
TAG_IDS = range(2, 54)  # These stand for any rare word with some tag.
LIKELIEST = 256  # Kiwi is much slower to list more.
EVERY = 60_000
SENTENCE_MORPHEMES = range(6, 80)
LONGEST_NAME = 6
FILLERS = {"SF": ".", "SP": ",", "SSO": "(", "SSC": ")", "SW": "%", "SL": "TV"}
LEAST_CONNECTIONS = 10

Connection = tuple[tuple[str, bool], ...]


class Lottery(NamedTuple):
    ids: Sequence[int]
    chances: Sequence[float]  # Cumulative.

    def draw(self, random: Random) -> int:
        return random.choices(self.ids, cum_weights=self.chances)[0]


def connection_of(*sides: Morpheme) -> Connection:
    return tuple((tag.split("-")[0], len(form) == 1) for form, tag in sides)


def spacings_in(sentences: Iterable[Sentence]) -> dict[Connection, list[bool]]:
    """Whether each connection has a space. Left to itself, Kiwi would write no compound nouns."""
    spacings = defaultdict(list)
    for sentence in sentences:
        morphemes = [(each, i == 0) for eojeol in sentence.eojeols for i, each in enumerate(eojeol)]
        for (left, _), (right, is_spaced) in pairwise(morphemes):
            if right[1][0] in "NXV":
                spacings[connection_of(left, right)].append(is_spaced)
    return {
        connection: each for connection, each in spacings.items() if len(each) >= LEAST_CONNECTIONS
    }


def kiwis_names() -> list[str]:
    text = (resources.files("kiwipiepy_model") / "default.dict").read_text(encoding="utf-8")
    rows = (line.split("\t") for line in text.splitlines())
    return [row[0] for row in rows if row[1:2] == ["NNP"] and len(row[0]) <= LONGEST_NAME]


class Composer:
    def __init__(self, spacings: dict[Connection, list[bool]], random: Random) -> None:
        kiwi = importlib.import_module("kiwipiepy").Kiwi
        self._kiwi = kiwi(num_workers=1, load_multi_dict=False, model_type="cong")
        self._spacings = spacings
        self._random = random
        self._names = kiwis_names()
        self._tag_ids = {self._kiwi.morpheme(each).tag: each for each in TAG_IDS}
        self._lottery_after = cache(self._make_lottery)

    def sentence(self) -> str:
        while len(morphemes := self._morphemes()) not in SENTENCE_MORPHEMES:
            pass
        spaced = [self._spaced(left, right) for left, right in pairwise(morphemes)]
        return str(self._kiwi.join([morphemes[0], *spaced]))

    def _spaced(self, left: Morpheme, right: Morpheme) -> Morpheme | tuple[str, str, bool]:
        spacings = self._spacings.get(connection_of(left, right))
        if spacings:
            return (*right, self._random.choice(spacings))
        return (*right, True) if right[1] in STEMS else right

    def _morphemes(self) -> list[Morpheme]:
        ids = [START]
        morphemes: list[Morpheme] = []
        for _ in range(SENTENCE_MORPHEMES.stop):
            if (drawn := self._id_after(ids)) in (START, END):
                break
            word = self._kiwi.morpheme(drawn)
            if form := word.form or self._filler_for(word.tag):
                ids.append(drawn)
                morphemes.append((form, word.tag))
            if word.tag == "SF":
                break
        return morphemes

    def _filler_for(self, tag: str) -> str:
        if tag == "SN":
            return str(int(2000 ** self._random.random()))
        return self._random.choice(self._names) if tag == "NNP" else FILLERS.get(tag, "")

    def _id_after(self, ids: Sequence[int]) -> int:
        """A likely word depends on the last two. Any other depends on the last, or on its tag."""
        likely = self._lottery_after(tuple(ids[-2:]), LIKELIEST)
        if self._random.random() < likely.chances[-1]:
            return likely.draw(self._random)
        tag = self._kiwi.morpheme(ids[-1]).tag.split("-")[0]
        last = ids[-1] if tag.startswith(("J", "E", "XS")) else self._tag_ids.get(tag, START)
        every = self._lottery_after((last,), EVERY)
        while (drawn := every.draw(self._random)) in likely.ids:
            pass
        return drawn

    def _make_lottery(self, ids: tuple[int, ...], count: int) -> Lottery:
        words = self._kiwi.predict_next_morpheme(list(ids), top_n=count)
        chances = accumulate(math.exp(word.score) for word in words)
        return Lottery(array("i", (word.id for word in words)), array("d", chances))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebank", type=Path, help="real prose, which shows how words are spaced")
    parser.add_argument("count", type=int, help="of sentences")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    composer = Composer(spacings_in(read_treebank(arguments.treebank)), Random(arguments.seed))
    for _ in range(arguments.count):
        print(composer.sentence())


if __name__ == "__main__":
    main()
