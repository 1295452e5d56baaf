"""This module cuts a passage into short pieces, and gives each a digest that any change alters."""

import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from hashlib import sha256

from onefactor.manuscripts.latex.document import BODY, END_STATEMENT, STATEMENT
from onefactor.manuscripts.latex.symbols import END_EQUATION, EQUATION, HEADINGS, Symbol

_ENDS_SENTENCE = (".", END_STATEMENT, r"\proof", r"\qed", BODY)
_ENDS_PIECE = (*_ENDS_SENTENCE, ":", ";", "\\\\", END_EQUATION)
_STARTS_SENTENCE = (r"\item", r"\proof", r"\qed", r"\end{document}", BODY, END_STATEMENT, *HEADINGS)
_CLOSES = re.compile(r"[})]|\\end\{(cases|equation|array|.?matrix)\}")
"""What closes right after a full stop still belongs to the sentence."""


@dataclass(frozen=True, eq=False)
class TextPiece:
    symbols: Sequence[Symbol]
    digest: str
    ends_sentence: bool


def digest_of(symbols: Sequence[Symbol], referents: Mapping[str, str]) -> str:
    """A reference counts as the thing that it names, whatever that thing's label and number are."""
    spelled = [
        (each.text, each.variable, each.token.doubtful, referents.get(each.refers_to, "")) for each in symbols
    ]
    return sha256(json.dumps(spelled).encode()).hexdigest()[:16]


def words_digest(symbols: Sequence[Symbol]) -> str:
    return digest_of([each for each in symbols if each.text.isalpha() and not each.formula], {})


def pieces_of(symbols: Sequence[Symbol], referents: Mapping[str, str]) -> list[TextPiece]:
    """A cut depends only on the symbols near it, so that a change leaves the other pieces as they were."""
    pieces: list[TextPiece] = []
    start = depth = 0
    in_preamble, in_heading, closing = any(symbol.text == BODY for symbol in symbols), False, False
    for end, symbol in enumerate(symbols, 1):
        following = symbols[end] if end < len(symbols) else None
        after = following.text if following else BODY
        depth += (symbol.text == "{") - (symbol.text == "}")
        in_preamble &= symbol.text != BODY
        ends_heading = in_heading and not depth
        in_heading = symbol.text.rstrip("*") in HEADINGS or (in_heading and depth > 0)
        ends_sentence = (
            closing
            or ends_heading
            or symbol.text in _ENDS_SENTENCE
            or after.rstrip("*") in _STARTS_SENTENCE
            or (symbol.text, after) == (":", "}")
            or (in_preamble and not depth and after.startswith("\\"))
        )
        if closing := ends_sentence and symbol.text != END_STATEMENT and _CLOSES.fullmatch(after) is not None:
            continue
        if ends_sentence or (following and _ends_clause(symbols[max(end - 2, 0)], symbol, following)):
            held = symbols[start:end]
            pieces.append(TextPiece(held, digest_of(held, referents), ends_sentence))
            start = end
    return pieces


def _ends_clause(before: Symbol, symbol: Symbol, following: Symbol) -> bool:
    if symbol.text == ",":
        return before.text == r"\}" or (
            following.text.islower() and following.text.isalpha() and not following.variable
        )
    return symbol.text in _ENDS_PIECE or following.text == EQUATION or symbol.text.startswith(STATEMENT)


def sentence_around(pieces: Sequence[TextPiece], start: int, end: int) -> tuple[int, int]:
    """Widen a range of pieces to whole sentences."""
    while start > 0 and not pieces[start - 1].ends_sentence:
        start -= 1
    while not pieces[end - 1].ends_sentence:
        end += 1
    return start, end


def symbols_in(pieces: Sequence[TextPiece]) -> list[Symbol]:
    return [symbol for piece in pieces for symbol in piece.symbols]


def statement_end(pieces: Sequence[TextPiece]) -> int:
    return next(end for end, piece in enumerate(pieces, 1) if piece.symbols[-1].text == END_STATEMENT)


def first_sentence_of_proof(pieces: Sequence[TextPiece]) -> tuple[int, int]:
    """Return an empty range unless a proof follows the statement at once.

    Of a sentence that opens with "For ...,", only that clause is taken.
    """
    start = statement_end(pieces) + 1
    if start >= len(pieces) or pieces[start - 1].symbols[0].text != r"\proof":
        return start - 1, start - 1
    if (pieces[start].symbols[0].text, pieces[start].symbols[-1].text) == ("For", ","):
        return start, start + 1
    return sentence_around(pieces, start, start + 1)
