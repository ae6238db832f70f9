"""Turns labelled sentences into choices among the analyses that `hanwa analyze --all` gives."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise
from operator import and_
from pathlib import Path

from features import features_of
from log_linear import Choice, Example, Weights
from treebank import STEMS, Json, Morpheme, Sentence, analyze, morphemes_of, stems_of

COST_PER_NAT = 900
WIDEST_MARGIN = 7 * COST_PER_NAT  # Dearer wrong analyses change nothing but the time taken.
# An analysis that the search missed has a negative cost. It counts as this far behind instead, so
# that the weights move until the search finds it.
MISSED_COST = COST_PER_NAT // 2
DEAREST_RIGHT = 13 * COST_PER_NAT  # A label further behind is likely a slip.

# The merits of the right stems with a flaw. If they were 1, the weights would make 수 a determiner,
# or cut a name in two, whenever that helped them elsewhere.
FLAWED = 0.4
MISCUT = 0.2


def would_hurt_search(gold: Sequence[Morpheme], ours: Sequence[Morpheme]) -> bool:
    """True where a treebank cuts up a word that people search for whole: 들어가다, 맛있다, 같이."""
    our_stems = [form for form, tag in ours if tag in STEMS]
    cuts_predicate = len(stems_of(gold)) > len(stems_of(ours)) and any(
        tag in STEMS and len(stem) > len(form) and stem.endswith(form[-1])
        for stem in our_stems
        for form, tag in gold[1:]
    )
    derives_adverb = any(
        left in STEMS and form in ("이", "히") and right[0] == "E"
        for (_, left), (form, right) in pairwise(gold)
    )
    return cuts_predicate or derives_adverb


def wanted_stems(eojeol: str, gold: Sequence[Morpheme]) -> list[str]:
    """Sources differ on the noun in 게, 건 and 걸. As 것, it finds 것이, 것은 and 것을 too."""
    return ["것" if stem == "거" and "거" not in eojeol else stem for stem in stems_of(gold)]


def is_mistagged(tokens: Sequence[Json], gold: Sequence[Morpheme]) -> bool:
    """Of the words that both have. Particles and endings do not count, nor does NNBC for NNB."""
    gold_tags = {form: tag for form, tag in gold if tag[0] not in "JES"}
    return any(
        form in gold_tags and all(tag[:3] != gold_tags[form] for tag in token["tags"])
        for token, (form, _) in zip(tokens, morphemes_of(tokens), strict=True)
    )


def has_copula(morphemes: Sequence[Morpheme]) -> bool:
    return any(tag == "VCP" for _, tag in morphemes)


def is_miscut(tokens: Sequence[Json], gold: Sequence[Morpheme]) -> bool:
    """True where a word loses a syllable (임 + 세영, 또 + 한), or a guess swallows nouns."""
    nouns = [form for form, tag in gold if tag in ("NNG", "NNP") and len(form) > 1]
    indivisible = [form for form, tag in gold if tag == "NNP" or tag[0] == "M"]
    forms = {form for form, _ in gold}
    for token in tokens:
        base = token["base"]
        if base in forms or token["pos"][0] not in "NXMI":
            continue
        if len(base) == 1 and any(base in word for word in indivisible):
            return True
        if token.get("unknown") and any(noun in base for noun in nouns):
            return True
    return False


def splits_off_syllable(tokens: Sequence[Json], gold: Sequence[Morpheme]) -> bool:
    """True where a common noun loses a syllable other than its last, which may be a suffix."""
    forms = {form for form, _ in gold}
    syllables = [t["base"] for t in tokens if len(t["base"]) == 1 and t["base"] not in forms]
    return any(char in form[:-1] for char in syllables for form, tag in gold if tag == "NNG")


def merit_of_right(tokens: Sequence[Json], gold: Sequence[Morpheme]) -> float:
    if is_miscut(tokens, gold):
        return MISCUT
    is_flawed = (
        is_mistagged(tokens, gold)
        or has_copula(morphemes_of(tokens)) != has_copula(gold)
        or splits_off_syllable(tokens, gold)
    )
    return FLAWED if is_flawed else 1


@dataclass
class ExampleMaker:
    hanwa: Path
    built_in: Weights  # What the command's costs include.
    heeds_flaws: bool
    importance: float

    def examples_of(self, sentences: Sequence[Sentence]) -> list[Example]:
        records = analyze(self.hanwa, (sentence.text for sentence in sentences), "--all")
        return [
            example
            for sentence, record in zip(sentences, records, strict=True)
            if len(record["eojeols"]) == len(sentence.eojeols)
            for example in self._examples_in(sentence, record["eojeols"])
        ]

    def _examples_in(self, sentence: Sentence, eojeols: Sequence[Json]) -> Iterator[Example]:
        best = [eojeol["analyses"][0]["tokens"] for eojeol in eojeols]
        for i, (eojeol, gold) in enumerate(zip(eojeols, sentence.eojeols, strict=True)):
            if would_hurt_search(gold, morphemes_of(best[i])):
                continue
            before = best[i - 1][-1]["pos"] if i > 0 else "EDGE"
            after = best[i + 1][0]["pos"] if i + 1 < len(best) else "EDGE"
            near = self._judged(eojeol, gold)
            if len({merit for _, merit in near}) > 1:
                yield Example(self._choices_of(near, before, after), self.importance)

    def _judged(self, eojeol: Json, gold: Sequence[Morpheme]) -> list[tuple[Json, float]]:
        """The analyses that are not far behind a right one, each with its merit."""
        stems = wanted_stems(eojeol["surface"], gold)
        near = []
        limit = DEAREST_RIGHT
        for analysis in eojeol["analyses"]:
            if analysis["cost"] > limit:
                break
            merit = 0.0
            if stems_of(morphemes_of(analysis["tokens"])) == stems:
                limit = min(limit, analysis["cost"] + WIDEST_MARGIN)
                merit = merit_of_right(analysis["tokens"], gold) if self.heeds_flaws else 1
            near.append((analysis, merit))
        return near

    def _choices_of(
        self, analyses: Sequence[tuple[Json, float]], before: str, after: str
    ) -> list[Choice]:
        counts = [Counter(features_of(each["tokens"], before, after)) for each, _ in analyses]
        shared = reduce(and_, counts)
        choices = []
        for (analysis, merit), all_features in zip(analyses, counts, strict=True):
            features = dict(all_features - shared)
            learnt = sum(self.built_in.get(name, 0) * count for name, count in features.items())
            cost = analysis["cost"] if analysis["cost"] >= 0 else MISSED_COST
            choices.append(Choice(features, cost / COST_PER_NAT - learnt, merit))
        return choices
