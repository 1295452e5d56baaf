"""The named notations. That of an edge is a way to write a vertex, and the ways to join two."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from onefactor.reading.alphabet import INFINITY
from onefactor.reading.cleaning.prose import LETTER, WORD, words

NUMBER = r"[0-9]{1,12}+"
SYMBOL = rf"(?:{NUMBER}(?!{LETTER})|{INFINITY}|(?i:bye)|(?!{LETTER}{{3}})[^\W_]{{1,12}}+)"
OPEN, CLOSE = r"[(\[{<]\s*+", r"\s*+,?\s*+[)\]}>]"
START, END = r"(?<![\w^∞′'])(?<![0-9]\.)", r"(?![\w^∞′']|\.[0-9])"
CELL_GAP = r"[ \t,;|&]++"

_SIGNED = f"-?{SYMBOL}"
_COMMA = r"(?:\s*+[,;]\s*+|\s++)"
_DASH = r"[ \t]*+(?:<?->|-{1,3}+|~|(?<=[ \t])(?i:vs?\.?|x)(?=[ \t]))[ \t]*+"
_SPACE = r"(?:[ \t]++|[ \t]*+[,;&][ \t]*+)"
_LOOSELY = r"(?:[ \t,;&|]++\n?+[ \t]*+|\n[ \t]*+)"
_IN_BRACKETS = rf"(?=[(\[{{<]){OPEN}(%s)(?:{_DASH}|\s*+[,;]?+\s*+)(%s){CLOSE}"
_SAMPLE, _LONGEST_LINE = 3_000, 1 << 14


def _bare(joint: str) -> str:
    return rf"{START}(%s){joint}(%s){END}"


@dataclass(frozen=True)
class Notation:
    name: str
    vertex: str
    """A pattern. Its groups are the part and, unless g = 1, the label."""
    edges: tuple[str, ...]
    """Patterns with a slot for each vertex, the strictest first."""
    certain: bool = False
    """Whether nothing else could be meant by a text in it."""

    @cached_property
    def parts(self) -> re.Pattern[str]:
        return re.compile(self.vertex)

    @cached_property
    def patterns(self) -> list[re.Pattern[str]]:
        """Each captures an edge and its two ends."""
        end = "(?:" + re.sub(r"(?<![\\\[])\((?!\?)(?!\\\[)", "(?:", self.vertex) + ")"
        end += f"|{INFINITY}(?![\\w∞])" * self.certain  # a point at infinity may have no label
        return [re.compile(f"({edge % (end, end)})") for edge in self.edges]


_APART = _bare(rf"(?:{_DASH}|[ \t]++)")
_POINT = rf"({INFINITY}_?{NUMBER}|{SYMBOL})"
EDGES = [
    Notation("subscripts", f"({SYMBOL})_({SYMBOL})", (_IN_BRACKETS, _APART, _bare(_LOOSELY)), certain=True),
    Notation(
        "tuples",
        f"{OPEN}({_SIGNED}){_COMMA}({_SIGNED}){CLOSE}",
        (_IN_BRACKETS, f"(%s){_DASH}(%s)"),
        certain=True,
    ),
    Notation("quadruples", f"({_SIGNED}){_COMMA}({_SIGNED}){END}", (_IN_BRACKETS,)),
    Notation("pairs", rf"(-?(?:{INFINITY}_?{NUMBER}|{SYMBOL})){END}", (_IN_BRACKETS,)),
    Notation("tuples", f"{OPEN}({_SIGNED}){_COMMA}({_SIGNED}){CLOSE}", (r"(%s)\s*+[,;&]?+\s*+(%s)",)),
    Notation("dotted", f"({SYMBOL})[.:^]({SYMBOL})", (_IN_BRACKETS, _APART)),
    Notation("dashes", _POINT, (_bare(_DASH), _bare(":"), _bare("/"))),
    Notation("spaced", _POINT, (_bare(_SPACE),)),
    Notation("run-together", rf"({INFINITY}|[^\W_])", (_bare("(?:(?<=∞) | (?=∞))??"),)),
    Notation("quadruples", f"({SYMBOL}){CELL_GAP}({SYMBOL})", (_bare(CELL_GAP),)),
    Notation("glued", rf"([0-9]{{1,12}}|{INFINITY}|{LETTER})([0-9]++|{LETTER}){END}", (_IN_BRACKETS, _APART)),
]
"""Between readings that are equally like a design, the earlier wins."""


def support_patterns() -> list[tuple[str, re.Pattern[str]]]:
    """For a word of any weight that is given by its nonzero entries. Each captures the word whole."""
    low, pair = f"{SYMBOL}_{NUMBER}", f"{OPEN}{SYMBOL}{_COMMA}{NUMBER}{CLOSE}"
    patterns = [
        ("subscripts", rf"{OPEN}({low}(?:\s*+,\s*+{low})++){CLOSE}"),
        ("subscripts", rf"{START}({low}(?:(?:{_DASH}| {{1,4}}+){low})*+){END}"),
        ("tuples", rf"{OPEN}({pair}(?:(?:{_DASH}|\s*+[,;]?+\s*+){pair})*+){CLOSE}"),
    ]
    return [(name, re.compile(f"({pattern})")) for name, pattern in patterns]


def row_patterns(sample: str) -> list[tuple[str, re.Pattern[str]]]:
    """For a word or a row, which each captures whole, with the name of the way it is cut into symbols."""
    lengths = Counter(map(len, re.findall(r"[^\W_]{2,}+", sample)))
    length = lengths.most_common(1)[0][0] if lengths else 2
    cell = rf"(?:-?{NUMBER}(?!\w)|{INFINITY}(?!\w)|[^\W_]++)"
    plain_line = rf"{NUMBER} ++[0-9][0-9 ]*+(?=\n)"  # only to save time: the general case covers it
    patterns = [
        ("spaced", rf"{OPEN}({cell}(?:(?:\s*+,\s*+|\s++){cell})*+){CLOSE}"),
        ("run-together", rf"{START}([^\W_]{{{length}}}){END}"),
        ("spaced", rf"{START}({plain_line}|{cell}(?:[ \t,|&]++{cell})++){END}"),
        ("spaced", rf"{START}({cell}(?:{CELL_GAP}{cell})*+){END}"),
    ]
    if re.search(r"(?m)^[0-9]*+ ++[0-9]", sample):  # fields two wide show a padding space somewhere
        patterns.append(("fixed-width", r"(?<=\n)((?:[ 0-9][0-9]){2,}+)(?= *+\n)"))
    return [(name, re.compile(f"({pattern})")) for name, pattern in patterns]


def sample_of(text: str) -> str:
    """Whole lines from the start, the middle and the end: enough to see which notations are worth trying."""
    if len(text) <= 8 * _SAMPLE:
        return f"\n{text}\n"
    pieces = []
    for start in (0, len(text) // 2, len(text) - _SAMPLE):
        first = text.rfind("\n", max(0, start - _LONGEST_LINE), start)
        last = text.find("\n", start + _SAMPLE, start + _SAMPLE + _LONGEST_LINE)
        pieces.append(text[first if first >= 0 else start : max(last, start + _SAMPLE)])
    return "\n" + "\n".join(pieces) + "\n"


def explained(pattern: re.Pattern[str], sample: str) -> float:
    """The share of the symbols that lie in units. A stray sentence counts for no notation."""
    if words(sample) and re.search(r"\w", bare := re.sub(f"(?m)^.*?{WORD}.*", "", sample)):
        sample = bare
    whole, left = (len(re.findall(r"[^\W_]|∞", text)) for text in (sample, pattern.sub(" ", sample)))
    return 1 - left / whole if whole else 0.0
