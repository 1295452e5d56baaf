"""This module tells text, which may be ignored, from what could be data in some notation, which may not."""

import re
from functools import lru_cache

from onefactor.reading.alphabet import INFINITY
from onefactor.reading.section import HEAD

LETTER = r"[^\W\d_]"
NAMED = "\U00020000-\U0002a6df"
"""The letters that stand for points with long names."""
WORD = (
    rf"(?:(?<![^\W_])(?!(?i:inf(?:ty|inity)?|bye)(?!{LETTER})){LETTER}{{3}}[^\W_]*+|[\u2e80-\ud7ff]++"
    r"|\b(?:OF|OA|LS)(?= ?\())"
)
ROMAN = r"(?:[ivxl]{1,7}+|[IVXL]{1,7}+)"
_INDEX = r"(?:[_^]?+\{[^{}\n]{0,40}+\}|,?_(?:[^\W_]++|∞)|\^[^\W_]++|[′'*])"
NAME = rf"(?:(?![{NAMED}]){LETTER}{{1,2}}(?=[0-9_^])[0-9]{{0,4}}+|[^\W\d_{NAMED}]){_INDEX}*+"
"""A name such as `F`, `F12` or `B_{1,2}^3`."""
TERM = rf"{LETTER}[^\W_]*+{_INDEX}*+(?:\([^()\n]{{0,60}}+\))?+"
"""A name with its indices and arguments, such as `D_1(a_{1,2},b_{1,2})`."""
MODULI = r"\( ?(?:[0-9]++|-++) ?, ?(?:mod )?(?:[0-9]++|-++) ?\)"
DEVELOP = re.compile(
    r"(?i)\bdevelop(?!ed by|er|ment)|\b(?:starters?|shifts|translates|rotations|rotate)\b|\borbit"
    r"|\b(?:base|initial) (?:\w+ )?(?:block|class|factor|(?:code)?word|round|row)"
    r"|\b(?:cyclic(?:al)?(?:ly)?|all) (?:shift|permut|rotat)"
)
"""Text that mentions a development. Unless it is an exact instruction, the data must be complete."""
_BASE = r"(?:(?:an?|the|this|following) )*+(?:starters?|(?:base|initial) (?:class|factor|block|\w*word)e?s?)"
_GRAPH = r"(?: (?:for|of) (?:an? )?(?:K_?\w++|(?:OF|ODAR)\([0-9, ]++\))| below)?"
_VERB = rf"(?:develop(?:ed)?|rotate|add (?:1|one)|\+1)(?: it| them| these| this| {_BASE}{_GRAPH})?"
_INSTRUCTION = re.compile(
    rf"(?i)(?:{_BASE}{_GRAPH},? ?(?:(?:is|are|to be) )?)?(?:{_VERB}(?: cyclically)? ?)?"
    rf"(?:\(? ?mod(?:ulo)?\.? ?(?P<moduli>{MODULI}|\([0-9]++\)|[1-9][0-9]*+(?:,[0-9]++)?+) ?[)\]]?"
    r"|(?<=\w )(?:in|under|over) Z_?\{?(?P<m>[0-9]++)\}?(?: ?[x×+⊕] ?Z_?\{?(?P<k>[0-9]++)\}?)?"
    r"|(?P<pair>[0-9]++ ?, ?-++ ?\)|-++ ?, ?[0-9]++ ?\)))"
    rf"(?: by adding (?:1|one)|,? \(?(?:fixing {INFINITY}|(?:with )?{INFINITY} (?:is )?fixed)\)?)?"
)
HIDDEN = "\x07"

_MONTH = r"(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}+\.?"
_DAY = r"[0-9]{1,2}(?:st|nd|rd|th|\.)?"
_CLOCK = r"[0-9]{1,2}:[0-5][0-9](?::[0-9]{2})?(?![0-9])"
_COUNTED = (
    r"(?:round|team|player|point|week|day|page|symbol|part|factor|line|row|column|label|table|figure|square"
    r"|example|section|chapter|theorem|lemma|number)s?|vertices|classes|numbered|labell?ed|from|season|pp?\."
)
_SETTINGS = (
    r"[nqwtkvmλ]|[dg](?=.{1,9}, *+[^\W\d])|(?:(?<=[a-z]{2} )|(?<=, ))[dg](?= ?= ?[0-9]{1,2}\b)"
    r"|total|count|number|size|seed|time|year|order|distance|weight"
)
_HARMLESS = re.compile(
    r"(?<![^\W_])(?:"
    rf"(?:[0-9]{{4}}[-/.][0-9]{{1,2}}[-/.][0-9]{{1,2}}|[0-9]{{1,2}}[-/.][0-9]{{1,2}}[-/.][0-9]{{4}}"
    rf"|[0-9]{{1,2}}/[0-9]{{1,2}}/[0-9]{{2}}|{_DAY} {_MONTH}(?:,? [0-9]{{4}})?"
    rf"|{_MONTH} {_DAY}(?:,? [0-9]{{4}})?)"
    rf"(?![0-9]|[-:][0-9])(?:[T, ]++{_CLOCK})?+|(?<=[a-z]{{2}} ){_CLOCK}(?! ++[0-9]++:)"
    r"|(?:19|20)[0-9]{2}[-/][0-9]{2,4}+"  # a season
    r"|\((?:19|20)[0-9]{2}\)[^\n]{0,20}?[0-9]++-++[0-9]++"  # a paper
    rf"|(?i:{_COUNTED}) [0-9]++-++[0-9]++(?![ ,;]*+[0-9]++-)"
    r"|[0-9]++ ?[x×] ?[0-9]++|(?:[0-9]++\^[0-9]++\s++)++(?=n ?=)"  # a shape, and the levels of an array
    r"|[0-9]{1,3}-(?!inf)(?=[a-zA-Z]{4})"  # as in 1-factor
    r"|A_?[0-9]?\([0-9, ]++\) ?(?:[<>]?=|[≤≥]|[lg]eq?) *+[0-9]{1,9}+"  # the size of a code
    r"|L_?[0-9]++ ?\([0-9^ x×*]++\)"  # and Taguchi's name for one
    rf"|(?:\+[0-9]++ )?(?i:mod(?:ulo)?)\.? *+(?:{MODULI}|[0-9]++(?:,[0-9]++)?+)"
    rf"|(?=\(-|\([0-9]++, ?-++\)){MODULI}"
    r"|\([0-9, ;]{5,20}+\)(?:_\w++|[0-9]?(?=[- ](?:code|design|constant|binary|CWC)))"
    rf"|(?i:{_SETTINGS}) ?[:=] ?[0-9]++(?![ ,;]*+[-:_0-9]|\.[0-9]| ++[^\W\d]{{1,2}}\b[ -]*+[0-9])"
    rf"|{LETTER}[^\W_]*+(?=[_^]?[{{(]|_\w++[({{^])(?>{_INDEX}*+(?:\([^()\n]{{0,60}}+\))?+)(?<=[)}}\w])(?![({{])"
    r"|(?:OF|ODAR|OA) \([0-9, ]++\)|(?:Out|In)\[[0-9]++\]|https?://\S++|[0-9]++(?:\.[0-9]++)++(?=s\b))"
)

_WORD = re.compile(WORD)
_NUMERIC = rf"(?:[0-9]++|{INFINITY})"
VERTEX = re.compile(rf"(?<![\w^]){_NUMERIC}_[0-9]")
_EDGE = re.compile(
    rf"(?<![\w.]){_NUMERIC} *+(?:-++|<->|vs?\.? ) *+{_NUMERIC}(?!\w)"
    rf"|[(\[{{] *+{_NUMERIC}[ ,]++{_NUMERIC} *+[)\]}},]"
)
_NAMED = re.compile(f"[{NAMED}]")
_NAMES_JOINED = re.compile(
    r"[^,:=]{1,40} vs?\.? [^,:=]{1,40}|\W*+(?:\w++-\w++\W++)++\w++-\w++\W*+|\W*+\[.*,.*\]\W*+"
)
_SMALL_WORDS = r"(?:a[nst]|b[ey]|d[eou]|e[nt]|i[fnst]|l[ae]|no|o[fnr]|so|to|u[np]|we)"
_SYMBOLS = [
    rf"(?:[0-9]++(?:[.^][0-9]++|{LETTER})?+|∞[0-9]?+)",
    rf"(?!a\s++[A-Z]){LETTER}(?:_?[0-9]++|_{LETTER})?+",
    rf"(?!(?i:{_SMALL_WORDS})\b){LETTER}{{2}}",
]
_SIDE_BY_SIDE = "|".join(rf"{symbol}[-\s,;|&:]++{symbol}" for symbol in _SYMBOLS)
_NEIGHBOURS = re.compile(rf"(?<![\w.])(?:{_SIDE_BY_SIDE})(?![\w(])|[(\[{{] *+\w\w?+(?:[.:]\w)?+, *+\w\w?+\b")
_LOOSE = re.compile(
    rf"(?<![\w.'])(?!(?i:{_SMALL_WORDS})\b|[A-Z]\.|[aAI] (?:{WORD}|{HIDDEN})|{WORD}|[KZ]_?[0-9])\w++"
)
_TOKEN = re.compile(rf"{NAME}(?![^\W_])|[^\W_]++|∞")
_LONE = re.compile(rf"\W*+(?:{NAME}|{ROMAN}|[A-Z][a-z]\.?(?: ?[0-9]{{1,4}})?)\W*+")


@lru_cache(maxsize=64)
def instruction_in(text: str) -> str | None:
    """Return the moduli if the text is exactly one of the phrases that ask for a development.

    >>> [instruction_in(text) for text in ("Develop (mod 7):", "A starter in Z_9", "Add three mod 9")]
    ['7', '9,1', None]
    """
    match = _INSTRUCTION.fullmatch(" ".join(text[:200].split()).strip("#%/* .,:;(["))
    moduli = match and (match["moduli"] or match["pair"] or f"{match['m']},{match['k'] or 1}")
    return moduli and moduli.replace("mod", "")


@lru_cache(maxsize=8)
def words(text: str) -> int:
    return len(_WORD.findall(text))


def is_numeric(text: str) -> bool:
    """Has it only digits and the plainest separators? This is far quicker than a search for a letter."""
    return text.isascii() and not text.encode().translate(None, b"0123456789 ,;|&\t\n")


def is_proof(text: str) -> bool:
    """Has it sentences, and vertices such as 3_1? Then only such vertices are data in a sentence."""
    head = text[:HEAD]
    return words(head) > 4 < max(map(words, head.split("\n"))) and bool(VERTEX.search(text))


def masked(text: str) -> str:
    """Put HIDDEN in place of each character of a date, a setting, a term or the like."""
    word = re.compile(r"(?!mod)[A-Za-z]{3,}+(?=\()")  # the name of a function stays, as a word
    return _HARMLESS.sub(lambda m: (w[0] if (w := word.match(m[0])) else "").ljust(len(m[0]), HIDDEN), text)


def is_text(piece: str) -> bool:
    """Is this masked piece surely no data? Only a sentence may have symbols side by side, and no edge.

    >>> [is_text(masked(piece)) for piece in ("An OF(5,2), 1 May 2025", "3 or 4 teams", "F_1")]
    [True, True, True]
    >>> [is_text(masked(piece)) for piece in ("Monday 12 34", "see 3_1", "and also 1-2", "a-b c-d", "17")]
    [False, False, False, False, False]
    """
    spoken = words(piece)
    if VERTEX.search(piece) or _NAMED.search(piece) or _EDGE.search(piece):
        return False
    if spoken:
        if len(_LOOSE.findall(piece)) > max(2, spoken):
            return False
        return 3 * len(_NEIGHBOURS.findall(piece)) < spoken and not _NAMES_JOINED.fullmatch(piece.strip())
    if HIDDEN in piece or "∪" in piece:
        return not _NEIGHBOURS.search(piece) and not any(t[0].isdigit() for t in _TOKEN.findall(piece))
    return bool(_LONE.fullmatch(piece))
