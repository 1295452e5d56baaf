"""Telling titles and sentences, which may be passed over, from data, which may not."""

import re

LETTER = r"[^\W\d_]"
_SCRIPT = r"(?:[_^]?+(?:\{[^{}\n]{0,40}+\})|,?_[^\W_]++|\^[^\W_]++|[′'*])"
TERM = rf"{LETTER}[^\W_]*+{_SCRIPT}*+(?:\([^()\n]{{0,60}}+\))?+"
"""A name with its indices and arguments, such as `D_1(a_{1,2},b_{1,2})`."""

_WORD = re.compile(rf"(?<![\w])(?!inf(?:ty|inity)?\b){LETTER}{{3,}}+|\b(?:OF|OA|LS)\(|[\u2e80-\ud7ff]", re.I)
_VERTEX = re.compile(r"(?<![\w^])(?:[0-9]++|∞)_[0-9]")
_LETTERED_VERTEX = re.compile(r"\b([a-z])_\w")
_HARMLESS = re.compile(
    r"(?<![0-9])(?:[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2}T?|[0-9]{1,2}[-/.][0-9]{1,2}[-/.][0-9]{4}"  # dates
    r"|[0-9]{1,2}:[0-9]{2}(?::[0-9]{2})?|[0-9]++\^[0-9]++"  # times, and the levels of an array
    r"|[0-9]++ ?[x×] ?[0-9]++)|\([0-9]++(?:, ?[0-9]++){2}\)_\w++"  # shapes, and the parameters of a code
    r"|\b[0-9]{1,2}\.? [A-Z][a-z]{2,8} [0-9]{4}\b|\b[A-Z][a-z]{2,8} [0-9]{1,2}, [0-9]{4}\b"
    r"|\([0-9, ;]{5,20}+\)(?=[- ](?:code|design|constant))"
    r"|= ?[0-9]++(?![0-9_]|[ ,;]++[0-9])"
    rf"|(?<![^\W_]){TERM}"
)
_NUMBER = re.compile(r"[0-9]++(?:\.[0-9]++)*+|∞")
_MISTYPED = re.compile(r"(?<![\w.])(?![0-9]++(?:st|nd|rd|th|x[0-9]++)\b)[0-9]++[^\W\d_]")
_ENUMERATOR = re.compile(r"\W*+[0-9]{1,7}+ ?[:.)=]\W*+")
_PAIR = r"[({] *+[0-9]++ *+, *+[0-9]++ *+[)}]"
_PAIRS_DEFINED = re.compile(rf"= *+(?:{_PAIR}|\{{ *+(?:{_PAIR}[ ,]*+)++\}})")


def words(text: str) -> int:
    return len(_WORD.findall(text))


def is_numeric(text: str) -> bool:
    """Has it only digits and the plainest separators? Far quicker than a search for a letter."""
    return text.isascii() and not text.encode().translate(None, b"0123456789 ,;|&\n")


def has_sentence(text: str) -> bool:
    return any(words(line) > 4 for line in text[: 1 << 14].split("\n"))


def without_pair_sets(text: str) -> str:
    """Drop definitions such as `F_1 = {{1,2},{3,4}}`, by which a proof names pairs of parts."""
    return _PAIRS_DEFINED.sub("", text)


def looks_like_data(text: str) -> bool:
    """Has it a vertex, or more loose numbers than a title would have?

    >>> [looks_like_data(text) for text in ("Table 2: an OF(5,2)", "Factor 3: 1 2 4", "see 3_1", "17")]
    [False, True, True, True]
    """
    if _VERTEX.search(text):
        return True
    if not words(text) and len(set(_LETTERED_VERTEX.findall(text))) > 1 and not re.search("[=∪(:]", text):
        return True  # `x_1 y_2`, unlike the heading `F_1 F_2`
    if _ENUMERATOR.fullmatch(text):
        return False
    numbers, spoken = len(_NUMBER.findall(_HARMLESS.sub(" ", text))), words(text)
    if (numbers and not spoken) or (spoken == 1 and _MISTYPED.search(text)):
        return True
    return numbers > max(2, spoken)


def is_title(line: str) -> bool:
    """Is this line surely no data, even in a notation that has letters for symbols?"""
    lettered = len(re.findall(rf"(?<!\w){LETTER}{{1,2}}(?![^\W_])", line))
    return not looks_like_data(line) and lettered <= 1 + 2 * words(line)
