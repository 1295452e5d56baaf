"""These are LaTeX's counters, as far as they decide the numbers of sections and items."""

import re
from collections import Counter

from onefactor.manuscripts.latex.definitions import DEFINITION

_ROMAN = list(
    zip((100, 90, 50, 40, 10, 9, 5, 4, 1), ("c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"), strict=True)
)
_SETTING = re.compile(r"\\(set|addto|step|refstep)counter\{(.*?)\}(?:\{([-+]?[0-9]{1,6})\})?")
_WITHIN = re.compile(r"\\(?:number|counter)within\{(.*?)\}\{(.*?)\}")
_FORMAT = re.compile(re.escape(DEFINITION) + r"\\the(\w+) \[0\]\[\]\{(.*)\}")
_SHOWN = re.compile(r"\\(arabic|roman|Roman|alph|Alph)\{(\w+)\}|\\the([A-Za-z]+)")


class LatexCounters:
    def __init__(self) -> None:
        self._values: Counter[str] = Counter()
        self._parents: dict[str, str] = {}
        self._formats: dict[str, str] = {}
        self.number_within("subsection", "section")
        self.number_within("subsubsection", "subsection")

    def number_within(self, counter: str, parent: str) -> None:
        self._parents[counter] = parent
        self._formats[counter] = rf"\the{parent}.\arabic{{{counter}}}"

    def step(self, counter: str) -> str:
        """Advance the counter, reset those that are numbered within it, and return its printed number."""
        self._values[counter] += 1
        reset = {counter}
        while inner := {each for each, parent in self._parents.items() if parent in reset} - reset:
            reset |= inner
        for each in reset - {counter}:
            self._values[each] = 0
        return self._printed(counter, 4)

    def obey(self, command: str) -> None:
        """Carry out the command, if it is one that sets a counter or says how a counter is printed."""
        if setting := _SETTING.fullmatch(command):
            how, counter, value = setting.groups()
            if how.endswith("step"):
                self.step(counter)
            elif value:
                self._values[counter] = int(value) + (self._values[counter] if how == "addto" else 0)
        elif within := _WITHIN.fullmatch(command):
            self.number_within(within[1], within[2])
        elif shown := _FORMAT.fullmatch(command):
            self._formats[shown[1]] = shown[2][:100]
        elif command == r"\appendix":
            self._values["section"], self._formats["section"] = 0, r"\Alph{section}"

    def _printed(self, counter: str, depth: int) -> str:
        def part(match: re.Match[str]) -> str:
            if match[3]:
                return self._printed(match[3], depth - 1) if depth else "?"
            return _styled(self._values[match[2]], match[1])

        return _SHOWN.sub(part, self._formats.get(counter, rf"\arabic{{{counter}}}"))[:40]


def _styled(value: int, style: str) -> str:
    """Write the value in one of LaTeX's styles.

    >>> _styled(14, "Roman"), _styled(2, "alph")
    ('XIV', 'b')
    """
    if style == "arabic" or not 0 < value <= (26 if style.lower() == "alph" else 399):
        return str(value)
    letters = ""
    if style.lower() == "alph":
        letters = chr(ord("a") + value - 1)
    else:
        for worth, sign in _ROMAN:
            count, value = divmod(value, worth)
            letters += sign * count
    return letters.upper() if style[0].isupper() else letters
