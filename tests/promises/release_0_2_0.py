"""An analyzer that 0.2.0 pickled, as in a saved pipeline. It must load in every release."""

import pickle
from pathlib import Path

import hanwa

analyzer = pickle.loads((Path(__file__).parent / "release-0.2.0/analyzer.pickle").read_bytes())
assert isinstance(analyzer, hanwa.Analyzer)
assert analyzer.terms("킹받았다") == ["킹받다"]
assert analyzer.nouns(["김치를 먹었다", "猫がいる"]) == [["김치"], ["猫"]]
