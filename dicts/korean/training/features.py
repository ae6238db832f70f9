"""What the weights can tell about an analysis. dicts/korean/weights.cc reads the same names."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from treebank import STEMS, VERB_SUFFIXES, Json

INFLECTING = STEMS | VERB_SUFFIXES | {"VCP"}
FAMILIES = {
    tag: family
    for family, tags in {"NN": "NNG NNP", "V": "VV VA VX", "XS": "XSV XSA", "E": "EC EF"}.items()
    for tag in tags.split()
}

# The variance of the prior on each kind of feature, in squared nats.
VARIANCES = {
    "attached": 0.3,
    "attached-tags": 0.1,
    "spaced": 0.08,
    "spaced-tags": 0.05,
    "length": 0.3,
    "tag-length": 0.1,
    "unknown": 1.0,
    "inflected": 1.0,
}
CONTENT_WORD_VARIANCE = 4.0
FUNCTION_WORD_VARIANCE = 0.3


def family_of(tag: str) -> str:
    return "J" if tag[0] == "J" else FAMILIES.get(tag, tag)


def kind_of(tag: str) -> str:
    """`--all` merges the kinds of predicate, so nothing would hold their weights in place."""
    return family_of(tag) if tag in INFLECTING else tag


def features_of_token(token: Json) -> Iterator[str]:
    surface, base, tag = token["surface"], token["base"], token["pos"]
    if not token.get("unknown"):
        yield f"length {min(len(base), 4)} {family_of(tag)}"
        yield f"tag-length {min(len(base), 4)} {kind_of(tag)}"
        if base.isalpha():
            yield f"word {base} {family_of(tag)}"
        if tag in INFLECTING and base != surface + "다":
            yield f"inflected {min(len(surface), 3)} {family_of(tag)}"
    elif tag == "NNP":
        yield "unknown"
        yield f"unknown {min(len(base), 3)}"
        yield from ["unknown more"] * (len(base) - 3)


def features_of_joint(kind: str, left_tag: str, right_tag: str) -> Iterator[str]:
    yield f"{kind} {family_of(left_tag)} {family_of(right_tag)}"
    yield f"{kind}-tags {kind_of(left_tag)} {kind_of(right_tag)}"


def features_of(tokens: Sequence[Json], tag_before: str, tag_after: str) -> Iterator[str]:
    yield from features_of_joint("spaced", tag_before, tokens[0]["pos"])
    for token in tokens:
        yield from features_of_token(token)
    for left, right in pairwise(tokens):
        yield from features_of_joint("attached", left["pos"], right["pos"])
    yield from features_of_joint("spaced", tokens[-1]["pos"], tag_after)


def variance_of(feature: str) -> float:
    words = feature.split()
    if words[0] != "word":
        return VARIANCES[words[0]]
    return FUNCTION_WORD_VARIANCE if words[-1][0] in "JE" else CONTENT_WORD_VARIANCE
