"""This module groups edges into classes. It chooses by the sizes of the classes, never by a verdict."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import log

import numpy as np

from onefactor.checkers.objects.sizes import optimal_size
from onefactor.checkers.objects.text import Array
from onefactor.core.errors import BadInput
from onefactor.reading import units as marks
from onefactor.reading.notations.listing import Listing
from onefactor.reading.units import BLANK, BRACKET, LINE, NAME, TITLE, Units, distinct

_FEW = 20_000
_ANY_LIST = "it passes only as any list of all the edges would: mark the classes, as by a line for each"


@dataclass(frozen=True)
class Layout:
    flag: str
    """The value of --classes that asks for it."""
    description: str
    sizes: Array
    order: Array | None = None
    """The edges class by class, if that is not the order of the file."""
    explicit: bool = False
    """Whether brackets, names or a column of the file spell the classes out."""
    distance: int = 3
    fit: float = 0.0
    """The share of the edges that lie in classes of the optimal size."""
    doubt: str | None = None
    """Why a pass under this layout cannot be taken for a verdict."""


def choose(listing: Listing, n: int, g: int, flag: str | None, distance: int | None) -> list[Layout]:
    """Return the likeliest layout, then the others that fit, each with a doubt."""
    units, structured = listing.units, listing.section.structured
    marked = list(_marked(units, structured))
    natural = marked[0]
    # Some distances give the same codes, and two give codes that any list of the edges would satisfy.
    telling = [4] if g == 1 else [3, 2] if n < 4 else [3, 4, 2]
    vacuous = 2 if g == 1 and n > 2 else 4 if n == 3 else None
    distances = [distance] if distance else telling

    def fitted(layouts: list[Layout], among: list[int]) -> list[Layout]:
        pairs = [_fitted(layout, n, g, d) for d in among for layout in layouts]
        return sorted(pairs, key=lambda layout: -layout.fit)

    guesses = []
    fits_as_it_is = any(layout.fit == 1 for layout in fitted([natural], telling))
    if flag or not (structured or (fits_as_it_is and len(units) > _FEW)):
        guesses = fitted(list(_columns(units, natural, bool(flag))), distances)
        if flag or not natural.explicit:
            guesses += [_fitted(_wrapped(natural, optimal_size(n, g, d)), n, g, d) for d in distances]
    if flag:
        whole = Layout("whole", "one class", np.array([len(units)]))
        asked = [layout for layout in [*marked, whole] if layout.flag == flag]
        options = fitted(asked, [*distances, vacuous] if vacuous and not distance else distances)
        options += [guess for guess in guesses if guess.flag == flag]
        if not options:
            raise BadInput(f"--classes {flag} does not suit this file")
        best = max(options, key=lambda layout: layout.fit)
        return [replace(best, doubt=_ANY_LIST if not distance and best.distance == vacuous else None)]
    options = fitted(marked, distances)
    best = next(layout for layout in options if not layout.doubt)
    if vacuous and not distance and (trivial := _fitted(natural, n, g, vacuous)).fit == 1 > best.fit:
        return [trivial if natural.explicit else replace(trivial, doubt=_ANY_LIST)]
    if not best.fit:
        typical = float(np.median(natural.sizes))
        best = _fitted(natural, n, g, min(distances, key=lambda d: abs(log(typical / optimal_size(n, g, d)))))
    for guess in sorted((guess for guess in guesses if not guess.doubt), key=lambda layout: -layout.fit)[:1]:
        # Every line must be too short: if only some are, a class may really have been cut in two.
        regular = guess.flag == "columns" or 1 < natural.sizes.max() < optimal_size(n, g, guess.distance)
        if guess.fit > max(0.5, best.fit) and regular and not fits_as_it_is and len(guess.sizes) > 1:
            return [guess]
    rivals = [layout for layout in options + guesses if layout.fit == 1 and layout is not best]
    return [best, *(replace(rival, doubt=_doubt(best, rival)) for rival in rivals if len(rival.sizes) > 1)]


def _doubt(best: Layout, rival: Layout) -> str:
    flags = [f"--classes {layout.flag} --distance {layout.distance}" for layout in (rival, best)]
    advice = f"say which is meant with {flags[0]} or {flags[1]}"
    return f"it passes with {rival.description}, but not with {best.description}: {advice}"


def _fitted(layout: Layout, n: int, g: int, distance: int) -> Layout:
    sizes = layout.sizes
    fit = sizes[sizes == optimal_size(n, g, distance)].sum() / sizes.sum()
    return replace(layout, distance=distance, fit=fit)


def _sizes(cuts: Array) -> Array:
    return np.diff(np.concatenate([[0], np.flatnonzero(cuts[1:]) + 1, [len(cuts)]]))


def _by_key(keys: Array) -> Layout:
    """The edges with one name are one class, wherever they stand."""
    _, first, inverse = np.unique(keys, return_index=True, return_inverse=True)
    order = np.argsort(first[inverse], kind="stable")
    sizes = _sizes(np.diff(keys[order], prepend=-1) != 0)
    return Layout("lines", "a class for each name", sizes, order, explicit=True)


def _marked(units: Units, structured: bool) -> Iterator[Layout]:
    """Yield the layouts that the file's own marks give, the plainest first. None joins brackets or names."""
    has = units.has
    brackets, names = has(BRACKET), has(NAME)
    lines = has(LINE | marks.ROW)
    depths = units.depths
    if brackets.all() and depths.max() == 1 and 0 < lines[1:].sum() < len(units) - 1:  # as in `(12)(34)`
        brackets, depths = ~brackets, depths - 1
    if names.all() and not brackets.any():
        yield _by_key(units.labels)
        # Labels that differ within each block, as `Court 1` and `Court 2` do, may name no classes.
        groups = np.cumsum(has(BLANK | TITLE) if has(BLANK | TITLE)[1:].any() else lines)
        differing = distinct(groups * len(units.names) + units.labels)
        if structured or not 1 < distinct(groups) < len(units) == differing:
            return
        names = ~names
    if has(marks.UNION)[1:].any() and not (brackets | names | lines)[1:].any():
        yield Layout("lines", "a class in each set of the union", _sizes(has(marks.UNION)), explicit=True)
        return
    fixed = brackets | names
    nested = depths.min() > 1
    free = depths == 0 if nested or brackets[1:].any() else np.ones(len(units), bool)
    explicit = bool(fixed[1:].any() or (nested and structured))
    if explicit:
        described = "a class in each pair of brackets" if brackets.any() else "a class after each name"
        yield Layout("lines" if brackets.any() else "blocks", described, _sizes(fixed), explicit=True)
        if brackets.any() and not free.any():
            return
    indented = units.indents > units.indents[lines].min(initial=1 << 30)
    blocks = [marks.BLOCK, BLANK | TITLE, TITLE | marks.COMMENT, marks.WIDE | TITLE]
    by_line = [("lines", "a class on each line", lines)]
    if has(marks.ROW)[1:].any():  # in a LaTeX table, the lines of the source come second
        by_line.insert(0, ("lines", "a class in each row of the table", has(marks.ROW)))
    by_block = [("blocks", "a class in each block of lines", has(k)) for k in blocks if has(k)[1:].any()]
    one_a_line = bool(lines[1:].all() and by_block)
    seen = {fixed[1:].tobytes()} if explicit else set()
    for flag, description, cuts in [
        *(by_block + by_line if one_a_line else by_line + by_block),
        ("wrapped", "lines joined after a comma", lines & ~has(marks.CONTINUED)),
        ("wrapped", "indented lines joined to the line before", lines & ~indented),
        ("lines", "classes between semicolons or bars", lines | has(marks.BAR)),
        ("wrapped", "classes between semicolons or bars", has(marks.BAR)),
        ("lines", "classes between commas", lines | has(marks.COMMA)),
        ("whole", "one class", fixed),
    ]:
        cuts = fixed | cuts & free
        # With one edge in each class, nothing is left of the marks: any list of the edges would pass.
        atomised = cuts[1:].all() and bool(seen)
        if cuts[1:].tobytes() not in seen and (not atomised or lines[1:].all()):
            seen.add(cuts[1:].tobytes())
            single = not cuts[1:].any()
            flag = "whole" if single and len(seen) > 1 else flag
            doubt = "each edge is a class" if atomised else None
            yield Layout(flag, "one class" if single else description, _sizes(cuts), doubt=doubt)


def _columns(units: Units, rows: Layout, asked: bool) -> Iterator[Layout]:
    """Blank cells keep their places. Without any, the rows must be equally long."""
    starts, width = np.cumsum(rows.sizes) - rows.sizes, rows.sizes[0]
    passed = np.cumsum(units.steps)
    places = passed - np.repeat(passed[starts] - units.steps[starts], rows.sizes)
    blanks = (np.delete(units.steps, starts) > 1).any() and not units.has(BRACKET)[1:].any()
    if not blanks or (units.steps > 1).all():
        if (rows.sizes != width).any():
            return
        places = np.arange(len(units)) % width
    if rows.order is None and (asked or min(len(rows.sizes), distinct(places)) > 1):
        order = np.argsort(places, kind="stable")
        sizes = _sizes(np.diff(places[order], prepend=-1) != 0)
        doubt = "the rows have names" if units.has(NAME)[1:].any() else None
        yield Layout("columns", "a class in each column", sizes, order, doubt=doubt)


def _wrapped(rows: Layout, size: int) -> Layout:
    """Each line joins the one before while their class is not full. One long line is cut up."""
    total = int(rows.sizes.sum())
    sizes = [0]
    for length in rows.sizes.tolist() if len(rows.sizes) > 1 else [1] * total:
        if sizes[-1] and sizes[-1] + length > size:
            sizes.append(0)
        sizes[-1] += length
    return Layout("wrapped", f"lines joined into classes of {size} edges", np.array(sizes), rows.order)
