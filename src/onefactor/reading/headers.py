"""What a file says about itself: headers, which bind, and titles, which only suggest."""

import re
from collections import defaultdict
from collections.abc import Iterable

from onefactor.core.errors import BadInput

from . import limits

KINDS = ("decomposition", "code", "latin", "oa")
_SHORT = {"d": "distance", "w": "weight", "t": "strength"}
_KEYS = ("distance", "weight", "strength", "order", "squares", "columns", "symbols", "index", *"ngqdwt")
_GAP = r'[ \t\xa0,;"$]*+'
_SETTING = rf"({'|'.join(_KEYS)})[ \t\xa0]*+[=:][ \t\xa0]*+(-?[0-9]++(?:(?:\^|e\+?|\*\*)[0-9]++)?+)"
HEADER = re.compile(
    rf"^{_GAP}[#%/]*+{_GAP}(?:(?P<kind>{'|'.join(KINDS)}):?{_GAP})?(?:{_SETTING}{_GAP})++$",
    re.I | re.M | re.A,
)

_NUMBER = r" ?([0-9]{1,9}) ?"
_END = r"(?![\w/^*+-]|\.[0-9])"
_TITLES = [
    (re.compile(pattern, re.I | re.M | re.A), keys)
    for pattern, keys in [
        (rf"\b(?:OF|ODAR) ?\({_NUMBER},{_NUMBER}\)", "n g"),
        (rf"\bK_?\{{{_NUMBER}[x×]{_NUMBER}\}}", "n g"),
        (r"\bK_?([0-9]{1,9})\b(?! *[:=x×])", "complete"),
        (r"(?<![\w/^*+-])n ?= ?g ?= ?(([0-9]{1,9}))" + _END, "n g"),
        *((rf"(?<![\w/^*+-]){key} ?[=:] ?([0-9]{{1,12}}){_END}", _SHORT.get(key, key)) for key in "ngdw"),
        *((rf"\b{key}(?: ?[=:])? ?([0-9]{{1,9}}){_END}", key) for key in ("distance", "weight", "strength")),
        (r"\border(?: ?[=:])? ?([0-9]{1,9})" + _END, "order"),
        (rf"\bOA ?\({_NUMBER},{_NUMBER},{_NUMBER},{_NUMBER}\)", "rows columns symbols strength"),
        (r"^ *([0-9]{1,9})\^([0-9]{1,9}) +n ?= ?([0-9]{1,9})", "symbols columns rows"),
    ]
]


def setting(key: str, value: object) -> tuple[str, int] | None:
    """A parameter under its full name, or None if the key names none."""
    key = key.strip().lower()
    if key not in _KEYS:
        return None
    text = str(value).strip().removesuffix(".0")
    if not re.fullmatch(r"0*[1-9][0-9]*((\^|e\+?|\*\*)[0-9]+)?", text, re.I):
        raise BadInput(f"the header's {key} must be a positive whole number, not {text[:20]}")
    number = int(text) if text.isdigit() and len(text) < 20 else limits.PARAMETER + 1
    limits.within(number, limits.PARAMETER, f"the header's {key}={text[:20]}")
    return _SHORT.get(key, key), number


def merge(header: dict[str, int], settings: Iterable[tuple[str, object]]) -> dict[str, int]:
    """The header with these settings added. It may repeat itself, but not contradict itself."""
    merged = dict(header)
    for key, value in filter(None, (setting(*item) for item in settings)):
        if merged.setdefault(key, value) != value:
            raise BadInput(f"the header gives {key} twice, as {merged[key]} and as {value}")
    return merged


def settings(line: str) -> list[tuple[str, object]]:
    return re.findall(_SETTING, line, re.I | re.A)


def suggested(texts: Iterable[str]) -> dict[str, int]:
    """The parameters that titles and comments mention, each with one value only.

    >>> suggested(["An OF(5,2)", "found at distance 3, not distance 4"])
    {'n': 5, 'g': 2}
    """
    found = defaultdict(set)
    text = "\n".join(set(texts))
    for pattern, keys in _TITLES:
        for match in pattern.finditer(text):
            for key, value in zip(keys.split(), match.groups(), strict=True):
                found[key].add(int(value))
    return {key: min(values) for key, values in found.items() if len(values) == 1 and min(values) > 0}
