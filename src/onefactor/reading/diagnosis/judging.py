"""This module reads and judges a section as one kind of object, and lists the text that was ignored."""

from bisect import bisect_left
from contextlib import suppress
from dataclasses import replace

from onefactor.core.errors import BadInput, LimitExceeded
from onefactor.reading.diagnosis import arrays, codes, decompositions, squares
from onefactor.reading.diagnosis.results import CheckedObject, IgnoredText
from onefactor.reading.kinds.arrays import Table, read_arrays
from onefactor.reading.kinds.codes import Code, read_codes
from onefactor.reading.kinds.decompositions import read_decompositions
from onefactor.reading.kinds.partition import Partition
from onefactor.reading.kinds.squares import Squares, read_squares
from onefactor.reading.notations.table import require_notation
from onefactor.reading.options import Options
from onefactor.reading.section import Section

Judged = tuple[CheckedObject, Partition | Code | Squares | Table | None]
"""A verdict with the object as it was read, unless that was streamed."""

_SMALL = 1 << 18
"""The size of a text that is worth reading again for a hint."""


def judge_section(section: Section, options: Options) -> list[Judged]:
    """Ignored text is listed with the object that it stands in or above, or else with the last one."""
    judged = _with_hints(section, options)
    objects = [found for _, found in judged if found]
    ends, shares = [found.lines.max() for found in objects[:-1]], [list[IgnoredText]() for _ in judged]
    for line, text in objects[0].section.ignored():
        shares[bisect_left(ends, line)].append(IgnoredText(line or None, text))
    return [(replace(c, ignored=(*share,)), found) for (c, found), share in zip(judged, shares, strict=True)]


def _with_hints(section: Section, options: Options) -> list[Judged]:
    if options.kind and section.kind not in (None, options.kind):
        raise BadInput(f"the header says {section.kind}, against --as {options.kind}: drop one")
    kind = options.kind or section.kind or "decomposition"
    require_notation(options.notation, kind)
    others = [other for other in ("latin", "oa") if other != kind and not (section.kind or options.notation)]
    try:
        judged = _judged(section, options, kind)
    except BadInput as error:
        if not isinstance(error, LimitExceeded) and (other := _passing(section, others)):
            raise BadInput(f"{error}; but {other}") from None
        raise
    checked, found = judged[0]
    hint = None if checked.valid else _passing(section, others)
    if isinstance(found, Partition) and not checked.valid:
        if hint and not options.kind:
            raise BadInput(f"read as {found.format}, it is no decomposition of {found.graph}; but {hint}")
        hint = hint or (_multipartite(section, options, found) if len(judged) == 1 else None)
    return [(replace(checked, notes=(hint, *checked.notes)), found), *judged[1:]] if hint else judged


def _judged(section: Section, options: Options, kind: str) -> list[Judged]:
    match kind:
        case "code":
            return [(codes.judge(code), code) for code in read_codes(section, options)]
        case "latin":
            return [(squares.judge(found), found) for found in read_squares(section, options)]
        case "oa":
            return [judged for table in read_arrays(section, options) for judged in arrays.judge(table)]
    readings = read_decompositions(section, options)
    return [decompositions.judge(rivals, options.best_possible) for rivals in readings]


def _passing(section: Section, kinds: list[str]) -> str | None:
    """Nearly any list passes as a code, so that is never suggested."""
    size = len(section.nest.leaves) if section.nest else len(section.text)
    for kind in kinds if size < _SMALL else []:
        with suppress(BadInput):
            found = [checked for checked, _ in _judged(section, Options(), kind)]
            if all(found) and (found[0].n or 0) > 1 + (kind == "oa"):
                return f"with --as {kind} it is {found[0].summary}"
    return None


def _multipartite(section: Section, options: Options, partition: Partition) -> str | None:
    """K_v lacks v(g-1)/2 edges if its points fall into parts of size g. Names such as 1' suggest parts."""
    v, hint = partition.n, None
    g = 2 * (partition.total - len(partition.edges)) // v + 1
    if partition.g == 1 < g < v and v % g == 0 and not (options.n or options.g):
        with suppress(BadInput):
            [(checked, _)] = _judged(section, replace(options, n=v // g, g=g), "decomposition")
            flags = f"with -n {v // g} -g {g}, so that points never joined form a part"
            hint = f"{flags}, it is {checked.summary}" if checked.valid else None
    marked = sum(not name.isdigit() for name in partition.parts.names)
    if hint and 0 < marked < v and marked % g == 0:
        raise BadInput(f"it is no decomposition of {partition.graph}; but {hint}")
    return hint
