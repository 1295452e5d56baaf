"""This module takes off what wraps the data: LaTeX, Markdown, Unicode scripts and the syntax of programs."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from unicodedata import normalize

from onefactor.core.errors import BadInput
from onefactor.reading.cleaning import latex
from onefactor.reading.section import HEAD, Section
from onefactor.reading.tracing import Edit, Role

UNICODE = "Unicode"
_LOW, _HIGH = "₀-₉ₐ-ₜᵢ-ᵥⱼ", "⁰¹²³⁴-⁹"
_COMPOSED = ".[\u0300-\u036f]+|[^\0-~]"
_SCRIPTS = [
    ("(?<=[₀-₉])(?=[0-9A-Za-z∞])", " "),
    (f"(?=[{_LOW}])(?<![{_LOW}_])", "_"),
    (f"(?=[{_HIGH}])(?<![{_HIGH}])", "^"),
]
_SIGNS = {"–—−‐‑↔─━═┼": "-", "“”„«»": '"', "‘’": "'", "⟨〈": "(", "⟩〉": ")", "│┃║": "|"}
_SIGNS |= {"、": ",", "⊔⊎⋃": "∪"}
_CONSTRUCTOR = r"\b(?:frozenset|set|list|tuple|(?:np\.)?array|matrix|vector|np\.u?int[0-9]*+|Integer)\("
_UNWRAP = re.compile(rf"({_CONSTRUCTOR}(?=[\[{{(0-9])|[()])", re.I)
_FOLDED = re.compile(r"^ *+\[,(?!1\])[0-9]++\]", re.M)
_KEY = r"""(?<=[{,])\s*+('[^'\n]*+'|"[^"\n]*+"|[0-9]++): *+\["""
_UNDERLINED = r"_(?<=\s_)_?+(?=[^\W_]|[({\[∞])((?:[^_\n]|_(?=[^\W_])){1,80}+)(?<=\S)__?(?!\w)"
_MARKUP = [
    ("_{", r"\{(?<=_\{) *+([^\W_]++|∞) *+\}", r"\1"),
    ("```", r"(?m)^ *+```\w*+ *+$", ""),  # Markdown's fences, code and emphasis
    ("`", r"`([^`\n]++)`", r"\1"),
    ("*", r"(?<![\w*])\*{1,3}+(?=[\w({\[∞])([^*\n]++)(?<=\S)\*{1,3}+(?![\w*])", r"\1"),
]
_CODE = [
    ("'", r"'(?<!\w')([^'\n]*+)'", r"\1"),
    ("_ ", r"(?<=_)(?<=[^\s_]_) ++", ""),
    (" _", r" (?<=[^\W_] )(?=_[^\W_])", ""),
    (".0", r"\.0(?<=[0-9]\.0)0*+(?![\w.])", ""),
    ("None", r", ?None(?=\))", ""),  # Sage's label of an unlabelled edge
    ("dtype", r",? ?dtype=\w++", ""),
    (". ", r"(?<=[0-9])\.(?=(?: ++[0-9]++\.)*+\])", ""),  # NumPy's whole floats
    (",]", r"(?m)^ *+\[[0-9]++,\]|\[,[0-9]++\]", ""),  # R's indices of a matrix
    ("]]\n", r"(?m)^\[\[([0-9]++)\]\]$", r"\1:"),  # and of a list
    (">", r"(?m)^(?:gap>|julia>|>>>)", ""),
    ("] =", r"\bint (\w++)(?:\[\w*+\])++(?= =)", r"\1"),  # the sizes of an array in C
    ("UndirectedEdge", r"UndirectedEdge(?=\[)", ""),
    ("_", r"(_(?<=\w_)[0-9])(?=(?:[0-9]{1,4}+|[a-z])_|∞)", r"\1 "),  # 1_12_1 is 1_1 2_1
]
"""Each rule has a sign that shows whether it is needed, a pattern, and what replaces it."""


def printed(section: Section) -> Section:
    """Return the same lines as a reader of the printed page would see them."""
    text, style = section.text, ""
    unfinished = not text.rstrip(" \t").endswith("\n") or text.count("\\begin{") > text.count("\\end{")
    if not text.isascii():
        style, normal = UNICODE if re.search("[0-9∞][₀-₉]", text) else "", partial(normalize, "NFKC")
        for pattern, sign in _SCRIPTS:
            section = section.sub(pattern, sign)
        section = section.sub(_COMPOSED, lambda m: normal(m[0]), result=normal(section.text))
        section = section.replaced(*((sign, meaning) for signs, meaning in _SIGNS.items() for sign in signs))
    section = section.replaced(("\\[UndirectedEdge]", "-"))
    if "$" in section.text or ("\\" in section.text and re.search(r"\\[A-Za-z{\\]", section.text)):
        section, style = latex.printed(section), "LaTeX"
    if re.search(_UNDERLINED, "\n" + section.text[:HEAD]):
        section = section.sub(_UNDERLINED, r"\1")
    return replace(_rewritten(section, _MARKUP), style=section.style or style, unfinished=unfinished)


def without_code(section: Section) -> Section:
    """Take off what programs print round their values: quotes, constructors, indices and prompts.

    >>> without_code(Section("frozenset({'a_1', 'b_2'})")).text
    '{a_1, b_2}'
    """
    if "[," in section.text and (folded := _FOLDED.search(section.text)):
        raise section.unreadable(section.line_at(folded.end()), folded[0], "R has folded the matrix")
    keys = re.findall(_KEY, section.text) if section.text.count("{") == 1 else []
    for key in (key for key, count in Counter(keys).items() if count > 1):
        raise BadInput(f"the key {key[:40]} comes twice in one dictionary: rename or remove one")
    section = _rewritten(section.replaced(('"', "")), _CODE)
    if re.search(_CONSTRUCTOR, section.text[: 1 << 16], re.I):
        return section.edited(_constructors(section.text))
    return section


def _rewritten(section: Section, rules: list[tuple[str, str, str]]) -> Section:
    for sign, pattern, replacement in rules:
        if sign.strip()[0] in section.text and sign in section.text:  # one character is quicker to find
            section = section.sub(pattern, replacement)
    return section


def _constructors(text: str) -> Iterator[Edit]:
    """`frozenset({1, 2})` is `{1, 2}`: the call adds no level of nesting."""
    opened = []
    for match in _UNWRAP.finditer(text):
        if match[0] != ")":
            opened.append(match)
        elif opened and (call := opened.pop())[0] != "(":
            yield from (Edit(*part.span(), "", Role.SYNTAX) for part in (call, match))
