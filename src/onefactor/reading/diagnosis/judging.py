"""The reader and the judge of each kind of object, and what to say when a file passes as another kind."""

from contextlib import suppress
from dataclasses import replace

from onefactor.core.errors import BadInput, LimitExceeded
from onefactor.reading.diagnosis import arrays, codes, decompositions, squares
from onefactor.reading.diagnosis.results import CheckedObject
from onefactor.reading.kinds.arrays import read_arrays
from onefactor.reading.kinds.codes import read_codes
from onefactor.reading.kinds.decompositions import read_decompositions
from onefactor.reading.kinds.partition import Partition
from onefactor.reading.kinds.squares import read_squares
from onefactor.reading.options import Options
from onefactor.reading.section import Section

Judged = tuple[CheckedObject, Partition | None]

_SMALL = 1 << 18
"""The size of a text that is worth reading again for a hint."""


def judge_section(section: Section, options: Options) -> list[Judged]:
    if options.kind and section.kind not in (None, options.kind):
        raise BadInput(f"the header says {section.kind}, against --as {options.kind}: drop one")
    kind = options.kind or section.kind or "decomposition"
    others = [other for other in ("latin", "oa") if other != kind and not (section.kind or options.notation)]
    try:
        judged = _judged(section, options, kind)
    except BadInput as error:
        if not isinstance(error, LimitExceeded) and (other := _passing(section, others)):
            raise BadInput(f"{error}; but {other}") from None
        raise
    checked, partition = judged[0]
    if checked.valid:
        return judged
    if other := _passing(section, others):
        if not options.kind and partition:
            raise BadInput(
                f"read as {partition.format}, it is no decomposition of {partition.graph}; but {other}"
            )
        judged[0] = replace(checked, notes=(other, *checked.notes)), partition
    elif partition and len(judged) == 1 and (hint := _multipartite(section, options, partition)):
        judged[0] = replace(checked, notes=(hint, *checked.notes)), partition
    return judged


def _judged(section: Section, options: Options, kind: str) -> list[Judged]:
    match kind:
        case "code":
            return [(checked, None) for code in read_codes(section, options) for checked in codes.judge(code)]
        case "latin":
            return [(squares.judge(found), None) for found in read_squares(section, options)]
        case "oa":
            return [
                (checked, None) for table in read_arrays(section, options) for checked in arrays.judge(table)
            ]
    return [
        decompositions.judge(rivals, options.best_possible)
        for rivals in read_decompositions(section, options)
    ]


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
    """K_v lacks v(g-1)/2 edges if its points fall into parts of size g."""
    v = partition.n
    g = 2 * (partition.total - len(partition.edges)) // v + 1
    if partition.g == 1 < g < v and v % g == 0 and not (options.n or options.g):
        with suppress(BadInput):
            [(checked, _)] = _judged(section, replace(options, n=v // g, g=g), "decomposition")
            if checked.valid:
                flags = f"-n {v // g} -g {g}"
                return f"with {flags}, so that points never joined form a part, it is {checked.summary}"
    return None
