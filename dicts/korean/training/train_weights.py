"""Fits the corrections to mecab-ko-dic's costs, and rewrites dicts/korean/weights.txt.

The weights are first fitted to much model-labelled text. The tuning halves of the treebanks then
move them a little, and so settle the conventions. The analyses to choose from depend on the weights
that the command was built with, so each run needs a rebuild. Needs numpy and scipy.
"""

import argparse
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import chain
from pathlib import Path

from examples import COST_PER_NAT, ExampleMaker
from features import variance_of
from log_linear import Example, Weights, fit
from treebank import Sentence, read_half, read_treebank

BATCH_SENTENCES = 500
LEAST_COST = 150  # A smaller weight changes too few choices to earn its line.
TREEBANK_FREEDOM = 0.2  # The share of each variance that the second fit gets.

HEADING = """\
# Corrections to mecab-ko-dic's costs, made by training/train_weights.py. Its sources are the even
# sentences of KLUE DP (Park et al.) and UD Korean-Kaist (Choi, Han, Hwang and Chun), both
# CC BY-SA 4.0, and text from KorQuAD 1.0 (LG CNS) and the Naver sentiment movie corpus (Lucy Park)
# that was model-labelled by Kiwi (Minchul Lee). docs/korean.md has the command.
"""


def read_weights(path: Path) -> Weights:
    lines = path.read_text(encoding="utf-8").splitlines()
    rules = (line.split(" ", 1)[1].split(" : ") for line in lines if line.startswith("weight "))
    return {name: int(value) / COST_PER_NAT for name, value in rules}


def write_weights(path: Path, weights: Weights) -> None:
    costs = ((name, round(weight * COST_PER_NAT, -1)) for name, weight in sorted(weights.items()))
    rules = (f"weight {name} : {cost:.0f}\n" for name, cost in costs if abs(cost) >= LEAST_COST)
    path.write_text(HEADING + "".join(rules), encoding="utf-8")


def examples_from(
    sources: Sequence[tuple[str, str]],
    read: Callable[[Path], list[Sentence]],
    maker_for: Callable[[float], ExampleMaker],
) -> list[Example]:
    examples: list[Example] = []
    with ProcessPoolExecutor() as pool:
        for path, importance in sources:
            sentences = read(Path(path))
            starts = range(0, len(sentences), BATCH_SENTENCES)
            batches = (sentences[start : start + BATCH_SENTENCES] for start in starts)
            examples += chain(*pool.map(maker_for(float(importance)).examples_of, batches))
    return examples


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for flag in ("--model-labelled", "--treebank"):
        parser.add_argument(
            flag, nargs=2, action="append", required=True, metavar=("FILE", "IMPORTANCE")
        )
    parser.add_argument("--hanwa", type=Path, default=Path("build/bin/hanwa"))
    parser.add_argument("--weights", type=Path, default=Path("dicts/korean/weights.txt"))
    arguments = parser.parse_args()
    maker = partial(ExampleMaker, arguments.hanwa, read_weights(arguments.weights))

    labelled = examples_from(arguments.model_labelled, read_treebank, partial(maker, True))
    weights = fit(labelled, {}, variance_of)
    # Only stems count here, as Kaist's tags are too coarse to learn from.
    gold = examples_from(arguments.treebank, partial(read_half, tuning=True), partial(maker, False))
    weights = fit(gold, weights, lambda name: TREEBANK_FREEDOM * variance_of(name))
    write_weights(arguments.weights, weights)


if __name__ == "__main__":
    main()
