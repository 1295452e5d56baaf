"""Taking off what wraps the data: comments, LaTeX, Unicode scripts, quotes and constructors."""

import re
import unicodedata
from dataclasses import dataclass

from . import latex
from .latex import ASIDE
from .spreadsheet import standard_columns

_COMMENT = re.compile(
    r"%(?<!\\%).*|#(?![0-9]+ ?[:=]|[A-Z/0]+[!?][,;]|N/A).*|//.*|\(\*.{0,300}?\*\)|/\*.{0,300}?\*/"
)
_LOW, _HIGH = "₀-₉ₐ-ₜᵢ-ᵥⱼ", "⁰¹²³⁴-⁹"
_SCRIPTS = [
    (re.compile(f"(?=[{_LOW}])(?<![{_LOW}_])"), "_"),
    (re.compile(f"(?=[{_HIGH}])(?<![{_HIGH}])"), "^"),
]
_SIGNS = {"–—−‐‑↔─━═": "-", "“”„«»": '"', "‘’": "'", "⟨〈": "(", "⟩〉": ")", "│┃║": "|", "、": ","}
_CONSTRUCTOR = r"\b(?:frozenset|set|list|tuple|(?:np\.)?array|matrix|vector|np\.u?int[0-9]*+|Integer)\("
_UNWRAP = re.compile(rf"({_CONSTRUCTOR}(?=[\[{{(0-9])|[()])", re.I)
_BRACED = re.compile(r"_\{ *+([^\W_]++|∞) *+\}")
_QUOTED = re.compile(r"(?<!\w)'([^'\n]*+)'")
_RUN_TOGETHER = re.compile(r"(_(?<=[0-9]_)[0-9])(?=[0-9]{1,4}+_|∞)")  # 1_12_1 is 1_1 2_1
_REWRITES = [
    ("_ ", re.compile(r"_ ++"), "_"),
    (" _", re.compile(r"(?<=\w) _"), "_"),
    (".0", re.compile(r"(?<=[0-9])\.0++(?![\w.])"), ""),
    ("None", re.compile(r", ?None(?=\))"), ""),  # Sage's label of an unlabelled edge
    ("dtype", re.compile(r",\s?dtype=\w++"), ""),
    ("UndirectedEdge", re.compile(r"UndirectedEdge(?=\[)"), ""),
]


@dataclass(frozen=True)
class Plain:
    text: str
    style: str
    """"LaTeX", "Unicode subscripts" or nothing."""
    comments: list[tuple[int, str]]
    """Each with the number of lines before it."""
    unfinished: bool
    """Whether the text ends as a truncated file would."""


def plain(text: str) -> Plain:
    """The same lines, holding only what a reader of the printed page would see.

    >>> plain("F₁ = frozenset({'a₁₂', 'b₂'})").text
    'F_1 = {a_12, b_2}'
    """
    unfinished = not text.rstrip(" \t").endswith("\n") or latex.is_unfinished(text)
    style = ""
    if not text.isascii():
        text, style = _without_unicode(text)
    text, comments = _without_comments(text)
    text = standard_columns(text).replace("\\[UndirectedEdge]", "-").replace("\t", "  ")
    if latex.is_latex(text):
        text, style = latex.printed(text), "LaTeX"
    if "{" in text and "_{" in text:
        pieces = _BRACED.split(text)
        pieces[1::2] = [f"_{index}" for index in pieces[1::2]]
        text = "".join(pieces)
    text = text.replace('"', "")
    if "'" in text:
        text = "".join(_QUOTED.split(text))
    for sign, pattern, replacement in _REWRITES:
        if sign.strip()[0] in text and sign in text:  # one character is far quicker to look for
            text = pattern.sub(replacement, text)
    text = _RUN_TOGETHER.sub(r"\1 ", text)
    if re.search(_CONSTRUCTOR, text[: 1 << 16], re.I):
        text = _without_constructors(text)
    return Plain(text, style, comments, unfinished)


def _without_unicode(text: str) -> tuple[str, str]:
    style = "Unicode subscripts" if re.search("[0-9∞][₀-₉]", text) else ""
    text = re.sub("(?<=[₀-₉])(?=[0-9A-Za-z∞])", " ", text)
    for pattern, sign in _SCRIPTS:
        text = pattern.sub(sign, text)
    text = unicodedata.normalize("NFKC", text)
    for signs, meaning in _SIGNS.items():
        for sign in signs:
            text = text.replace(sign, meaning)
    return text, style


def _without_comments(text: str) -> tuple[str, list[tuple[int, str]]]:
    comments = []
    line = counted = 0

    def keep(match: re.Match[str]) -> str:
        nonlocal line, counted
        line, counted = line + text.count("\n", counted, match.start()), match.start()
        comments.append((line, match[0]))
        return ASIDE

    if any(sign in text for sign in "%#/*"):
        return _COMMENT.sub(keep, text), comments
    return text, comments


def _without_constructors(text: str) -> str:
    """`frozenset({1, 2})` is `{1, 2}`: the call adds no level of nesting."""
    pieces = _UNWRAP.split(text)
    opened = []
    for place in range(1, len(pieces), 2):
        if pieces[place] != ")":
            opened.append(place)
        elif opened and pieces[start := opened.pop()] != "(":
            pieces[start] = pieces[place] = ""
    return "".join(pieces)
