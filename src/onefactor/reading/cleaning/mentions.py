"""This module finds the parameters that titles and comments give. The data must not pass with others."""

import re
from collections import defaultdict
from collections.abc import Iterable

from onefactor.reading.units import SideText, texts

Mentions = dict[str, set[int]]

_N = r" ?([0-9]{1,9}) ?"
_END = r"(?![\w/^*+-]|\.[0-9])"
_OBJECT = rf"\b(?:OF|ODAR) ?\({_N},{_N}\)"
_WORDS = ("two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")
_NUMBERS = {word: number for number, word in enumerate(_WORDS, 2)}
_SPELT = re.compile(rf"\b(?:{'|'.join(_NUMBERS)}|(?<=\ba )pair of)\b", re.I | re.A)
_MULTIPARTITE = re.compile(r"\bK_?[{(](([1-9][0-9]{0,3})(?:, ?\2)+)[)}]")
_PATTERNS = [
    (_OBJECT, "n g"),
    (rf"\bK_?\{{{_N}[x×]{_N}\}}", "n g"),
    (r"\bK_?\{?([0-9]{1,9})\b(?! *[:=x×,])", "points"),
    (r"(?<![\w.])([3-9]|[1-9][0-9]{1,3})[ -](?:teams?|players|vertices)\b", "teams"),
    (r"(?:\bgraph on|(?:factori[sz]ation|tournament|graph)s? of order) ([0-9]{1,9})\b", "teams"),
    (r"(?<![\w.])([0-9]{1,4}) ?(?:[x×]|by) ?\1 (?:Latin |Graeco-Latin )?squares?\b", "order"),
    (r"(?<![\w.])([3-9]|[1-9][0-9]{1,8}) (?:code ?)?words\b", "size"),
    (r"\bA_?[0-9]*\([0-9, ]+\) ?(?:>?=|≥|geq?) *([0-9]{1,9})", "size"),
    (r"(?<![\w/^*+-])n ?= ?g ?= ?(([0-9]{1,9}))" + _END, "n g"),
    *(
        (rf"(?<![\w/^*+-]){key[0]} ?[=:] ?([0-9]{{1,12}}){_END}", key)
        for key in ("n", "g", "distance", "weight")
    ),
    *(
        (rf"\b{key}(?: ?[=:])? ?([0-9]{{1,9}}){_END}", key)
        for key in ("distance", "weight", "strength", "order", "length")
    ),
    (rf"\({_N},{_N},{_N}\)(?:_|(?=[0-9]))\{{?([0-9]{{1,4}})", "n distance weight q"),
    (rf"\bA_?([0-9]{{1,4}})\({_N},{_N},{_N}\)", "q n distance weight"),
    (rf"(?:\bA|(?=[(0-9, )]++[- ]?(?:binary )?(?:constant|CWC)))\({_N},{_N},{_N}\)", "n distance weight"),
    (r"\bMOLS ?\(([0-9]{1,9})\)", "order"),
    (r"(?<![\w.])([0-9]{1,4})[ -](?:MOLS|(?:mutually |pairwise )?orthogonal (?:Latin )?squares)", "squares"),
    (rf"\bOA ?\({_N},{_N},{_N},{_N}\)", "rows columns symbols strength"),
    (r"^ *([0-9]{1,9})\^([0-9]{1,9})\s+n ?= ?([0-9]{1,9})", "symbols columns rows"),
]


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
    return {
        key: min(mentions[key]) for key, value in found.items() if value not in mentions.get(key, [value])
    }


def listed(parameters: dict[str, int]) -> str:
    return " and ".join(f"{key}={value}" for key, value in parameters.items())
