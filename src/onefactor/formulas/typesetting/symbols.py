"""Formulas and sentences are rows of symbols, each spelled once for the report and once for LaTeX.

In the report, mathematics stands between dollar signs, and its only markup is `_{}` and `^{}`.
"""

import re
from collections.abc import Iterable
from itertools import groupby
from typing import NamedTuple

from onefactor.formats import tex


class TypesetSymbol(NamedTuple):
    plain: str
    latex: str
    width: float = 0
    """An estimate of its printed width in ems, which errs on the wide side."""
    prose: bool = False
    """True for words, which stand outside the dollar signs."""
    opens: int = 0
    """1 for an opening bracket, and -1 for a closing one."""
    penalty: int | None = None
    """A line may break before a symbol that has a penalty. The lower it is, the better the place."""


Symbols = tuple[TypesetSymbol, ...]

_SIGNS = {
    "+": TypesetSymbol(" + ", " + ", 1.23, penalty=2),
    "-": TypesetSymbol(" - ", " - ", 1.23, penalty=2),
    "negative": TypesetSymbol("-", "-", 0.78),
    "·": TypesetSymbol("·", r" \cdot ", 0.73, penalty=3),
    "×": TypesetSymbol("×", r" \times ", 1.23, penalty=3),
    "/": TypesetSymbol("/", "/", 0.5),
    "mod": TypesetSymbol(" mod ", r" \bmod ", 2.5, penalty=2),
    "=": TypesetSymbol(" = ", " = ", 1.34, penalty=1),
    "<": TypesetSymbol(" < ", " < ", 1.34, penalty=1),
    ">": TypesetSymbol(" > ", " > ", 1.34, penalty=1),
    "<=": TypesetSymbol(" ≤ ", r" \le ", 1.34, penalty=1),
    ">=": TypesetSymbol(" ≥ ", r" \ge ", 1.34, penalty=1),
    "!=": TypesetSymbol(" ≠ ", r" \ne ", 1.34, penalty=1),
    "∈": TypesetSymbol(" ∈ ", r" \in ", 1.23),
    ",": TypesetSymbol(", ", ", ", 0.45),
    "close comma": TypesetSymbol(",", ",", 0.45),
    "break": TypesetSymbol("", "", penalty=0),
    ":": TypesetSymbol(" : ", " : ", 0.84),
    "best break": TypesetSymbol("", "", penalty=-1),
    "…": TypesetSymbol("…", r"\dots", 1.4),
    "∪": TypesetSymbol(" ∪ ", r" \cup ", 1.12),
    "∅": TypesetSymbol("∅", r"\emptyset", 0.5),
    "⋃": TypesetSymbol("∪", r"\bigcup", 1.3),
    "(": TypesetSymbol("(", "(", 0.39, opens=1),
    ")": TypesetSymbol(")", ")", 0.39, opens=-1),
    "[": TypesetSymbol("[", "[", 0.28, opens=1),
    "]": TypesetSymbol("]", "]", 0.28, opens=-1),
    "{": TypesetSymbol("{", r"\{", 0.5, opens=1),
    "}": TypesetSymbol("}", r"\}", 0.5, opens=-1),
    "large {": TypesetSymbol("{", r"\bigl\{", 0.6, opens=1),
    "large }": TypesetSymbol("}", r"\bigr\}", 0.6, opens=-1),
}
_LIKE_LATIN = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))
"""The Greek letters that LaTeX has no command for. They are set upright, to differ from the Latin ones."""
_LETTER_WIDTHS = {"m": 0.88, "w": 0.75, "M": 1.1, "W": 1.1, "i": 0.35, "l": 0.32, "t": 0.37, "'": 0.3}


def row(*parts: str | Symbols) -> Symbols:
    """Join rows of symbols. A string names one of the signs above."""
    return tuple(each for part in parts for each in ((_SIGNS[part],) if isinstance(part, str) else part))


def separated(items: Iterable[Symbols], *separator: str | Symbols) -> Symbols:
    """Join the items, by default with commas."""
    between = row(*separator) if separator else row(",", "break")
    return tuple(each for place, item in enumerate(items) for each in (between + item if place else item))


def listed(items: Iterable[Symbols]) -> Symbols:
    """Join the items as English does: "a, b and c"."""
    *others, last = items
    return row(separated(others, words(", "), "break"), words(" and "), "break", last) if others else last


def words(text: str) -> Symbols:
    return (TypesetSymbol(text, tex.escaped(text), 0.5 * len(text), prose=True),)


def upright(text: str) -> Symbols:
    """Spell a name such as OF."""
    return (TypesetSymbol(text, rf"\mathrm{{{text}}}", 0.8 * len(text)),)


def number(value: int) -> Symbols:
    return digits(str(value))


def digits(text: str) -> Symbols:
    return (TypesetSymbol(text, text, 0.5 * len(text)),)


def name(text: str, *, before_script: bool = False) -> Symbols:
    """Spell a name of the file. In LaTeX, x1 becomes x with the subscript 1, unless another one follows."""
    letters = text.rstrip("'")
    if not before_script and re.fullmatch(r".\d+", letters):
        latex = f"{_letter(letters[0])}_{{{letters[1:]}}}"
    else:
        latex = "".join(map(_letter, letters))
        latex = rf"\mathit{{{latex}}}" if letters[1:] else latex
    size = sum(_LETTER_WIDTHS.get(each, 0.9 if each.isupper() else 0.58) for each in text)
    return (TypesetSymbol(text.replace("'", "′"), latex + text[len(letters) :], size),)


def _letter(letter: str) -> str:
    if letter in _LIKE_LATIN:
        return rf"\mathrm{{{_LIKE_LATIN[letter]}}}"
    return letter if letter.isascii() else tex.in_math(letter) or rf"\text{{{tex.escaped(letter)}}}"


def script(mark: str, content: Symbols) -> Symbols:
    """Make a subscript or a superscript, in which no line can break. The mark is `_` or `^`."""
    latex = in_display(content).replace(r"\tfrac", r"\frac")
    return (
        TypesetSymbol(f"{mark}{{{spelled(content)}}}", f"{mark}{{{latex}}}", _script_width(content) + 0.1),
    )


def union_over(index_range: Symbols) -> Symbols:
    """Make the sign of a union, with the range of its index beneath it."""
    [sign], [below] = row("⋃"), script("_", index_range)
    symbol = TypesetSymbol(
        f"{sign.plain}{below.plain} ", f"{sign.latex}{below.latex} ", max(sign.width, below.width)
    )
    return row((symbol,), "break")


def fraction(above: Symbols, below: Symbols, with_slash: Symbols) -> Symbols:
    latex = rf"\tfrac{{{in_display(above)}}}{{{in_display(below)}}}"
    return (TypesetSymbol(spelled(with_slash), latex, max(_script_width(above), _script_width(below)) + 0.3),)


def only_in_report(symbols: Symbols) -> Symbols:
    return (TypesetSymbol(spelled(symbols), ""),)


def only_in_latex(symbols: Symbols) -> Symbols:
    return tuple(each._replace(plain="") for each in symbols)


def within_formula(symbols: Symbols) -> Symbols:
    """Make the words in a row part of the formula around it."""
    return tuple(
        each._replace(latex=in_display((each,)), prose=False) if each.prose else each for each in symbols
    )


def width(symbols: Symbols) -> float:
    return sum(each.width for each in symbols)


def _script_width(symbols: Symbols) -> float:
    """A subscript has smaller type, and TeX puts no space around the signs in it."""
    return 0.8 * (width(symbols) - 0.44 * sum(each.latex.startswith(" ") for each in symbols))


def spelled(symbols: Symbols) -> str:
    """Spell a formula as the report does, without the dollar signs."""
    return "".join(each.plain for each in symbols)


def in_report(sentence: Symbols) -> str:
    runs = ((prose, spelled(tuple(run))) for prose, run in groupby(sentence, lambda each: each.prose))
    return "".join(text if prose or not text else f"${text}$" for prose, text in runs)


def in_display(symbols: Symbols) -> str:
    """Spell a row as LaTeX for use in math mode."""
    text = "".join(rf"\text{{{each.latex}}}" if each.prose else each.latex for each in symbols)
    return re.sub(" +", " ", text).strip()


def in_paragraph(sentence: Symbols) -> str:
    """Spell a sentence as LaTeX. TeX may break a long formula in it after a comma, too."""
    text = ""
    for prose, group in groupby(sentence, lambda each: each.prose):
        run = tuple(group)
        if prose:
            text += "".join(each.latex for each in run)
        elif formula := in_display(run):
            text += "$" + (formula.replace(", ", r",\allowbreak ") if width(run) > 12 else formula) + "$"
    return text


def broken(formula: Symbols, first: float, later: float) -> list[Symbols]:
    """Break a formula into lines of these widths, within as few brackets as possible."""
    lines: list[Symbols] = []
    while width(formula) > (room := later if lines else first):
        places: list[tuple[bool, int, int]] = []
        used, depth = 0.0, 0
        for place, symbol in enumerate(formula):
            if used > room and places:
                break
            if symbol.penalty is not None and used:
                places.append((used < room / 3, 4 * depth + symbol.penalty, -place))
            used, depth = used + symbol.width, depth + symbol.opens
        if not places:
            break
        end = -min(places)[-1]
        lines.append(formula[:end])
        formula = formula[end:]
    return [*lines, formula]
