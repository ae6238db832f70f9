"""Fits the corrections to mecab-ko-dic's costs, and rewrites dicts/korean/weights.txt.

A log-linear model over the analyses that `hanwa analyze --all` gives for each eojeol of the tuning
halves. It starts from the weights that the command was built with, so each run needs a rebuild.
"""

import argparse
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise
from operator import and_
from pathlib import Path

from treebank import (
    STEMS,
    VERB_SUFFIXES,
    Json,
    Morpheme,
    analyze,
    morphemes_of,
    read_half,
    stems_of,
)

INFLECTING = STEMS | VERB_SUFFIXES | {"VCP"}
FAMILIES = {
    tag: family
    for family, tags in {"NN": "NNG NNP", "V": "VV VA VX", "XS": "XSV XSA", "E": "EC EF"}.items()
    for tag in tags.split()
}
COST_PER_NAT = 900
WIDEST_MARGIN = 6  # In nats. Dearer wrong analyses change nothing but the time taken.
LEAST_WEIGHT = 60
STEPS = 40
# The variance of the prior on each kind of feature, in squared nats.
VARIANCES = {"attached": 0.3, "spaced": 0.08, "length": 0.3, "unknown": 1.0, "inflected": 1.0}
CONTENT_WORD_VARIANCE = 1.5
FUNCTION_WORD_VARIANCE = 0.3


@dataclass
class Choice:
    features: Counter[str]
    cost: float  # In nats, without the weights.
    is_right: bool


def family_of(tag: str) -> str:
    return "J" if tag[0] == "J" else FAMILIES.get(tag, tag)


def features_of(tokens: Sequence[Json], before: str, after: str) -> Counter[str]:
    """The names must be those that dicts/korean/weights.cc reads."""
    features: Counter[str] = Counter()
    for token in tokens:
        length = len(token["base"])
        if not token.get("unknown"):
            features[f"length {min(length, 4)} {family_of(token['pos'])}"] += 1
            if token["base"].isalpha():
                features[f"word {token['base']} {family_of(token['pos'])}"] += 1
            if token["pos"] in INFLECTING and token["base"] != token["surface"] + "다":
                features[
                    f"inflected {min(len(token['surface']), 3)} {family_of(token['pos'])}"
                ] += 1
        elif token["pos"] == "NNP":
            features.update(["unknown", f"unknown {min(length, 3)}"])
            features.update(["unknown more"] * (length - 3))
    tags = [token["pos"] for token in tokens]
    joints = [("attached", *pair) for pair in pairwise(tags)]
    for kind, left, right in [("spaced", before, tags[0]), *joints, ("spaced", tags[-1], after)]:
        features[f"{kind} {family_of(left)} {family_of(right)}"] += 1
    return features


def would_hurt_search(gold: Sequence[Morpheme], ours: Sequence[Morpheme]) -> bool:
    """True where a treebank cuts up a word that people search for whole: 들어가다, 맛있다, 같이."""
    our_stems = [form for form, tag in ours if tag in STEMS]
    cuts_predicate = any(
        tag in STEMS and len(stem) > len(form) and stem.endswith(form[-1])
        for stem in our_stems
        for form, tag in gold[1:]
    )
    derives_adverb = any(
        left in STEMS and form in ("이", "히") and right[0] == "E"
        for (_, left), (form, right) in pairwise(gold)
    )
    return cuts_predicate or derives_adverb


def without_ballast(choices: Sequence[Choice]) -> list[Choice]:
    """Drops the analyses that are far behind a right one, and the features that all have."""
    limit = min((choice.cost for choice in choices if choice.is_right), default=0) + WIDEST_MARGIN
    near = [choice for choice in choices if choice.cost <= limit] or choices
    shared = reduce(and_, (choice.features for choice in near))
    return [Choice(choice.features - shared, choice.cost, choice.is_right) for choice in near]


def examples_of(hanwa: Path, treebank: Path, old: dict[str, float]) -> Iterator[list[Choice]]:
    sentences = read_half(treebank, tuning=True)
    records = analyze(hanwa, (sentence.text for sentence in sentences), "--all")
    for sentence, record in zip(sentences, records, strict=True):
        best = [eojeol["analyses"][0]["tokens"] for eojeol in record["eojeols"]]
        if len(best) != len(sentence.eojeols):
            continue
        for i, gold in enumerate(sentence.eojeols):
            before = best[i - 1][-1]["pos"] if i > 0 else "EDGE"
            after = best[i + 1][0]["pos"] if i + 1 < len(best) else "EDGE"
            choices = []
            for analysis in record["eojeols"][i]["analyses"]:
                features = features_of(analysis["tokens"], before, after)
                learnt = sum(old.get(name, 0) * count for name, count in features.items())
                is_right = stems_of(morphemes_of(analysis["tokens"])) == stems_of(gold)
                choices.append(Choice(features, analysis["cost"] / COST_PER_NAT - learnt, is_right))
            choices = without_ballast(choices)
            is_telling = len({choice.is_right for choice in choices}) == 2
            if is_telling and not would_hurt_search(gold, morphemes_of(best[i])):
                yield choices


def variance_of(feature: str) -> float:
    words = feature.split()
    if words[0] != "word":
        return VARIANCES[words[0]]
    return FUNCTION_WORD_VARIANCE if words[-1][0] in "JE" else CONTENT_WORD_VARIANCE


def gradient_of(examples: Sequence[list[Choice]], weights: dict[str, float]) -> dict[str, float]:
    """Of the negative log probability of the right analyses, with the prior."""
    gradient = defaultdict(float, {n: w / variance_of(n) for n, w in weights.items()})
    for choices in examples:
        costs = [
            choice.cost + sum(weights.get(name, 0) * n for name, n in choice.features.items())
            for choice in choices
        ]
        least = min(costs)
        odds = [math.exp(least - cost) + 1e-30 for cost in costs]
        total = sum(odds)
        right = sum(odd for odd, choice in zip(odds, choices, strict=True) if choice.is_right)
        for odd, choice in zip(odds, choices, strict=True):
            surplus = odd * choice.is_right / right - odd / total
            if abs(surplus) > 1e-4:
                for name, count in choice.features.items():
                    gradient[name] += surplus * count
    return gradient


def fit(examples: Sequence[list[Choice]]) -> dict[str, float]:
    """AdaGrad over the whole batch."""
    weights: dict[str, float] = {}
    squares: dict[str, float] = defaultdict(lambda: 1.0)
    for _ in range(STEPS):
        for name, slope in gradient_of(examples, weights).items():
            squares[name] += slope * slope
            weights[name] = weights.get(name, 0) - 0.6 * slope / math.sqrt(squares[name])
    return weights


def read_weights(path: Path) -> dict[str, float]:
    lines = path.read_text(encoding="utf-8").splitlines()
    rules = (line.split(" ", 1)[1].split(" : ") for line in lines if line.startswith("weight "))
    return {name: int(value) / COST_PER_NAT for name, value in rules}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("treebanks", type=Path, nargs="+", help="repeat one to make it count more")
    parser.add_argument("--hanwa", type=Path, default=Path("build/bin/hanwa"))
    parser.add_argument("--weights", type=Path, default=Path("dicts/korean/weights.txt"))
    arguments = parser.parse_args()
    old = read_weights(arguments.weights)
    examples = [
        choices
        for path, times in Counter(arguments.treebanks).items()
        for choices in list(examples_of(arguments.hanwa, path, old)) * times
    ]
    lines = [
        "# Corrections to mecab-ko-dic's costs, made by training/train_weights.py from the even",
        "# sentences of KLUE DP (Park et al.) and UD Korean-Kaist (Choi, Han, Hwang and Chun),",
        "# both CC BY-SA 4.0. docs/korean.md has the command.",
    ]
    for name, weight in sorted(fit(examples).items()):
        if abs(weight) * COST_PER_NAT >= LEAST_WEIGHT:
            lines.append(f"weight {name} : {round(weight * COST_PER_NAT, -1):.0f}")
    arguments.weights.write_text("\n".join(lines) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
