"""Prints a model-labelled treebank of the text on standard input. Needs kiwipiepy.

Kiwi is slow but accurate, so its analyses teach the weights about words that the treebanks lack.
"""

import importlib
import json
import re
import sys
from itertools import pairwise

from treebank import Morpheme

# Kiwi often calls these suffixes, as in 선고받다, but KLUE DP and mecab-ko-dic take them for verbs.
LIGHT_VERBS = {"받", "드리"}


def morpheme_of(form: str, kiwi_tag: str) -> Morpheme:
    tag = kiwi_tag.split("-")[0]  # Kiwi marks irregular stems, as in VV-I.
    if tag == "SW" and "ㄱ" <= form[0] <= "ㅣ":  # Here ㅋㅋ is an interjection.
        return form, "IC"
    return form, "VV" if tag == "XSV" and form in LIGHT_VERBS else tag


def is_slip(eojeol: list[Morpheme]) -> bool:
    """After a sign, Kiwi takes a particle for a word: the 가 of 48%가 for a verb."""
    return any(left == "SW" and right[0] in "VNM" for (_, left), (_, right) in pairwise(eojeol))


def main() -> None:
    # Its names of several words would leave all but their first eojeol without morphemes.
    kiwi = importlib.import_module("kiwipiepy").Kiwi(num_workers=1, load_multi_dict=False)
    for paragraph in sys.stdin:
        for sentence in filter(None, re.split(r"(?<=다\.) ", " ".join(paragraph.split()))):
            eojeols: list[list[Morpheme]] = [[] for _ in sentence.split(" ")]
            for token in kiwi.tokenize(sentence):
                morpheme = morpheme_of(token.form, token.tag)
                eojeols[sentence.count(" ", 0, token.start)].append(morpheme)
            if not any(map(is_slip, eojeols)):
                print(json.dumps({"text": sentence, "eojeols": eojeols}, ensure_ascii=False))


if __name__ == "__main__":
    main()
