"""What the weights can tell about an analysis. dicts/korean/weights.cc reads the same names."""

from collections.abc import Iterator, Sequence, Set
from itertools import pairwise, product
from typing import NamedTuple

from treebank import STEMS, VERB_SUFFIXES

INFLECTING = STEMS | VERB_SUFFIXES | {"VCP"}
FAMILIES = {
    tag: family
    for family, tags in {"NN": "NNG NNP", "V": "VV VA VX", "XS": "XSV XSA", "E": "EC EF"}.items()
    for tag in tags.split()
}
OPEN_FAMILIES = {"NN", "V", "MAG", "XR", "IC"}

# The variance of the prior on each kind of feature, in squared nats.
VARIANCES = {
    "attached": 0.3,
    "attached-tags": 0.1,
    "attached-words": 0.7,
    "spaced": 0.08,
    "spaced-tags": 0.05,
    "spaced-words": 0.7,
    "seen": 0.3,
    "length": 0.3,
    "tag-length": 0.1,
    "unknown": 1.0,
    "syllable": 0.4,
    "inflected": 1.0,
    "form": 1.0,
}
CONTENT_WORD_VARIANCE = 4.0
FUNCTION_WORD_VARIANCE = 0.3

Side = tuple[int, str]  # 0 for the left of a connection or 1 for its right, and the word there.


class Token(NamedTuple):
    surface: str
    base: str
    tag: str
    is_unknown: bool
    sightings: int  # Of its word, in other text.


EDGE = Token("", "", "EDGE", is_unknown=False, sightings=0)


def family_of(tag: str) -> str:
    return "J" if tag[0] == "J" else FAMILIES.get(tag, tag)


def kind_of(tag: str) -> str:
    """`--all` merges the kinds of predicate, so nothing would hold their weights in place."""
    return family_of(tag) if tag in INFLECTING else tag


def word_of(token: Token) -> str:
    """Such as 께/XSN; empty for a sign or an unknown word."""
    is_listed = token.base.isalpha() and not token.is_unknown
    return f"{token.base}/{family_of(token.tag)}" if is_listed else ""


def word_feature_of(base: str, family: str) -> str:
    return f"word {base} {family}"


def length_of(base: str, family: str) -> str:
    return f"{min(len(base), 4)} {family}"


def familiarity_of(base: str, family: str, sightings: int) -> str:
    return (
        f"seen {min(sightings.bit_length(), 7) if base.isalpha() else 0} {length_of(base, family)}"
    )


def features_of_unknown_noun(noun: str) -> Iterator[str]:
    yield "unknown"
    yield f"unknown {min(len(noun), 3)}"
    yield from ["unknown more"] * (len(noun) - 3)
    for i, syllable in enumerate(noun[:-1]):
        yield f"syllable {'inner' if i else 'first'} {syllable}"
    yield f"syllable last {noun[-1]}"


def features_of_token(token: Token) -> Iterator[str]:
    surface, base, tag, is_unknown, sightings = token
    if not is_unknown:
        yield f"length {length_of(base, family_of(tag))}"
        yield f"tag-length {length_of(base, kind_of(tag))}"
        if family_of(tag) in OPEN_FAMILIES:
            yield familiarity_of(base, family_of(tag), sightings)
        if base.isalpha():
            yield word_feature_of(base, family_of(tag))
        if tag in INFLECTING and base != surface + "다":
            yield f"inflected {min(len(surface), 3)} {family_of(tag)}"
            yield f"form {surface} {base} {family_of(tag)}"
    elif tag == "NNP":
        yield from features_of_unknown_noun(base)


def features_of_connection(kind: str, left: Token, right: Token, words: Set[str]) -> Iterator[str]:
    """Each of `words` has weights of its own, beside a family of tags or another of them."""
    families = family_of(left.tag), family_of(right.tag)
    yield f"{kind} {families[0]} {families[1]}"
    yield f"{kind}-tags {kind_of(left.tag)} {kind_of(right.tag)}"
    names = (
        [family, word] if word in words else [family]
        for family, word in zip(families, (word_of(left), word_of(right)), strict=True)
    )
    yield from (f"{kind}-words {' '.join(pair)}" for pair in product(*names) if pair != families)


def sides_of(feature: str) -> list[Side]:
    """The words that a feature of a connection names."""
    kind, *names = feature.split()
    sides = enumerate(names) if kind.endswith("-words") else ()
    return [(side, name) for side, name in sides if "/" in name]


def features_of(
    before: Token, tokens: Sequence[Token], after: Token, words: Set[str]
) -> Iterator[str]:
    yield from features_of_connection("spaced", before, tokens[0], words)
    for token in tokens:
        yield from features_of_token(token)
    for left, right in pairwise(tokens):
        yield from features_of_connection("attached", left, right, words)
    yield from features_of_connection("spaced", tokens[-1], after, words)


def variance_of(feature: str) -> float:
    words = feature.split()
    if words[0] != "word":
        return VARIANCES[words[0]]
    return FUNCTION_WORD_VARIANCE if words[-1][0] in "JE" else CONTENT_WORD_VARIANCE
