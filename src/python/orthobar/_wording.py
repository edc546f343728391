"""Puts the command's messages into a Python caller's terms."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

# A table's file has its headers on line 1.
_FIRST_LINE = 2

_FILE = r"(?P<file>[^\s,:(']+\.(?:csv|txt|tsv|xlsx?|xml|toml|json))\b"
_LINES = r"\bline(?P<lines>s? \d+(?:(?:, | and | to |-)\d+)*)"
_OPTION = r"(?P<option>--[a-z-]+)"
_PLACE = re.compile(f"{_FILE}|{_LINES}|{_OPTION}")


@dataclass
class Wording:
    """Names keywords for options, and the rows of a table in memory for the lines of its file."""

    # For each file of data, the labels of its rows; None for a file of the caller's own.
    labels: dict[str, Sequence[object] | None] = field(default_factory=dict)
    keywords: dict[str, str] = field(default_factory=dict)

    def __call__(self, message: str) -> str:
        # Lines are of the file that was named last, or of the only one.
        labels = next(iter(self.labels.values())) if len(self.labels) == 1 else None

        def replace(place: re.Match[str]) -> str:
            nonlocal labels
            if place["option"]:
                return self.keywords.get(place[0], place[0])
            if place["file"]:
                labels = self.labels.get(place[0].removeprefix("./"))
                return place[0] if labels is None else Path(place[0]).stem
            return place[0] if labels is None else _rows(place["lines"], labels)

        return _PLACE.sub(replace, message)


def _rows(lines: str, labels: Sequence[object]) -> str:
    def label(line: re.Match[str]) -> str:
        row = int(line[0]) - _FIRST_LINE
        return str(labels[row]) if 0 <= row < len(labels) else line[0]

    return "headers" if lines == " 1" else "row" + re.sub(r"\d+", label, lines)
