"""Makes a model-labelled treebank of a text with a paragraph on each line. Needs kiwipiepy.

Kiwi is slow but accurate, so its analyses teach the weights about words that the treebanks lack.
"""

import argparse
import importlib
import json
import re
from pathlib import Path

from treebank import Morpheme


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    kiwi = importlib.import_module("kiwipiepy").Kiwi(num_workers=1)
    for paragraph in parser.parse_args().text.read_text(encoding="utf-8").splitlines():
        for sentence in filter(None, re.split(r"(?<=다\.) ", " ".join(paragraph.split()))):
            eojeols: list[list[Morpheme]] = [[] for _ in sentence.split(" ")]
            for token in kiwi.tokenize(sentence):
                # Kiwi marks irregular stems, as in VV-I.
                morpheme = token.form, token.tag.split("-")[0]
                eojeols[sentence.count(" ", 0, token.start)].append(morpheme)
            print(json.dumps({"text": sentence, "eojeols": eojeols}, ensure_ascii=False))


if __name__ == "__main__":
    main()
