"""This module holds running text as a sequence of spans, and builds phrases that the sections share."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from onefactor.render.formulas import Formula, parse_formula


@dataclass(frozen=True)
class Span:
    style: Literal["words", "strong", "code", "formula", "link", "ref"]
    text: str = ""
    formula: Formula = ()
    target: str = ""
    """The address of a link, which never comes from a file, or the anchor of a `ref` within the report."""
    italic: bool = False
    bold: bool = False
    """Only a referee's notes have bold words. There, a line end in `text` also breaks the line."""


Text = tuple[Span, ...]
Piece = str | Span | Text


def text(*pieces: Piece) -> Text:
    """Join pieces of text. Each string is read by itself, so a stray dollar sign cannot reach the next."""
    runs: list[Span] = []
    for piece in pieces:
        if isinstance(piece, str):
            for index, part in enumerate(re.split(r"\$([^$]*[^$ ][^$]*)\$", piece)):
                if index % 2:
                    runs.append(Span("formula", part, parse_formula(part)))
                elif part:
                    runs.append(Span("words", part))
        else:
            runs += [piece] if isinstance(piece, Span) else piece
    return tuple(runs)


def verbatim(words: str) -> Span:
    """Return words in which nothing is markup, not even a dollar sign. A user's text goes through this."""
    return Span("words", words)


def strong(words: str) -> Span:
    return Span("strong", words)


def code(command: str) -> Span:
    return Span("code", command)


def ref(words: str, anchor: str) -> Span:
    """Link the words to an anchor of the report. A form that lacks the anchor shows only the words."""
    return Span("ref", words, target=anchor)


def message(said: str) -> Text:
    """Typeset a checker's message, which writes `1_2 2_3` and `C_{1,2}` without dollar signs."""
    if "$" in said:
        return text(said)
    edges = re.sub(r"\b(\d+)_(\d+) (\d+)_(\d+)\b", r"$\1_{\2} \3_{\4}$", said)
    return text(re.sub(r"(?<=\s)[A-Z]_\{[\d,]+\}(?![_^])", r"$\g<0>$", edges))


def joined(pieces: Iterable[Piece], separator: str = ", ") -> Text:
    return text(*(text(separator if place else "", piece) for place, piece in enumerate(pieces)))


def listed(names: Iterable[str]) -> str:
    *first, last = list(names) or [""]
    return f"{', '.join(first)} and {last}" if first else last


def numbers(values: Sequence[int]) -> str:
    """List increasing numbers, and shorten long progressions.

    >>> numbers([6, 7, 8, *range(10, 25, 2), 28])
    '6–8, 10, 12, …, 24, 28'
    """
    pieces, start = [], 0
    while start < len(values):
        end = min(start + 1, len(values) - 1)
        step = values[end] - values[start]
        while end + 1 < len(values) and values[end + 1] - values[end] == step:
            end += 1
        if step == 1 and end - start >= 2:
            pieces.append(f"{values[start]}–{values[end]}")
        elif end - start >= 6:
            pieces.append(f"{values[start]}, {values[start + 1]}, …, {values[end]}")
        else:
            pieces.append(str(values[end := start]))
        start = end + 1
    return ", ".join(pieces)


def case(witness: Mapping[str, Any]) -> str:
    """Name a witness's parameters. Its n is put in words, since the paper's n is sometimes half of it.

    >>> case({"n": 6, "g": 3, "edge": "1_1 2_2"})
    '6 parts, $g = 3$'
    """
    values = {name: value for name, value in witness.items() if type(value) is int and abs(value) < 10**18}
    parts = [f"{values.pop('n')} parts"] if "n" in values and "g" in values else []
    named = (f"${name} = {value}$" if len(name) == 1 else f"{name} {value}" for name, value in values.items())
    return ", ".join([*parts, *named])


def design_name(n: int, g: int) -> str:
    return f"${'OF' if n > g else 'ODAR'}({n},{g})$"
