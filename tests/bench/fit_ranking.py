"""Fits k1, b and the weights of a question's parts, on the even-numbered queries of some sets.

Each question is parsed once, and the terms that score in its best documents are noted. Other
settings are then tried on those notes, in milliseconds each. Parts are told apart by their kind and
their present weight, so a new constant in the parser is fitted with no change here.

The sets are as for ranking.py. Needs numpy, python3-xapian and PYTHONPATH=build/python.
"""

import argparse
import functools
import itertools
import math
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import hanwa
import numpy as np
import xapian
from ranking import documents_of, index, read_rows

Array = Any
Query = xapian.Query
CONTENDERS = 25
VARIANT_FACTOR = 0.375
DISCOUNTS = 1 / np.log2(np.arange(10) + 2)


@dataclass
class Leaf:
    """A term of a query, and the documents in which it scores."""

    kind: str
    term: str
    factor: float
    scores_in: Array
    share: float = 1  # A factor that the parser works out, and that is not fitted.


class Settings(NamedTuple):
    """Those of plugin/weight.cc."""

    length_per_k1: float = 700
    least_k1: float = 0.3
    most_k1: float = 1.5
    b: float = 0.9

    def bm25_for(self, average_length: float) -> tuple[float, float]:
        return min(max(average_length / self.length_per_k1, self.least_k1), self.most_k1), self.b


class Collection:
    def __init__(self, path: Path) -> None:
        self.database = xapian.Database(str(path))
        self.size = self.database.get_doccount()
        lengths = [self.database.get_doclength(number + 1) for number in range(self.size)]
        self.lengths = np.array(lengths) / self.database.get_avlength()
        self.counts = functools.cache(self._counts)
        self.positions = functools.cache(self._positions)

    def _counts(self, term: str) -> Array:
        counts = np.zeros(self.size, np.uint16)
        for posting in self.database.postlist(term):
            counts[posting.docid - 1] = posting.wdf
        return counts

    def _positions(self, document: int, term: str) -> list[int]:
        return list(self.database.positionlist(document + 1, term))

    def rarity(self, term: str) -> float:
        frequency = np.count_nonzero(self.counts(term))
        odds = (self.size - frequency + 0.5) / (frequency + 0.5)
        return math.log(odds if odds >= 2 else odds / 2 + 1)

    def has_phrase(self, document: int, slots: list[list[str]], window: int) -> bool:
        places = [[at for term in slot for at in self.positions(document, term)] for slot in slots]
        ends = {(at, at) for at in places[0]}
        for slot in map(set, places[1:]):
            ends = {
                (first, at)
                for first, last in ends
                for at in range(last + 1, first + window)
                if at in slot
            }
        return bool(ends)

    def match(self, query: Query, documents: Array, in_pair: str = "") -> tuple[Array, list[Leaf]]:
        """Which of `documents` match, and by which terms."""
        op = query.get_type()
        if query.get_num_subqueries() == 0:
            term = next(iter(query)).decode()
            kind = in_pair or {"~": "bigram", "-": "function word"}.get(term[0], "word")
            found = self.counts(term)[documents] > 0
            return found, [Leaf(kind, term, 1, found)]
        children = [query.get_subquery(i) for i in range(query.get_num_subqueries())]
        parts = [self.match(child, documents, in_pair) for child in children]
        matches = [found for found, _ in parts]
        if op in (Query.OP_AND, Query.OP_PHRASE, Query.OP_FILTER):
            found = np.logical_and.reduce(matches)
        elif op == Query.OP_AND_NOT:
            found = matches[0] & ~np.logical_or.reduce(matches[1:])
        else:
            found = np.logical_or.reduce(matches) if op == Query.OP_OR else matches[0]
        if op == Query.OP_PHRASE:
            slots = [[leaf.term for leaf in leaves] for _, leaves in parts]
            for i in np.flatnonzero(found):
                found[i] = self.has_phrase(int(documents[i]), slots, window_of(query))
        factor = float(str(query)[6:].split()[0]) if op == Query.OP_SCALE_WEIGHT else 1
        weighed = parts[:1] if op in (Query.OP_FILTER, Query.OP_AND_NOT) else parts
        leaves = [leaf for _, own in weighed for leaf in own if factor > 0]
        for leaf in leaves:
            if factor == VARIANT_FACTOR:
                leaf.kind, leaf.share, leaf.factor = "variant", leaf.factor, 1
            leaf.factor *= factor
            leaf.scores_in = leaf.scores_in & found
        return found, leaves

    def leaves_of(self, query: Query) -> tuple[Array, list[Leaf]]:
        """The best documents without the pairs, and all that scores in those."""
        pairs = []
        while query.get_type() == Query.OP_AND_MAYBE and " PHRASE " in str(query.get_subquery(1)):
            pairs.append(query.get_subquery(1))
            query = query.get_subquery(0)
        _, leaves = self.match(query, np.arange(self.size))
        k1, b = Settings().bm25_for(self.database.get_avlength())
        scores, norms = np.zeros(self.size), k1 * (1 - b + b * self.lengths)
        for leaf in leaves:
            at = np.flatnonzero(leaf.scores_in)
            counts = self.counts(leaf.term)[at]
            weight = leaf.factor * leaf.share * self.rarity(leaf.term)
            scores[at] += weight * counts / (counts + norms[at])
        best = np.sort(np.argpartition(-scores, CONTENDERS)[:CONTENDERS])
        for leaf in leaves:
            leaf.scores_in = leaf.scores_in[best]
        for pair in pairs:
            leaves += self.match(pair, best, f"pair within {window_of(pair)}")[1]
        return best, leaves


def window_of(query: Query) -> int:
    return int(str(query).split(" PHRASE ")[1].split()[0])


class Replay:
    """The notes on one set."""

    def __init__(self, source: Path, path: Path, most_queries: int) -> None:
        collection, parser = Collection(path), hanwa.QueryParser()
        parser.set_database(collection.database)
        ids = np.array([row["id"] for row in read_rows(source / "corpus.jsonl")])
        queries = read_rows(source / "queries.jsonl")[::2]
        queries = queries[:: math.ceil(len(queries) / most_queries)]
        self.name, self.average_length = source.name, collection.database.get_avlength()
        self.relevant = np.zeros((len(queries), CONTENDERS))
        self.ideal = np.array([DISCOUNTS[: len(row["relevant"])].sum() for row in queries])
        notes: dict[tuple[str, float], list[Array]] = {}
        for number, row in enumerate(queries):
            best, leaves = collection.leaves_of(parser.parse_prose(row["text"]))
            self.relevant[number] = np.isin(ids[best], row["relevant"])
            for leaf in leaves:
                at = np.flatnonzero(leaf.scores_in)
                rarity = np.full(len(at), leaf.share * collection.rarity(leaf.term))
                counts, lengths = collection.counts(leaf.term), collection.lengths
                note = number * CONTENDERS + at, rarity, counts[best[at]], lengths[best[at]]
                notes.setdefault((leaf.kind, round(leaf.factor, 4)), []).append(np.stack(note))
        self.notes = {part: np.hstack(columns) for part, columns in notes.items()}

    def scores_by_part(self, parts: Sequence[tuple[str, float]], settings: Settings) -> Array:
        k1, b = settings.bm25_for(self.average_length)
        scores = np.zeros((len(parts), self.relevant.size))
        for i, part in enumerate(parts):
            if part in self.notes:
                row, rarity, count, length = self.notes[part]
                score = rarity * count / (count + k1 * (1 - b + b * length))
                scores[i] = np.bincount(row.astype(int), score, self.relevant.size)
        return scores

    def ndcg(self, scores: Array) -> float:
        order = np.argsort(-scores.reshape(self.relevant.shape), axis=1, kind="stable")[:, :10]
        return float(np.mean(np.take_along_axis(self.relevant, order, 1) @ DISCOUNTS / self.ideal))


def fit(replays: Sequence[Replay], least_gain: float) -> Iterator[str]:
    """Changes one setting at a time, for as long as that gains enough."""
    parts = sorted({part for replay in replays for part in replay.notes})

    @functools.lru_cache(maxsize=2)
    def tables(settings: Settings) -> list[Array]:
        return [replay.scores_by_part(parts, settings) for replay in replays]

    def figures(values: dict[Any, float]) -> list[float]:
        scores = tables(Settings(*(values[name] for name in Settings._fields)))
        weights = np.array([values[part] for part in parts])
        return [r.ndcg(weights @ table) for r, table in zip(replays, scores, strict=True)]

    choices: dict[Any, list[float]] = {
        "length_per_k1": [400, 550, 700, 900],
        "least_k1": [0.2, 0.3, 0.4, 0.5],
        "most_k1": [1, 1.5, 2],
        "b": [0.75, 0.9, 1],
    }
    weights = [0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 1]
    choices |= {part: weights for part in parts if part != ("word", 1)}
    values = Settings()._asdict() | {part: part[1] for part in parts}
    best = np.mean(figures(values))
    yield f"as it is: {best:.4f}"
    for _, name in itertools.product(range(2), choices):
        mean, value = max((np.mean(figures(values | {name: v})), v) for v in choices[name])
        if mean > best + least_gain:
            best, values[name] = mean, value
            yield f"{name} -> {value}: {best:.4f}"
    for replay, figure in zip(replays, figures(values), strict=True):
        yield f"{replay.name}: {figure:.4f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sets", type=Path, nargs="+")
    parser.add_argument("--hanwa", default="build/bin/hanwa")
    parser.add_argument("--databases", type=Path, help="a folder that keeps them between runs")
    parser.add_argument("--queries", type=int, default=600, help="the most from each set")
    parser.add_argument("--least-gain", type=float, default=0.0005)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        replays = []
        for source in arguments.sets:
            path = (arguments.databases or Path(scratch)) / source.name
            if not path.exists():
                index(arguments.hanwa, source.name[:2], documents_of(source), path)
            replays.append(Replay(source, path, arguments.queries))
    for line in fit(replays, arguments.least_gain):
        print(line, flush=True)


if __name__ == "__main__":
    main()
