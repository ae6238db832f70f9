"""Renders text, degrades it, reads it with Tesseract, and compares the nouns that can be found.

Needs Debian's tesseract-ocr-jpn, tesseract-ocr-kor and fonts-noto-cjk, and Pillow.
"""

import argparse
import json
import os
import re
import subprocess
import tempfile
import textwrap
from pathlib import Path

from PIL import Image, ImageDraw, ImageFilter, ImageFont

FONT = "/usr/share/fonts/opentype/noto/NotoSerifCJK-Regular.ttc"
NOUNS = {"keep": ["noun"], "dropped": "omit", "emit": ["nouns"]}


def render(text, path, blur):
    lines = textwrap.wrap(text, 36)
    page = Image.new("L", (640, 26 * len(lines) + 20), 255)
    font = ImageFont.truetype(FONT, 16)
    ImageDraw.Draw(page).multiline_text((10, 8), "\n".join(lines), font=font, spacing=7)
    page.filter(ImageFilter.GaussianBlur(blur)).resize((2 * page.width, 2 * page.height)).save(path)


def run(*command, text=None):
    environment = {**os.environ, "OMP_THREAD_LIMIT": "1"}
    return subprocess.run(
        command, input=text, env=environment, capture_output=True, text=True, check=True
    ).stdout


def first_guesses(hocr):
    """The same page with no alternatives, but with the choices that mark its spaces."""
    return re.sub(r"(id='choice_[^>]*>)[^ <][^<]*<", r"\1?<", hocr)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", choices=["ja", "ko"])
    parser.add_argument("text", type=Path)
    parser.add_argument("--hanwa", default="build/bin/hanwa")
    parser.add_argument("--pages", type=int, default=25)
    parser.add_argument("--blur", type=float, default=0.8)
    arguments = parser.parse_args()
    lines = [line[:300] for line in arguments.text.read_text().splitlines() if len(line) > 200]
    counts = {"first guesses": [0, 0, 0], "candidates": [0, 0, 0]}
    with tempfile.TemporaryDirectory() as folder:
        config, image = Path(folder, "nouns.json"), Path(folder, "page.png")
        config.write_text(json.dumps({"language": arguments.language, "ko": NOUNS, "ja": NOUNS}))
        analyze = [arguments.hanwa, "analyze", "--config", config, "--format", "terms"]
        model = {"ja": "jpn", "ko": "kor"}[arguments.language]
        for text in lines[:: len(lines) // arguments.pages][: arguments.pages]:
            render(text, image, arguments.blur)
            flags = ["-l", model, "--psm", "6", "-c", "lstm_choice_mode=2", "hocr"]
            hocr = run("tesseract", image, "-", *flags)
            right = set(run(*analyze, text=text).split())
            for name, page in (("first guesses", first_guesses(hocr)), ("candidates", hocr)):
                found = set(run(*analyze, "--candidates", text=page).split())
                for i, nouns in enumerate((found & right, right, found)):
                    counts[name][i] += len(nouns)
    for name, (both, right, found) in counts.items():
        print(f"{name}: recall {both / right:.1%}, precision {both / found:.1%} of {right} nouns")


if __name__ == "__main__":
    main()
