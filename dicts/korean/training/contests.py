"""Turns labelled sentences into contests among the analyses that `hanwa analyze --all` gives."""

import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from familiarity import Counts
from features import EDGE, Token, family_of, word_of
from merits import compounds_in, merit_of_right, misses_misspelling, wanted_stems, would_hurt_search
from treebank import Json, Morpheme, Sentence, analyze, morphemes_of, stems_of

COST_PER_NAT = 1200
WIDEST_MARGIN = 6 * COST_PER_NAT  # Costlier wrong analyses change nothing but the time taken.
COSTLIEST_RIGHT = 11 * COST_PER_NAT  # A label further behind is likely a slip.
CLOSE_MARGIN = 3000


class Analysis(NamedTuple):
    tokens: tuple[Token, ...]
    cost: int  # Above the analysis that the search chose.
    merit: float


class Contest(NamedTuple):
    """The analyses of an eojeol, between the words that the search chose on either side."""

    before: Token
    after: Token
    analyses: list[Analysis]
    importance: float


@dataclass
class ContestMaker:
    hanwa: Path
    counts: Counts  # From other sentences, so that a rare word is as new as in a user's text.
    heeds_flaws: bool
    importance: float

    def contests_of(self, sentences: Sequence[Sentence]) -> list[Contest]:
        records = analyze(self.hanwa, (sentence.text for sentence in sentences), "--all")
        return [
            contest
            for sentence, record in zip(sentences, records, strict=True)
            if len(record["eojeols"]) == len(sentence.eojeols)
            for contest in self._contests_in(sentence, record["eojeols"])
        ]

    def _contests_in(self, sentence: Sentence, eojeols: Sequence[Json]) -> Iterator[Contest]:
        best = [eojeol["analyses"][0]["tokens"] for eojeol in eojeols]
        for i, (eojeol, gold) in enumerate(zip(eojeols, sentence.eojeols, strict=True)):
            if not gold or would_hurt_search(gold, morphemes_of(best[i])):
                continue
            if misses_misspelling((each["tokens"] for each in eojeol["analyses"]), gold):
                continue
            before = self._token_of(best[i - 1][-1]) if i > 0 else EDGE
            after = self._token_of(best[i + 1][0]) if i + 1 < len(best) else EDGE
            near = list(self._judged(eojeol, gold))
            is_walkover = len({analysis.merit for analysis in near}) < 2
            yield Contest(before, after, near[:1] if is_walkover else near, self.importance)

    def _token_of(self, token: Json) -> Token:
        surface, base, tag = (sys.intern(token[key]) for key in ("surface", "base", "pos"))
        sightings = self.counts[base, family_of(tag)]
        return Token(surface, base, tag, bool(token.get("unknown")), sightings)

    def _judged(self, eojeol: Json, gold: Sequence[Morpheme]) -> Iterator[Analysis]:
        """The analyses that are not far behind a right one."""
        stems = wanted_stems(eojeol["surface"], gold)
        compounds = compounds_in((each["tokens"] for each in eojeol["analyses"]), gold)
        limit = COSTLIEST_RIGHT
        for analysis in eojeol["analyses"]:
            tokens, cost = analysis["tokens"], analysis["cost"]
            if cost > limit:
                break
            merit = 0.0
            if stems_of(morphemes_of(tokens)) == stems:
                limit = min(limit, cost + WIDEST_MARGIN)
                merit = merit_of_right(tokens, gold, compounds) if self.heeds_flaws else 1
            yield Analysis(tuple(map(self._token_of, tokens)), cost, merit)


def most_contested_words(contests: Iterable[Contest], count: int) -> frozenset[str]:
    """Those that most often tell the best right analysis from a close wrong one."""
    importances: Counter[str] = Counter()
    for contest in contests:
        right = next((each for each in contest.analyses if each.merit > 0), None)
        wrong = next((each for each in contest.analyses if each.merit == 0), None)
        if right and wrong and abs(right.cost - wrong.cost) < CLOSE_MARGIN:
            differing = set(map(word_of, right.tokens)) ^ set(map(word_of, wrong.tokens))
            importances.update(dict.fromkeys(sorted(differing - {""}), contest.importance))
    return frozenset(word for word, _ in importances.most_common(count))


def listed_in(contests: Iterable[Contest]) -> Iterator[Token]:
    """The words of all their analyses, but for unknown ones."""
    tokens = (token for contest in contests for each in contest.analyses for token in each.tokens)
    return (token for token in tokens if not token.is_unknown)
