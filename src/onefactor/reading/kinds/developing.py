"""This module finds the group that a flag or the text names, and develops base classes under it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.core.limits import edge_count
from onefactor.reading import limits
from onefactor.reading.cleaning.prose import DEVELOP, instruction_in
from onefactor.reading.kinds import layout
from onefactor.reading.notations.listing import Listing, Point
from onefactor.reading.options import Options, moduli_of
from onefactor.reading.section import Section
from onefactor.reading.units import NAME, SideText, Units, at, pair_keys, texts

_ANY_MODULUS = re.compile(r"\bmod(?:ulo)?\b|\bmod[0-9]", re.I)


@dataclass(frozen=True)
class Instruction:
    """The flag or the text asks for a development. `moduli` is None if the text is no exact instruction."""

    moduli: tuple[int, int] | None
    place: str = ""
    """The start of a refusal, with the line and the text that ask for it, unless the flag does."""
    only: tuple[int, ...] = ()
    """The lines to which it applies, if it is written at the ends of several."""

    def __str__(self) -> str:
        first, second = self.moduli or (1, 1)
        return f"mod {first}" if second == 1 else f"mod ({first if first > 1 else '-'},{second})"

    def refusal(self, cause: str = "") -> BadInput:
        cause = cause or "give a cyclic group with --develop, or write it all out"
        return BadInput(f"{self.place or f'cannot develop {self}'}: {cause}")


@dataclass(frozen=True)
class Development:
    asked: Instruction
    format: str
    classes: int
    """How many base classes there are. They come first, and then their translates."""
    origins: Array
    """For each edge, the row of the base edge that gave it."""


def instruction(section: Section, options: Options) -> Instruction | None:
    """Only the flag or an exact phrase gives a group. Other talk of one leaves the reader without a group.

    >>> instruction(Section(asides=(SideText(1, "Develop (mod 7):"),)), Options()).moduli
    (7, 1)
    """
    said = texts(section.asides)
    named = [(moduli_of(text), aside) for aside in said if (text := instruction_in(aside.text))]
    for moduli, aside in named:
        if moduli != (options.moduli or named[0][0]):
            other = "--develop" if options.moduli else f"line {named[0][1].line}"
            cause = f"{other} names another group; put each design under a line such as n=8"
            raise Instruction(moduli, _place(section, aside)).refusal(cause)
    if options.moduli:
        return Instruction(options.moduli)
    for aside in said:
        vague = _ANY_MODULUS.search(aside.text) and "≡" not in aside.text
        if (vague or (not named and DEVELOP.search(aside.text))) and not instruction_in(aside.text):
            return Instruction(None, _place(section, aside))
    only = tuple(aside.line for _, aside in named) if all(a.role == "trailing" for _, a in named) else ()
    return Instruction(named[0][0], _place(section, named[0][1]), only) if named else None


def _place(section: Section, aside: SideText) -> str:
    return at(aside.line, f"cannot follow {section.quote(aside.line, aside.text)}")


def require_nothing_to_develop(section: Section) -> None:
    """In a file of squares or arrays, "mod 5" alone only says how the entries were found."""
    for aside in texts(section.asides):
        if re.search(r"(?i)\bdevelop\b|\b(?:base|initial) (?:row|block)", aside.text):
            raise BadInput(f"{_place(section, aside)}: only classes and codes are developed")


def cycle(symbols: Iterable[str], modulus: int, asked: Instruction) -> dict[str, list[str]]:
    """Find where adding 0, 1, 2, ... takes each symbol. Residues start at 0 or 1; all else is fixed."""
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


def translates(points: list[Point], asked: Instruction, fixed: set[str]) -> tuple[list[Point], Array]:
    """Return the points that the group reaches, these first, and their images under each element."""
    assert asked.moduli
    first = cycle({x for x, _ in points} - fixed, asked.moduli[0], asked)
    first |= {x: [x] * asked.moduli[0] for x in fixed}
    second = cycle({a for _, a in points}, asked.moduli[1], asked)
    places = {point: place for place, point in enumerate(points)}
    table = [[places.setdefault((y, b), len(places)) for y in first[x] for b in second[a]] for x, a in points]
    return list(places), np.array(table, np.int32).T


def difference(u: Point, v: Point, moduli: tuple[int, int]) -> str:
    """Describe what the edges of one orbit have in common. A fixed symbol stays, and * is any residue.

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


def developed(listing: Listing, asked: Instruction, flags: Options) -> tuple[Listing, Development | None]:
    """The listing stays as it is if it holds the translates already."""
    listed = len(listing.units)
    counts = listing.counts()
    used = list(counts)
    if not asked.moduli or listing.spelling.length:
        if 2 * listed > edge_count(*_shape(used, flags.g)):
            return listing, None
        raise asked.refusal("write the words as edges" if asked.moduli else "")
    (m, k), (n, g) = asked.moduli, _shape(used, None)
    flags.limit(n := max(m, n), g := max(k, g))
    limits.within(max(m * k * listed, edge_count(n, g)), limits.DEVELOPED, "the number of developed edges")
    listing = listing.renamed([point if point in counts else used[0] for point in listing.points])
    # Beside a fixed point such as inf, a number that is too large is a typo, and not another fixed point.
    strays = {x for x, _ in used if x.isdigit() and int(x) >= m + all(y != "0" for y, _ in used) and m > 1}
    strays = strays if len(strays) == 1 and not all(x.isdigit() for x, _ in used) else set()
    try:
        points, table = translates(listing.points, asked, strays)
    except BadInput:
        if asked.place and 2 * listed > edge_count(*_shape(used, flags.g)) > 1:
            return listing, None  # the text says how they were found
        raise
    n, g = _shape([point for point in points if point[0] not in strays], flags.g)
    base = layout.choose(listing, n, g, flags.classes, flags.distance)[0]
    units = listing.units if base.order is None else listing.units.take(base.order)
    classes = np.split(np.arange(listed), np.cumsum(base.sizes)[:-1])
    spared = len(asked.only) > 1 or (asked.only and asked.only[0] < units.lines.max())
    moved = (not spared or np.isin(units.lines[rows], asked.only).any() for rows in classes)
    orbits = [_orbit(table[: None if next(moved) else 1, units.cells[rows]]) for rows in classes]
    total, size = edge_count(n, g), sum(orbit[..., 0].size for orbit, _ in orbits)
    if len({least for _, least in orbits}) < len(orbits) or size > total < 2 * listed:
        note = f"the classes were not developed {asked}: they hold translates of one another, or most edges"
        return replace(listing, section=listing.section.noting(note)), None
    if len(orbits) > 1 and all(orbit[..., 0].size == total for orbit, _ in orbits):
        advice = f"if they are separate designs, put the line n={n} above each"
        raise asked.refusal(f"each base class alone gives all {total:,} edges of the graph; {advice}")
    blocks = [(rows, orbit[:1]) for rows, (orbit, _) in zip(classes, orbits, strict=True)]
    blocks += [(rows, orbit[1:]) for rows, (orbit, _) in zip(classes, orbits, strict=True)]
    origins = np.concatenate([np.tile(rows, len(images)) for rows, images in blocks])
    sizes = np.concatenate([np.full(len(images), len(rows)) for rows, images in blocks])
    names = [(base.explicit and units.name(rows[0])) or str(number) for number, rows in enumerate(classes, 1)]
    names += [f"{names[k]}+{step}" for k, (orbit, _) in enumerate(orbits) for step in range(1, len(orbit))]
    cells = np.concatenate([images.reshape(-1, 2) for _, images in blocks])
    labels = np.repeat(np.arange(len(sizes)), sizes)
    whole = Units.plain(cells, units.lines[origins], np.full(len(cells), NAME), labels, names)
    section = replace(listing.section, structured=True)
    form = section.described(listing.notation, base.description, f"developed {asked}")
    listing = replace(listing, section=section, units=replace(whole, empty=units.empty), points=points)
    development = Development(asked, form, len(classes), origins)
    return replace(listing, certain=True, strays=frozenset(strays)), development


def _shape(points: list[Point], g: int | None) -> tuple[int, int]:
    """Estimate n and g."""
    g = g or len({a for _, a in points if a}) or 1
    return max(2, -(-len(points) // g)), g


def _orbit(images: Array) -> tuple[Array, bytes]:
    """Return the different translates of a class, itself first, and a key that they have in common."""
    keys = np.sort(pair_keys(images.reshape(-1, 2)).reshape(len(images), -1), axis=1)
    first: dict[bytes, int] = {}
    for place, row in enumerate(keys):
        first.setdefault(row.tobytes(), place)
    return images[list(first.values())], min(first)
