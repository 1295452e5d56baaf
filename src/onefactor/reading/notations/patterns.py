"""These are the patterns of symbols, words and rows, from which the notations are made."""

import re
from collections import Counter
from functools import lru_cache

from onefactor.reading.alphabet import INFINITY
from onefactor.reading.cleaning.prose import LETTER, WORD, words

NUMBER = r"[0-9]{1,12}+"
SYMBOL = rf"(?:{NUMBER}(?!{LETTER})|{INFINITY}|(?i:bye)|(?!{LETTER}{{3}})[^\W_]{{1,12}}+)"
OPEN, CLOSE = r"[(\[{<]\s*+", r"\s*+,?\s*+[)\]}>]"
START, END = r"(?<![\w^∞′'])(?<![0-9]\.)", r"(?![\w^∞′']|\.[0-9])"
CELL_GAP = r"[ \t,;|&]++"

COMMA = r"(?:\s*+[,;]\s*+|\s++)"
DASH = r"[ \t]*+(?:<?->|-{1,3}+|~|(?<=[ \t])(?i:vs?\.?|x)(?=[ \t]))[ \t]*+"
_SAMPLE, _LONGEST_LINE = 3_000, 1 << 14


def support_patterns() -> list[tuple[str, re.Pattern[str]]]:
    """Each pattern captures a whole word, of any weight, that is given by its nonzero entries."""
    low, pair = f"{SYMBOL}_{NUMBER}", f"{OPEN}{SYMBOL}{COMMA}{NUMBER}{CLOSE}"
    patterns = [
        ("subscripts", rf"{OPEN}({low}(?:\s*+,\s*+{low})++){CLOSE}"),
        ("subscripts", rf"{START}({low}(?:(?:{DASH}| {{1,4}}+){low})*+){END}"),
        ("tuples", rf"{OPEN}({pair}(?:(?:{DASH}|\s*+[,;]?+\s*+){pair})*+){CLOSE}"),
    ]
    return [(name, re.compile(f"({pattern})")) for name, pattern in patterns]


@lru_cache(maxsize=4)
def row_patterns(sample: str) -> list[tuple[str, re.Pattern[str]]]:
    """Each pattern captures a whole word or row, and its name says how that is cut into symbols."""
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
    """Take whole lines from the start, the middle and the end, to see which notations are worth trying."""
    if len(text) <= 8 * _SAMPLE:
        return f"\n{text}\n"
    pieces = []
    for start in (0, len(text) // 2, len(text) - _SAMPLE):
        first = text.rfind("\n", max(0, start - _LONGEST_LINE), start)
        last = text.find("\n", start + _SAMPLE, start + _SAMPLE + _LONGEST_LINE)
        pieces.append(text[first if first >= 0 else start : max(last, start + _SAMPLE)])
    return "\n" + "\n".join(pieces) + "\n"


def explained(pattern: re.Pattern[str], sample: str) -> float:
    """Return the share of the symbols that lie in units. A stray sentence counts for no notation."""
    if words(sample) and re.search(r"\w", rest := re.sub(f"(?m)^.*?{WORD}.*", "", sample)):
        sample = rest
    whole, left = (len(re.findall(r"[^\W_]|∞", text)) for text in (sample, pattern.sub(" ", sample)))
    return 1 - left / whole if whole else 0.0
