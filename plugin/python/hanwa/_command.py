"""Starts the `hanwa` command that the wheel carries."""

import os
import signal
import sys
from pathlib import Path


def main() -> None:
    """The program lies in the package, as it looks for the dictionaries beside its own folder."""
    # Python ignores these two, and the program would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execv(Path(__file__).parent / "bin" / "hanwa", ["hanwa", *sys.argv[1:]])
