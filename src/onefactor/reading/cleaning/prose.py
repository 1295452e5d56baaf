"""Telling text, which may be passed over, from what could be data in any notation, which may not."""

import re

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
"""Such as `F`, `F12` or `B_{1,2}^3`."""
TERM = rf"{LETTER}[^\W_]*+{_INDEX}*+(?:\([^()\n]{{0,60}}+\))?+"
"""A name with its indices and arguments, such as `D_1(a_{1,2},b_{1,2})`."""
MODULI = r"\( ?(?:[0-9]++|-++) ?, ?(?:mod )?(?:[0-9]++|-++) ?\)"
DEVELOP = re.compile(
    r"\bdevelop(?!ed by|er|ment)|\bstarters?\b"
    r"|\b(?:base|initial) (?:\w+ )?(?:block|class|factor|(?:code)?word|round|row)"
    r"|\borbit|\b(?:cyclic(?:al)?(?:ly)?|all) (?:shift|permut|rotat)|\b(?:shifts|translates|rotations)\b"
    r"|\brotate\b",
    re.I,
)
AND_SO_ON = re.compile(r"(?i)^(?:\w+ ?[0-9]+: *)?(?:etc|and so (?:on|forth))\W*$")
AMENDMENT = re.compile(
    r"(?i)\b(?:ignore|disregard|delete|omit|remove|swap|interchange|replace|ditto)\b(?!\()"
    r"|\bshould (?:be|read) \w{1,2}\b(?! \w)"
    r"|\b(?:same as|as in|repeats?) (?:round|class|factor|row|week|day) [0-9]"
)
"""Words that would have the data read otherwise than they stand."""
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
_PAIR = r"[({] *+[0-9]++ *+, *+[0-9]++ *+[)}]"
PAIRS_OF_PARTS = re.compile(rf"= *+(?:{_PAIR}|\{{ *+(?:{_PAIR}[ ,]*+)++\}})")
"""Definitions such as `F_1 = {{1,2},{3,4}}`, by which a proof names pairs of parts."""

_WORD = re.compile(WORD)
_NUMERIC = rf"(?:[0-9]++|{INFINITY})"
_VERTEX = re.compile(rf"(?<![\w^]){_NUMERIC}_[0-9]")
_EDGE = re.compile(
    rf"(?<![\w.]){_NUMERIC} *+(?:-++|<->|vs?\.? ) *+{_NUMERIC}(?!\w)"
    rf"|[(\[{{] *+{_NUMERIC}[ ,]++{_NUMERIC} *+[)\]}},]"
)
_NAMED = re.compile(f"[{NAMED}]")
_NAMES_JOINED = re.compile(
    r"[^,:=]{1,40} vs?\.? [^,:=]{1,40}|\W*+(?:\w++-\w++\W++)++\w++-\w++\W*+|\W*+\[.*,.*\]\W*+"
)
_SMALL_WORDS = r"(?:a[nst]|b[ey]|d[eou]|e[nt]|i[fnst]|l[ae]|no|o[fnr]|so|to|u[np]|we)"
_NEIGHBOURS = re.compile(
    "(?<![\\w.])(?:"
    + "|".join(
        rf"{symbol}[-\s,;|&:]++{symbol}"
        for symbol in (
            rf"(?:[0-9]++(?:[.^][0-9]++|{LETTER})?+|∞[0-9]?+)",
            rf"(?!a\s++[A-Z]){LETTER}(?:_?[0-9]++|_{LETTER})?+",
            rf"(?!(?i:{_SMALL_WORDS})\b){LETTER}{{2}}",
        )
    )
    + r")(?![\w(])|[(\[{] *+\w{1,2}+(?:[.:]\w)?+, *+\w{1,2}+\b"
)
_LOOSE = re.compile(
    rf"(?<![\w.'])(?!(?i:{_SMALL_WORDS})\b|[A-Z]\.|[aAI] (?:{WORD}|{HIDDEN})|{WORD}|[KZ]_?[0-9])\w++"
)
_TOKEN = re.compile(rf"{NAME}(?![^\W_])|[^\W_]++|∞")
_LONE = re.compile(rf"\W*+(?:{NAME}|{ROMAN}|[A-Z][a-z]\.?(?: ?[0-9]{{1,4}})?)\W*+")


_PROPER = r"[^\W\da-z][^\W\d]*+\.?+(?: [^\W\da-z][^\W\d]*+\.?+){0,3}+"
_FIXTURE = rf"{_PROPER}(?: ?[-&] ?| (?:vs?\.?|and|@) ){_PROPER}"
_FIXTURES = re.compile(rf"(?:[^:]*+: *+)?+{_FIXTURE}(?P<more>[,;|\s]++{_FIXTURE})*+\W*+")


def could_join_names(text: str, among_data: bool) -> bool:
    """Has it the shape of edges between names? Above the data, one pair is taken for a title.

    >>> could_join_names("Round 4: Eve - Fay", True), could_join_names("Chess Club - Spring", False)
    (True, False)
    """
    match = _FIXTURES.fullmatch(text)
    return bool(match and (among_data or match["more"]))


def words(text: str) -> int:
    return len(_WORD.findall(text))


def is_numeric(text: str) -> bool:
    """Has it only digits and the plainest separators? Far quicker than a search for a letter."""
    return text.isascii() and not text.encode().translate(None, b"0123456789 ,;|&\t\n")


def is_proof(text: str) -> bool:
    """Has it sentences, and vertices such as 3_1? Then a pair of plain numbers is no edge."""
    head = text[:HEAD]
    return words(head) > 4 < max(map(words, head.split("\n"))) and bool(_VERTEX.search(text))


def masked(text: str, proof: bool = False) -> str:
    """With HIDDEN in place of each character of a date, a setting, a term or the like."""
    for pattern in [PAIRS_OF_PARTS] * proof + [_HARMLESS]:
        text = pattern.sub(_hidden, text)
    return text


def _hidden(match: re.Match[str]) -> str:
    word = re.match(r"(?!mod)[A-Za-z]{3,}+(?=\()", match[0])
    return (word[0] if word else "").ljust(len(match[0]), HIDDEN)


def is_text(piece: str, proof: bool = False) -> bool:
    """Is this masked piece surely no data? Only a sentence may have symbols side by side, and no edge.

    >>> [is_text(masked(piece)) for piece in ("An OF(5,2), 1 May 2025", "3 or 4 teams", "F_1")]
    [True, True, True]
    >>> [is_text(masked(piece)) for piece in ("Monday 12 34", "see 3_1", "and also 1-2", "a-b c-d", "17")]
    [False, False, False, False, False]
    """
    spoken = words(piece)
    if _VERTEX.search(piece) or _NAMED.search(piece) or (_EDGE.search(piece) and not (proof and spoken)):
        return False
    if spoken:
        if len(_LOOSE.findall(piece)) > max(2, spoken):
            return False
        return 3 * len(_NEIGHBOURS.findall(piece)) <= spoken - 1 and not _NAMES_JOINED.fullmatch(
            piece.strip()
        )
    if HIDDEN in piece or "∪" in piece:
        return not _NEIGHBOURS.search(piece) and not any(t[0].isdigit() for t in _TOKEN.findall(piece))
    return bool(_LONE.fullmatch(piece))
