"""The cyclic group, or product of two, under which base classes or base words are to be developed."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading.cleaning.prose import DEVELOP, MODULI
from onefactor.reading.notations.spelling import Point
from onefactor.reading.options import Options, moduli_of
from onefactor.reading.section import quoted
from onefactor.reading.units import SideText, at, texts

_MODULUS = re.compile(
    rf"(?<![≡=] \w )(?<![≡=] \w  )(?<![≡=]\w )(?<![≡=] \w \()"
    rf"\bmod(?:ulo)?\.? *+({MODULI}|\(?[1-9][0-9]*+(?:,[0-9]++)?+(?![\w^]))"
    r"|(\( ?[0-9]++ ?, ?-++ ?\)|\( ?-++ ?, ?[0-9]++ ?\))",
    re.I,
)
_CYCLIC = re.compile(r"\bZ_?\{?([0-9]++)\}?(?: ?[x×+⊕] ?Z_?\{?([0-9]++))?")
_ANY_MODULUS = re.compile(r"\bmod(?:ulo)?\b", re.I)
_OTHER_MAP = re.compile(r"(?:\+ ?|\badding )(?!1\b)[0-9]|\bmultipl[iy]|\bsteps? |[×*] ?[0-9]++ \(?mod", re.I)


@dataclass(frozen=True)
class Instruction:
    """What the flag or the text asks for. `moduli` is None if the text names no group that is known here."""

    moduli: tuple[int, int] | None
    aside: SideText | None = None
    only: tuple[int, ...] = ()
    """The lines to which it applies, if it is written at the ends of several."""

    def __str__(self) -> str:
        first, second = self.moduli or (1, 1)
        return f"mod {first}" if second == 1 else f"mod ({first if first > 1 else '-'},{second})"

    def refusal(self, cause: str = "") -> BadInput:
        cause = cause or "give a cyclic group with --develop, or write it all out"
        if not self.aside:
            return BadInput(f"cannot develop {self}: {cause}")
        return BadInput(at(self.aside.line, f"cannot follow {quoted(self.aside.text)}: {cause}"))


@dataclass(frozen=True)
class Development:
    asked: Instruction
    format: str
    classes: int
    """How many base classes there are. They come first, and then their translates."""
    origins: Array
    """For each edge, the row of the base edge that gave it."""


def instruction(asides: Iterable[SideText], options: Options) -> Instruction | None:
    """
    >>> instruction([SideText(1, "Develop (mod 7):")], Options()).moduli
    (7, 1)
    """
    said = texts(asides)
    named = [
        (moduli_of((m[1] or m[2]).replace("mod", "")), a) for a in said for m in _MODULUS.finditer(a.text)
    ]
    asked = [aside for aside in said if DEVELOP.search(aside.text)]
    if asked and not named:
        named = [(moduli_of(f"{m[1]},{m[2] or 1}"), a) for a in said for m in _CYCLIC.finditer(a.text)]
    asked += [aside for aside in said if _ANY_MODULUS.search(aside.text) and "≡" not in aside.text]
    if options.moduli:
        for moduli, aside in named:
            if moduli != options.moduli:
                raise Instruction(moduli, aside).refusal(f"--develop gives {Instruction(options.moduli)}")
        return Instruction(options.moduli)
    for moduli, aside in named:
        if moduli != named[0][0]:
            cause = f"line {named[0][1].line} names another group; put each design under a line such as n=8"
            raise Instruction(moduli, aside).refusal(cause)
    others = [aside for aside in said if named and _OTHER_MAP.search(aside.text)]
    if others or not named:
        return Instruction(None, (others or asked)[0]) if others or asked else None
    only = tuple(aside.line for _, aside in named)
    return Instruction(*named[0], only * all(aside.role == "trailing" for _, aside in named))


def require_nothing_to_develop(asides: Iterable[SideText]) -> None:
    """For squares and arrays, where "mod 5" alone only says how the entries were found."""
    for aside in texts(asides):
        if re.search(r"(?i)\bdevelop\b|\b(?:base|initial) (?:row|block)", aside.text):
            raise Instruction(None, aside).refusal(
                "only classes and codes are developed, so write it all out"
            )


def cycle(symbols: Iterable[str], modulus: int, asked: Instruction) -> dict[str, list[str]]:
    """Where adding 0, 1, 2, ... takes each symbol. The residues start at 0 or at 1; all else is fixed."""
    numbers = {symbol: int(symbol) for symbol in symbols if re.fullmatch("-?[0-9]+", symbol)}
    base = int(modulus in numbers.values() and 0 not in numbers.values())
    images = {symbol: [symbol] * modulus for symbol in symbols}
    residues = [str(base + residue) for residue in range(modulus)] * 2
    for symbol, number in numbers.items() if modulus > 1 else []:
        if not -modulus < number < modulus + base:
            raise asked.refusal(f"{symbol} is no residue mod {modulus}; write a fixed point as inf")
        images[symbol] = residues[(number - base) % modulus :][:modulus]
    if modulus > 1 and not numbers:
        raise asked.refusal(f"there are no numbers to take mod {modulus}")
    return images


def translates(points: list[Point], asked: Instruction) -> tuple[list[Point], Array]:
    """The points that the group reaches, these first, and for each element a row of the images of these."""
    assert asked.moduli
    first, second = (cycle({point[k] for point in points}, asked.moduli[k], asked) for k in (0, 1))
    places = {point: place for place, point in enumerate(points)}
    table = [[places.setdefault((y, b), len(places)) for y in first[x] for b in second[a]] for x, a in points]
    return list(places), np.array(table, np.int32).T


def difference(u: Point, v: Point, moduli: tuple[int, int]) -> str:
    """What the edges of one orbit have in common. A fixed symbol stays, and * is any residue.

    >>> difference(("1", ""), ("6", ""), (7, 1)), difference(("0", "3"), ("inf", "1"), (5, 4))
    ('±2', '±(* to inf, 2)')
    """

    def one_way(u: Point, v: Point) -> list[tuple[bool, int, str]]:
        found = []
        for s, t, modulus in zip(u, v, moduli, strict=True):
            moved = [modulus > 1 and symbol.isdigit() for symbol in (s, t)]
            if all(moved):
                found.append((False, step := (int(t) - int(s)) % modulus, str(step)))
            elif s or t:
                found.append((True, 0, f"{'*' if moved[0] else s} to {'*' if moved[1] else t}"))
        return found

    shown = [text for *_, text in min(one_way(u, v), one_way(v, u))]
    return f"±{shown[0]}" if len(shown) == 1 and shown[0].isdigit() else f"±({', '.join(shown)})"
