"""Fits the corrections to mecab-ko-dic's costs, and rewrites dicts/korean/model/weights.txt.

The weights are first fitted to much model-labelled text. The tuning halves of the treebanks then
move them a little, and so settle the conventions. The analyses to choose from depend on the weights
that the command was built with, so each run needs a rebuild. Needs numpy and scipy.
"""

import argparse
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence, Set
from concurrent.futures import ProcessPoolExecutor
from functools import reduce
from itertools import chain
from operator import and_
from pathlib import Path
from typing import NamedTuple

from contests import COST_PER_NAT, Contest, ContestMaker, listed_in, most_contested_words
from familiarity import Counts, counts_in, folded_into_words
from features import Side, features_of, sides_of, variance_of
from log_linear import Choice, Example, Weights, fit
from treebank import Sentence, read_half, read_treebank

BATCH_SENTENCES = 500
LEAST_COST = 200  # A smaller weight changes too few choices to earn its line.
TREEBANK_FREEDOM = 0.05  # The share of each variance that the second fit gets.
TRIED_WORDS = 500  # Those whose connections are given weights on trial.
KEPT_SIDES = 300  # Each adds rows or columns to the connection tables, and so costs speed.
# An analysis that the search missed has a negative cost. It counts as this far behind instead, so
# that the weights move until the search finds it.
MISSED_COST = COST_PER_NAT // 2

HEADING = """\
# Corrections to mecab-ko-dic's costs, made by training/train_weights.py. Its sources are the even
# sentences of KLUE DP (Park et al.) and UD Korean-Kaist (Choi, Han, Hwang and Chun), both
# CC BY-SA 4.0, and text that was model-labelled by Kiwi (Minchul Lee): KorQuAD 1.0 (LG CNS), the
# Naver sentiment movie corpus (Lucy Park), and sentences drawn from Kiwi's language model.
# docs/korean-internals.md has the command.
"""


class Source(NamedTuple):
    sentences: list[Sentence]
    importance: float
    is_gold: bool


def read_weights(path: Path) -> Weights:
    lines = path.read_text(encoding="utf-8").splitlines()
    rules = (line.split(" ", 1)[1].split(" : ") for line in lines if line.startswith("weight "))
    return {name: int(value) / COST_PER_NAT for name, value in rules}


def write_weights(path: Path, weights: Weights) -> None:
    costs = ((name, round(weight * COST_PER_NAT, -1)) for name, weight in sorted(weights.items()))
    rules = (f"weight {name} : {cost:.0f}\n" for name, cost in costs if abs(cost) >= LEAST_COST)
    path.write_text(HEADING + "".join(rules), encoding="utf-8")


def contests_from(sources: Sequence[Source], hanwa: Path, counts: Counts) -> list[Contest]:
    with ProcessPoolExecutor() as pool:
        jobs = []
        for sentences, importance, is_gold in sources:
            for start in range(0, len(sentences), BATCH_SENTENCES):
                batch = sentences[start : start + BATCH_SENTENCES]
                # Only stems count in a treebank, as Kaist's tags are too coarse to learn from.
                elsewhere = counts if is_gold else counts - counts_in(batch)
                maker = ContestMaker(hanwa, elsewhere, not is_gold, importance)
                jobs.append(pool.submit(maker.contests_of, batch))
        return [contest for job in jobs for contest in job.result()]


def example_of(contest: Contest, words: Set[str], built_in: Weights) -> Example:
    """`built_in` is what the costs of the analyses include."""
    before, after, analyses, importance = contest
    counts = [Counter(features_of(before, each.tokens, after, words)) for each in analyses]
    shared = reduce(and_, counts)
    choices = []
    for analysis, all_features in zip(analyses, counts, strict=True):
        features = dict(all_features - shared)
        learnt = sum(built_in.get(name, 0) * count for name, count in features.items())
        cost = analysis.cost if analysis.cost >= 0 else MISSED_COST
        choices.append(Choice(features, cost / COST_PER_NAT - learnt, analysis.merit))
    return Example(choices, importance)


def weightiest_sides(weights: Weights) -> set[Side]:
    squares: dict[Side, float] = defaultdict(float)
    for name, weight in weights.items():
        for side in sides_of(name):
            squares[side] += weight**2
    return set(sorted(squares, key=squares.__getitem__, reverse=True)[:KEPT_SIDES])


def weights_for(labelled: list[Contest], gold: list[Contest], built_in: Weights) -> Weights:
    words = most_contested_words(labelled + gold, TRIED_WORDS)
    words |= {word for name in built_in for _, word in sides_of(name)}
    many, few = (
        [example_of(contest, words, built_in) for contest in part if len(contest.analyses) > 1]
        for part in (labelled, gold)
    )

    def fit_both(variance: Callable[[str], float]) -> Weights:
        return fit(few, fit(many, {}, variance), lambda name: TREEBANK_FREEDOM * variance(name))

    kept = weightiest_sides(fit_both(variance_of))
    return fit_both(lambda name: variance_of(name) if kept.issuperset(sides_of(name)) else 0)


def halfway(old: Weights, new: Weights) -> Weights:
    """Else runs would swing: one favours what the search missed, and the next sees no need to."""
    return {name: (old.get(name, 0) + new.get(name, 0)) / 2 for name in old | new}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for flag in ("--model-labelled", "--treebank"):
        parser.add_argument(
            flag, nargs=2, action="append", required=True, metavar=("FILE", "IMPORTANCE")
        )
    parser.add_argument("--hanwa", type=Path, default=Path("build/bin/hanwa"))
    parser.add_argument("--weights", type=Path, default=Path("dicts/korean/model/weights.txt"))
    arguments = parser.parse_args()
    labels = [Source(read_treebank(Path(f)), float(i), False) for f, i in arguments.model_labelled]
    banks = [Source(read_half(Path(f), tuning=True), float(i), True) for f, i in arguments.treebank]
    counts = counts_in(chain(*(source.sentences for source in labels)))
    labelled, gold = (contests_from(part, arguments.hanwa, counts) for part in (labels, banks))
    built_in = read_weights(arguments.weights)
    fitted = weights_for(labelled, gold, built_in)
    weights = folded_into_words(fitted, counts, listed_in(labelled + gold))
    write_weights(arguments.weights, halfway(built_in, weights) if built_in else weights)


if __name__ == "__main__":
    main()
