"""The ways of writing an edge, as patterns put together from a few parts."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cache

from .prose import LETTER

NUMBER = r"[0-9]{1,12}+"
INFINITY = r"(?:\+?[Ii](?i:nf(?:inity|ty)?+)|∞|oo)"
OPEN, CLOSE = r"[(\[{<]\s*+", r"\s*+[)\]}>]"
START, END = r"(?<![\w^∞.′'])", r"(?![\w^∞′']|\.[0-9])"
NOT_A_NAME = r"(?! ?[:=])"
CELL_GAP = r"[ ,;|&]++"

_SAMPLE = 3_000
_LONGEST_WORD = 1 << 16
_COMMA = r"(?:\s*+[,;]\s*+|\s++)"
_DASH = r" *+(?:<->|-{1,3}+|~|vs?\.?(?= )) *+"
_JOIN = rf"(?:{_DASH}|\s*+[,;]?+\s*+)"
_ALONE = r"(?<![\w^])(?<!OF )(?<!AR )"  # not the arguments of a name
_NUMERIC = rf"(?:{NUMBER}|{INFINITY})"
_LETTERED = rf"(?:{NUMBER}|{INFINITY}|{LETTER}[^\W_]{{0,11}}+)"


@dataclass(frozen=True)
class Notation:
    """The first group of the pattern is the whole edge; the others are x, a, y, b, or x, y if g = 1."""

    name: str
    pattern: re.Pattern[str]
    vertex: str = "{}"
    """How one vertex is written."""
    weak: bool = False
    keyed: bool = False
    """Whether the name of the class is captured, before the edge."""

    @property
    def subscripted(self) -> bool:
        return "_" in self.vertex


def sample_of(text: str) -> str:
    """Whole lines from the start, the middle and the end: enough to see which notations are worth trying."""
    if len(text) <= 32 * _SAMPLE:
        return "\n" + text
    pieces = []
    for start in (0, len(text) // 2, len(text.rstrip()) - _SAMPLE):
        first = text.rfind("\n", max(0, start - _LONGEST_WORD), max(0, start))
        last = text.find("\n", start + _SAMPLE, start + _SAMPLE + _LONGEST_WORD)
        pieces.append(text[first if first >= 0 else start : max(last, start + _SAMPLE)])
    return "\n" + "\n".join(pieces)


def _unit(pattern: str) -> re.Pattern[str]:
    return re.compile(f"({pattern})", re.M)


def _family(symbol: str, character: str) -> list[Notation]:
    one, signed, digit = f"({symbol})", f"(-?{symbol})", f"({character})"
    plain = rf"({INFINITY}_?{NUMBER}|-?{symbol})"
    low = f"{one}_{one}"
    pair = f"{OPEN}{signed}{_COMMA}{signed}{CLOSE}"
    apart = rf"(?:{_DASH}| ++)"
    loosely = r"(?:[ ,;&|]++\n?+ *+|\n *+)"

    def bare(pattern: str) -> re.Pattern[str]:
        return _unit(f"{START}{pattern}{END}{NOT_A_NAME}")

    def bracketed(pattern: str) -> re.Pattern[str]:
        return _unit(f"(?=[(\\[{{<]){_ALONE}{OPEN}{pattern}{CLOSE}")

    def row(cells: int) -> re.Pattern[str]:
        name = r"^[ ,;|&]*+([^\s,;|&(){}\[\]]++(?: [0-9]++(?=[,;]))?+|\w++_\{[^{}\n]{1,30}+\}[^\s,;|&]*+)"
        return _unit(name + (CELL_GAP + signed) * cells + r"(?=[ ,;|&\x1e\x1f]*+$)")

    return [
        Notation("edges {x_a, y_b}", bracketed(f"{low}{_JOIN}{low}"), "{}_{}"),
        Notation("edges x_a y_b", bare(f"{low}{apart}{low}"), "{}_{}"),
        Notation("edges x_a, y_b", bare(f"{low}{loosely}{low}"), "{}_{}"),
        Notation("edges ((x,a),(y,b))", bracketed(f"{pair}{_JOIN}{pair}"), "({},{})"),
        Notation("edges [x,a,y,b]", bracketed(_COMMA.join([signed] * 4)), "({},{})"),
        Notation("edges (x,a)-(y,b)", _unit(f"{_ALONE}{pair}{_DASH}{pair}"), "({},{})"),
        Notation("pairs (x,y)", bracketed(f"{plain}(?:{_DASH}|{_COMMA}){plain}")),
        Notation("edges (x,a) (y,b)", _unit(f"{_ALONE}{pair}{_JOIN}{pair}"), "({},{})"),
        *(
            Notation(
                f"edges x{sign}a y{sign}b", bare(apart.join([f"{one}\\{sign}{one}"] * 2)), f"{{}}{sign}{{}}"
            )
            for sign in ".:^" * (symbol == _NUMERIC)
        ),
        Notation("rows class,x,a,y,b", row(4), "({},{})", weak=True, keyed=True),
        Notation("rows class,x,y", row(2), weak=True, keyed=True),
        Notation("pairs x-y", bare(f"{one}{_DASH}{one}"), weak=True),
        Notation("pairs x y", bare(f"{one}(?: ++| *+[,;&] *+){one}"), weak=True),
        Notation("pairs xy", bare(digit * 2), weak=True),
        Notation("edges x a y b", bare(CELL_GAP.join([one] * 4)), "({},{})", weak=True),
        Notation(
            "edges xa yb", bare(f"({NUMBER[:-1]}|∞){digit}{apart}({NUMBER[:-1]}|∞){digit}"), "{}{}", True
        ),
    ]


@cache
def edge_notations() -> list[Notation]:
    """In order of preference. Letters come last, since a sentence can look like lettered edges."""
    letter_first = f"({LETTER})({NUMBER})"
    return [
        *_family(_NUMERIC, "[0-9∞]"),
        *_family(_LETTERED, r"[^\W_]|∞"),
        Notation(
            "edges xa yb", _unit(f"{START}{letter_first}(?:{_DASH}| ++){letter_first}{END}"), "{}{}", True
        ),
    ]


def row_notations(sample: str) -> dict[str, Notation]:
    """Patterns for a word or a row, which is captured whole, by the way it is cut into symbols."""
    digits, letters = (_usual_length(run, sample) for run in ("[0-9]", r"[^\W_]"))
    signed, short = rf"-?{_NUMERIC}", rf"(?:-?{_NUMERIC}|[^\W_]{{1,3}}+)"
    plain_line = rf"{NUMBER} ++[0-9][0-9 ]*+(?=\n)"  # only to save time: the general case covers it
    patterns = {
        "bracketed": rf"{_ALONE}{OPEN}({signed}(?:{_COMMA}{signed})*+),?{CLOSE}",
        "compact": rf"{START}([0-9]{{{digits}}}){END}{NOT_A_NAME}",
        "spaced": rf"{START}({plain_line}|{signed}(?:[ ,|&]++{signed})++){END}{NOT_A_NAME}",
        "separated": rf"{START}({signed}(?:{CELL_GAP}{signed})++){END}",
        "fixed-width": r"^((?:[ 0-9][0-9]){2,}+)(?= *+$)",
        "bracketed letters": rf"{_ALONE}{OPEN}({short}(?:{_COMMA}{short})*+),?{CLOSE}",
        "spaced letters": rf"{START}({short}(?:{CELL_GAP}{short}{END})++){END}{NOT_A_NAME}",
        "compact letters": rf"^ *+([^\W_]{{{letters}}})(?= *+$)",
        "single": r"^ *+([0-9])(?= *+$)",
    }
    if not re.search(r"(?m)^[0-9]*+ ++[0-9]", sample):  # fields two wide show a padding space somewhere
        del patterns["fixed-width"]
    return {
        name: Notation(name, _unit(pattern), weak=not name.startswith(("bracketed", "compact letters")))
        for name, pattern in patterns.items()
    }


def _usual_length(character: str, sample: str) -> int:
    lengths = Counter(map(len, re.findall(rf"(?<![\w.^=]){character}{{2,}}+(?![\w^])", sample)))
    return lengths.most_common(1)[0][0] if lengths else 2


def support_notations() -> list[Notation]:
    """Patterns for a word of any weight that is given by its nonzero entries."""
    low, pair = f"{_NUMERIC}_{NUMBER}", f"{OPEN}{_NUMERIC}{_COMMA}{NUMBER}{CLOSE}"
    return [
        Notation("supports {x_a, y_b}", _unit(rf"{OPEN}({low}(?:\s*+,\s*+{low})++){CLOSE}"), "{}_{}"),
        Notation("supports x_a y_b", _unit(rf"{START}({low}(?:(?: {{1,4}}+|{_DASH}){low})*+){END}"), "{}_{}"),
        Notation("supports {(x,a),(y,b)}", _unit(rf"{OPEN}({pair}(?:{_JOIN}{pair})*+){CLOSE}"), "({},{})"),
    ]
