"""Interpreting a section as constant-weight codes, given by their words or by their supports."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput

from . import alphabet, gaps, limits, prose
from .headers import suggested
from .markup import Plain, plain
from .notations import Notation, sample_of, support_notations
from .options import Options
from .rows import Rows, read_tables
from .sections import Section
from .tokenise import Tokens, numbered, numbering, tokenise

_SYMBOL = re.compile(r"[^\W_]+|∞")


@dataclass(frozen=True)
class Code:
    words: Array
    """Over 0 to g. An entry that is out of range is -1."""
    g: int
    texts: list[str]
    lines: Array
    format: str
    base: int | None
    required: dict[str, int]
    title: dict[str, int]
    notes: tuple[str, ...]
    blocks: tuple[int, ...] = ()
    """Where blocks of lines start, if the file could also be read as a code in each."""

    def part(self, start: int, stop: int) -> "Code":
        rows = slice(start, stop)
        return replace(
            self, words=self.words[rows], texts=self.texts[rows], lines=self.lines[rows], blocks=()
        )


def read_codes(section: Section, options: Options) -> Iterator[Code]:
    required = options.settle("code", section.header)
    if "q" in required and required.setdefault("g", required["q"] - 1) != required["q"] - 1:
        raise BadInput(f"the header has q={required['q']}, which is not g + 1")
    if options.classes in ("columns", "wrapped"):
        raise BadInput("for codes, --classes is one of lines, blocks and whole")
    text = plain(section.text)
    labelled = _labelled_supports(section, text, required)
    found = (
        [labelled] if labelled else [_from_rows(r, required) for r in read_tables(section, text, words=True)]
    )
    for code, tokens in found:
        if tokens.empty:
            raise BadInput(f"line {tokens.empty[0][0]}: a word or a code is empty")
        code = replace(code, lines=code.lines * (section.line > 0))
        marks = {"lines": gaps.LINE | gaps.ROW, "blocks": gaps.BLOCK, "whole": 0}.get(options.classes or "")
        starts = tokens.starts(gaps.BRACKET | gaps.NAME if marks is None else marks)
        if marks is None and np.diff([*starts, len(tokens)]).min() < 2:  # each word is bracketed or named
            starts = [0]
        limits.within(len(starts), limits.OBJECTS, "the number of objects")
        if len(starts) > 1 or marks is not None:
            yield from (code.part(start, stop) for start, stop in pairwise([*starts, len(tokens)]))
        else:
            yield replace(code, blocks=tuple(tokens.starts(gaps.BLOCK)))


def _labelled_supports(section: Section, text: Plain, required: dict[str, int]) -> tuple[Code, Tokens] | None:
    """Words such as `1_2 3_1 4_1`, or None if the text is in no such notation."""
    failure = None
    for notation in support_notations():
        if not notation.pattern.search(sample_of(text.text)):
            continue
        try:
            proof = notation.subscripted and prose.has_sentence(text.text)
            tokens = tokenise(text, section.line, notation.pattern, weak=False, proof=proof)
        except BadInput as error:
            failure = error if notation.subscripted else failure
            continue
        # A list of pairs is a code with supports of weight 2, and not one word.
        if notation.subscripted or tokens.depths.min() > 0 or len(tokens) > 1:
            return _from_vertices(section, text, notation, tokens, required)
    if failure:
        raise failure
    return None


def _from_vertices(
    section: Section, text: Plain, notation: Notation, tokens: Tokens, required: dict[str, int]
) -> tuple[Code, Tokens]:
    runs = [tokens.symbols[cell] for cell in tokens.cells[:, 0].tolist()]
    # In `1_1 2_1   3_1 4_1` the wider gaps end the words.
    split = [
        re.split(" {2,}", run) if run.count("_") > 2 and re.search(r"\S \S", run) else [run] for run in runs
    ]
    split = [
        words if min(word.count("_") for word in words) > 1 else [run]
        for run, words in zip(runs, split, strict=True)
    ]
    origins = np.repeat(np.arange(len(runs)), [len(words) for words in split])
    tokens = tokens.take(origins)
    tokens = replace(tokens, marks=tokens.marks * (np.diff(origins, prepend=-1) > 0))
    texts = [" ".join(word.split()) for words in split for word in words]
    entries = [_SYMBOL.findall(word) for word in texts]
    numbers = numbering()
    cells = numbered((symbol for entry in entries for symbol in entry), numbers)
    symbols, places = alphabet.canonical(list(numbers), np.bincount(cells))
    positions, values = places[cells].reshape(-1, 2).T
    title = suggested([*section.titles, *(text for _, text in tokens.texts)])
    parts, labels = (
        _range(alphabet.occurring(symbols, column), required.get(key), title.get(key))
        for key, column in (("n", positions), ("g", values))
    )
    rows = np.repeat(np.arange(len(texts)), [len(entry) // 2 for entry in entries])
    words = _scatter(
        len(texts), len(parts), rows, parts.numbers(symbols)[positions], labels.numbers(symbols)[values]
    )
    form = ", ".join(filter(None, [section.container, text.style, notation.name]))
    return Code(
        words, len(labels), texts, tokens.lines, form, parts.base, required, title, tokens.notes
    ), tokens


def _range(counts: dict[str, int], required: int | None, suggestion: int | None) -> alphabet.Alphabet:
    """One code need not use every position or symbol, so a title may give more than the data show."""
    found = alphabet.counted(counts, required)
    if not required and suggestion and len(found) < suggestion <= limits.PARAMETER:
        return alphabet.counted(counts, suggestion)
    return found


def _scatter(count: int, length: int, rows: Array, positions: Array, labels: Array) -> Array:
    limits.within(count * length, limits.CELLS, "the number of symbols in the words")
    words = np.zeros((count, length), np.int32)
    words[rows, positions] = labels + 1
    stray = (positions < 0) | (labels < 0)
    words[rows[stray], positions[stray]] = -1
    # A position that comes twice would hide one of its entries.
    twice = np.count_nonzero(words, axis=1) != np.bincount(rows, minlength=count)
    words[twice, words[twice].argmax(axis=1)] = -1
    return words


def _from_rows(rows: Rows, required: dict[str, int]) -> tuple[Code, Tokens]:
    count, width = rows.cells.shape
    limits.within(count * width, limits.CELLS, "the number of symbols in the words")
    counts = alphabet.occurring(rows.symbols, rows.cells)
    tokens = rows.tokens
    texts = [" ".join(tokens.symbols[cell].split()) for cell in tokens.cells[:, 0].tolist()]
    if _are_supports(rows, counts, required.get("n")):
        parts = _range(counts, required.get("n"), rows.title.get("n"))
        positions = parts.numbers(rows.symbols)[rows.cells].ravel()
        words = _scatter(count, len(parts), np.repeat(np.arange(count), width), positions, positions * 0)
        g, form, base = required.get("g", 1), f"{rows.format}, as supports", parts.base
    else:
        if required.get("n", width) != width:
            raise BadInput(f"line {tokens.lines[0]}: the words have length {width}, but n={required['n']}")
        counts.pop("0", None)
        signed = any(symbol.startswith("-") for symbol in counts)
        labels = (
            alphabet.as_found(counts) if signed else _range(counts, required.get("g"), rows.title.get("g"))
        )
        values = [
            0 if s == "0" else k + 1 or -1
            for s, k in zip(rows.symbols, labels.numbers(rows.symbols), strict=True)
        ]
        words, g = np.array(values, np.int32)[rows.cells], required.get("g", len(labels))
        form, base = f"{rows.format}, as words", None
    return Code(words, g, texts, tokens.lines, form, base, required, rows.title, tokens.notes), tokens


def _are_supports(rows: Rows, counts: dict[str, int], length: int | None) -> bool:
    """A support lists different positions, out of more than it has; a word mostly repeats a symbol."""
    count, width = rows.cells.shape
    values = alphabet.as_found(counts).numbers(rows.symbols)[rows.cells]
    different = (np.diff(np.sort(values, axis=1), axis=1) > 0).all(axis=1)
    if length == width or 2 * different.sum() <= count or (len(counts) <= width and not length):
        return False
    if (
        length
        or 2 * (np.diff(values, axis=1) > 0).all(axis=1).sum() > count
        or ("0" not in counts and count > 1)
    ):
        return True
    if counts.get("0") == count:
        return False
    if "0" in counts and 2 * counts["0"] <= count:
        return True
    raise BadInput(
        f"the rows could be words or supports: give the length with -n (-n {width} if they are words)"
    )
