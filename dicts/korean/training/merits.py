"""How well an analysis of an eojeol agrees with its label."""

import unicodedata
from collections.abc import Iterable, Sequence
from itertools import pairwise

from treebank import STEMS, Json, Morpheme, morphemes_of, stems_of

# The merits of the right stems with a flaw. If they were 1, the weights would make 수 a determiner,
# or cut a name in two, whenever that helped them elsewhere.
FLAWED = 0.4
MISCUT = 0.2

COUNTING = {("MM", "NNB"), ("NR", "NNB")}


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


def misses_misspelling(analyses: Iterable[Sequence[Json]], gold: Sequence[Morpheme]) -> bool:
    """True where a label takes a misspelt stem for a noun, as the labellers do with 재밋 (재밌)."""
    stems = (token for analysis in analyses for token in analysis if token["pos"] in STEMS)
    return any(
        len(surface := token["surface"]) > 1
        and last_letter_of(surface) == "ᆺ"
        and last_letter_of(token["base"][:-1]) == "ᆻ"
        and any(surface[-1] in form for form, _ in gold)
        for token in stems
    )


def last_letter_of(text: str) -> str:
    return unicodedata.normalize("NFD", text)[-1]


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
    """True where a word loses a syllable (임 + 세영, 또 + 한), or swallows others (두 + 개)."""
    nouns = [form for form, tag in gold if tag in ("NNG", "NNP") and len(form) > 1]
    indivisible = [form for form, tag in gold if tag == "NNP" or tag[0] == "M"]
    forms = {form for form, _ in gold}
    counted = {a + b for (a, left), (b, right) in pairwise(gold) if (left, right) in COUNTING}
    for token in tokens:
        base = token["base"]
        if base in forms or token["pos"][0] not in "NXMI":
            continue
        if base in counted or (len(base) == 1 and any(base in word for word in indivisible)):
            return True
        if token.get("unknown") and any(noun in base for noun in nouns):
            return True
    return False


def splits_off_syllable(tokens: Sequence[Json], gold: Sequence[Morpheme]) -> bool:
    """True where a common noun loses a syllable other than its last, which may be a suffix."""
    forms = {form for form, _ in gold}
    syllables = [t["base"] for t in tokens if len(t["base"]) == 1 and t["base"] not in forms]
    return any(char in form[:-1] for char in syllables for form, tag in gold if tag == "NNG")


def compounds_in(analyses: Iterable[Sequence[Json]], gold: Sequence[Morpheme]) -> list[set[str]]:
    """The parts of each listed compound that the label cuts up, as it does 신용카드."""
    forms = {form for form, _ in gold}
    tokens = (token for analysis in analyses for token in analysis if "parts" in token)
    return [parts for t in tokens if (parts := {part["base"] for part in t["parts"]}) <= forms]


def merit_of_right(
    tokens: Sequence[Json], gold: Sequence[Morpheme], compounds: Iterable[set[str]]
) -> float:
    """A compound is better whole, as it then gives terms for both itself and its parts."""
    if is_miscut(tokens, gold):
        return MISCUT
    is_flawed = (
        is_mistagged(tokens, gold)
        or has_copula(morphemes_of(tokens)) != has_copula(gold)
        or splits_off_syllable(tokens, gold)
        or any(parts <= {token["base"] for token in tokens} for parts in compounds)
    )
    return FLAWED if is_flawed else 1
