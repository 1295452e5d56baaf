"""This module reads the parameters in headers, which the data must meet, and those mentioned in titles."""

import re
from collections import defaultdict
from collections.abc import Iterable

from onefactor.core.errors import BadInput
from onefactor.reading import limits
from onefactor.reading.options import KINDS
from onefactor.reading.tracing import Role
from onefactor.reading.units import SideText, texts

_SHORT = {"d": "distance", "w": "weight", "t": "strength"}
_KEYS = ("distance", "weight", "strength", "order", "squares", "columns", "symbols", "index", *"ngqdwt")
_MEANINGFUL = dict.fromkeys(["decomposition", "code"], "n g q distance weight")
_MEANINGFUL |= {"latin": "n order squares", "oa": "n q strength columns symbols index"}
_GAP = r'[ \t\xa0,;"$\x1f]*+'
_SETTING = rf"({'|'.join(_KEYS)})[ \t\xa0]*+[=:][ \t\xa0]*+(-?[0-9]++(?:(?:\^|e\+?|\*\*)[0-9]++)?+)"
_KIND = rf"(?:(?P<kind>{'|'.join(KINDS)}):?{_GAP})?"
HEADER = re.compile(rf"(?ima)^{_GAP}[#%/]*+{_GAP}{_KIND}(?:{_SETTING}{_GAP})++$")
Mentions = dict[str, set[int]]

_N = r" ?([0-9]{1,9}) ?"
_AFTER = r"(?![\w/^*+-]|\.[0-9])"
_OBJECT = rf"\b(?:OF|ODAR) ?\({_N},{_N}\)"
_WORDS = ("two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")
_NUMBERS = {word: number for number, word in enumerate(_WORDS, 2)}
_SPELT = re.compile(rf"\b(?:{'|'.join(_NUMBERS)}|(?<=\ba )pair of)\b", re.I | re.A)
_MULTIPARTITE = re.compile(r"\bK_?[{(](([1-9][0-9]{0,3})(?:, ?\2)+)[)}]")
_ABBREVIATED = ("n", "g", "distance", "weight")
_WRITTEN_OUT = ("distance", "weight", "strength", "order", "length")
_PATTERNS = [
    (_OBJECT, "n g"),
    (rf"\bK_?\{{{_N}[x×]{_N}\}}", "n g"),
    (r"\bK_?\{?([0-9]{1,9})\b(?! *[:=x×,])", "points"),
    (r"(?<![\w.])([3-9]|[1-9][0-9]{1,3})[ -](?:teams?|players|vertices)\b", "teams"),
    (r"(?:\bgraph on|(?:factori[sz]ation|tournament|graph)s? of order) ([0-9]{1,9})\b", "teams"),
    (r"(?<![\w.])([0-9]{1,4}) ?(?:[x×]|by) ?\1 (?:Latin |Graeco-Latin )?squares?\b", "order"),
    (r"(?<![\w.])([3-9]|[1-9][0-9]{1,8}) (?:code ?)?words\b", "size"),
    (r"\bA_?[0-9]*\([0-9, ]+\) ?(?:>?=|≥|geq?) *([0-9]{1,9})", "size"),
    (r"(?<![\w/^*+-])n ?= ?g ?= ?(([0-9]{1,9}))" + _AFTER, "n g"),
    *((rf"(?<![\w/^*+-]){key[0]} ?[=:] ?([0-9]{{1,12}}){_AFTER}", key) for key in _ABBREVIATED),
    *((rf"\b{key}(?: ?[=:])? ?([0-9]{{1,9}}){_AFTER}", key) for key in _WRITTEN_OUT),
    (rf"\({_N},{_N},{_N}\)(?:_|(?=[0-9]))\{{?([0-9]{{1,4}})", "n distance weight q"),
    (rf"\bA_?([0-9]{{1,4}})\({_N},{_N},{_N}\)", "q n distance weight"),
    (rf"(?:\bA|(?=[(0-9, )]++[- ]?(?:binary )?(?:constant|CWC)))\({_N},{_N},{_N}\)", "n distance weight"),
    (r"\bMOLS ?\(([0-9]{1,9})\)", "order"),
    (r"(?<![\w.])([0-9]{1,4})[ -](?:MOLS|(?:mutually |pairwise )?orthogonal (?:Latin )?squares)", "squares"),
    (rf"\bOA ?\({_N},{_N},{_N},{_N}\)", "rows columns symbols strength"),
    (r"^ *([0-9]{1,9})\^([0-9]{1,9})\s+n ?= ?([0-9]{1,9})", "symbols columns rows"),
]


def setting(key: str, value: object) -> tuple[str, int] | None:
    """Return a parameter under its full name, or None if the key names none."""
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
    """Add these settings to a header. It may repeat itself, but not contradict itself."""
    merged = dict(header)
    for key, value in filter(None, (setting(*item) for item in settings)):
        if merged.setdefault(key, value) != value:
            raise BadInput(f"the header gives {key} twice, as {merged[key]} and as {value}")
    return merged


def settings_of(line: str) -> list[tuple[str, object]]:
    return re.findall(_SETTING, line, re.I | re.A)


def role_of(keys: Iterable[str], kind: str | None) -> Role:
    """Settings count as ignored text if one of them means nothing for this kind of object."""
    known = _MEANINGFUL[kind or "decomposition"].split()
    return Role.HEADING if all(_SHORT.get(k.lower(), k.lower()) in known for k in keys) else Role.IGNORED


def mentioned(asides: Iterable[SideText]) -> Mentions:
    """Return the values given for each parameter. An OF or an ODAR has distance 3, whatever else is said.

    >>> mentioned([SideText(1, "An OF(5,2)"), SideText(2, "not at distance 4")])
    {'n': {5}, 'g': {2}, 'distance': {3}}
    """
    found = defaultdict(set)
    text = "\n".join({aside.text for aside in texts(asides)})
    text = _SPELT.sub(lambda match: str(_NUMBERS.get(match[0].lower(), 2)), text)
    for sizes in _MULTIPARTITE.findall(text):
        found["n"].add(sizes[0].count(",") + 1)
        found["g"].add(int(sizes[1]))
    for pattern, keys in _PATTERNS if text else []:
        for match in re.finditer(pattern, text, re.I | re.M | re.A):
            for key, value in zip(keys.split(), match.groups(), strict=True):
                if int(value):
                    found[key].add(int(value))
    if text and re.search(_OBJECT, text, re.I | re.A):
        found["distance"] = {3}
    found["g"] |= {q - 1 for q in found.pop("q", ()) if q > 1}
    return {key: values for key, values in found.items() if values}


def sole(mentions: Mentions, key: str) -> int | None:
    return min(mentions[key]) if len(mentions.get(key, ())) == 1 else None


def differing(mentions: Mentions, found: dict[str, int]) -> dict[str, int]:
    """Return what the text says, wherever it never gives the value found."""
    return {key: min(mentions[key]) for key in found if key in mentions and found[key] not in mentions[key]}


def listed(parameters: dict[str, int]) -> str:
    return " and ".join(f"{key}={value}" for key, value in parameters.items())
