"""Taking off what wraps the data: LaTeX, Unicode scripts, and the syntax of programs."""

import re
import unicodedata
from dataclasses import replace

from onefactor.core.errors import BadInput
from onefactor.reading.cleaning import latex
from onefactor.reading.section import Section

UNICODE = "Unicode"
_LOW, _HIGH = "₀-₉ₐ-ₜᵢ-ᵥⱼ", "⁰¹²³⁴-⁹"
_SCRIPTS = [
    (re.compile(f"(?=[{_LOW}])(?<![{_LOW}_])"), "_"),
    (re.compile(f"(?=[{_HIGH}])(?<![{_HIGH}])"), "^"),
]
_SIGNS = {"–—−‐‑↔─━═┼": "-", "“”„«»": '"', "‘’": "'", "⟨〈": "(", "⟩〉": ")", "│┃║": "|", "、": ","}
_CONSTRUCTOR = r"\b(?:frozenset|set|list|tuple|(?:np\.)?array|matrix|vector|np\.u?int[0-9]*+|Integer)\("
_UNWRAP = re.compile(rf"({_CONSTRUCTOR}(?=[\[{{(0-9])|[()])", re.I)
_BRACED = re.compile(r"_\{ *+([^\W_]++|∞) *+\}")
_QUOTED = re.compile(r"(?<!\w)'([^'\n]*+)'")
_RUN_TOGETHER = re.compile(r"(_(?<=\w_)[0-9])(?=(?:[0-9]{1,4}+|[a-z])_|∞)")  # 1_12_1 is 1_1 2_1
_FOLDED = re.compile(r"^ *+\[,(?!1\])[0-9]++\]", re.M)
_REWRITES = [
    ("_ ", re.compile(r"_ ++"), "_"),
    (" _", re.compile(r"(?<=\w) _"), "_"),
    (".0", re.compile(r"(?<=[0-9])\.0++(?![\w.])"), ""),
    ("None", re.compile(r", ?None(?=\))"), ""),  # Sage's label of an unlabelled edge
    ("dtype", re.compile(r",\s?dtype=\w++"), ""),
    (". ", re.compile(r"(?<=[0-9])\.(?=(?: ++[0-9]++\.)*+\])"), ""),  # NumPy's whole floats
    (",]", re.compile(r"^ *+\[[0-9]++,\]|\[,[0-9]++\]", re.M), ""),  # R's indices of a matrix
    ("]]\n", re.compile(r"^\[\[([0-9]++)\]\]$", re.M), r"\1:"),  # and of a list
    (">", re.compile(r"^(?:gap>|julia>|>>>)", re.M), ""),
    ("] =", re.compile(r"\bint (\w++)(?:\[\w*+\])++(?= =)"), r"\1"),  # the sizes of an array in C
    ("UndirectedEdge", re.compile(r"UndirectedEdge(?=\[)"), ""),
]


def printed(section: Section) -> Section:
    """The same lines as a reader of the printed page would see them."""
    text, style = section.text, ""
    unfinished = not text.rstrip(" \t").endswith("\n") or latex.is_unfinished(text)
    if not text.isascii():
        text, style = _without_unicode(text)
    text = text.replace("\\[UndirectedEdge]", "-")
    if latex.is_latex(text):
        text, style = latex.printed(text.replace("\t", " ")), "LaTeX"
    if "{" in text and "_{" in text:
        pieces = _BRACED.split(text)
        pieces[1::2] = [f"_{index}" for index in pieces[1::2]]
        text = "".join(pieces)
    return replace(section, text=text, style=section.style or style, unfinished=unfinished)


def without_code(section: Section) -> Section:
    """Without what programs print round their values: quotes, constructors, indices and prompts.

    >>> without_code(Section("frozenset({'a_1', 'b_2'})")).text
    '{a_1, b_2}'
    """
    text = section.text.replace('"', "")
    if "'" in text:
        text = "".join(_QUOTED.split(text))
    if "[," in text and (folded := _FOLDED.search(text)):
        line = section.line + text.count("\n", 0, folded.start())
        raise BadInput(f"line {line}: R has folded the matrix: print it again with a greater width")
    for sign, pattern, replacement in _REWRITES:
        if sign.strip()[0] in text and sign in text:  # one character is far quicker to look for
            text = pattern.sub(replacement, text)
    text = _RUN_TOGETHER.sub(r"\1 ", text)
    if re.search(_CONSTRUCTOR, text[: 1 << 16], re.I):
        text = _without_constructors(text)
    return replace(section, text=text)


def _without_unicode(text: str) -> tuple[str, str]:
    style = UNICODE if re.search("[0-9∞][₀-₉]", text) else ""
    text = re.sub("(?<=[₀-₉])(?=[0-9A-Za-z∞])", " ", text)
    for pattern, sign in _SCRIPTS:
        text = pattern.sub(sign, text)
    text = unicodedata.normalize("NFKC", text)
    for signs, meaning in _SIGNS.items():
        for sign in signs:
            text = text.replace(sign, meaning)
    return text, style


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
