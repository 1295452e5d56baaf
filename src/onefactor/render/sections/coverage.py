"""This section has the map of cases, and the four parts of Theorem 4.11."""

from collections import Counter
from collections.abc import Iterator
from string import ascii_lowercase

from onefactor.core.plurals import counted
from onefactor.model.results import Audit, Cell, Listed, Sample
from onefactor.render.blocks import (
    Block,
    Column,
    DesignBlock,
    Map,
    MapSquare,
    Meaning,
    Paragraph,
    SectionBlock,
    TableBlock,
)
from onefactor.render.sections.subjects import COUNTING_LEMMA, MAIN_THEOREM
from onefactor.render.sections.verdict import within
from onefactor.render.text import Text, design_name, numbers, strong, text

_FIXED = {
    MapSquare("detachment", "+"): "Left open; built by detachment",
    MapSquare("counting", "×"): "Impossible, by counting",
    MapSquare("failed", "!"): "Tried, and did not pass",
    MapSquare("unchecked", "·"): "Stated to exist; not checked here",
    MapSquare("unchecked", "?"): "Left open; not built here",
    MapSquare("unchecked", "–"): "Stated impossible; not checked here",
}


def coverage(audit: Audit) -> Iterator[Block]:
    yield SectionBlock("Coverage of Theorem 4.11", "coverage")
    introduction = text(
        f"The map has a square for each $(n,g)$ at distance 3, with {within(audit)}. Its mark names the "
        "result that we used to build the design; other results may give it too. The theorem concerns "
        "$n > g$, to the right of the stepped line. Detachment is a known method of construction, which the "
        "paper does not use.",
        "" if audit.trustworthy else text(" ", strong("None of this can be relied on: see the verdict.")),
    )
    yield Paragraph(introduction, leads=True)
    yield cell_map(audit)
    if MAIN_THEOREM in audit.selected:
        for part in "1234":
            yield from _part(audit, part)
    else:
        yield Paragraph(text("Theorem 4.11 was not selected, so its four parts are not reported on."))
    if audit.sample:
        yield _design(audit, audit.sample)


def cell_map(audit: Audit) -> Map:
    built = {cell.derivation.by for cell in audit.cells if cell.derivation and cell.verified}
    marks = _marks([audit.listed[name] for name in built if audit.listed[name].of_paper])
    squares = {(cell.n, cell.g): _square(audit, cell, marks) for cell in audit.cells}
    meanings = {MapSquare("paper", mark): audit.title(name) for name, mark in marks.items()}
    meanings |= {
        MapSquare("paper-lemmas", mark): f"Left open; built by {audit.title(name)}"
        for name, mark in marks.items()
    }
    counts = Counter(squares.values())
    legend = [
        Meaning(each, words, counts[each]) for each, words in (meanings | _FIXED).items() if counts[each]
    ]
    ns, gs = range(2, audit.bounds.max_n + 1), range(2, audit.bounds.max_g + 1)
    description = f"Map of the cases with n from 2 to {ns[-1]} and g from 2 to {gs[-1]}, at distance 3"
    return Map(ns, gs, squares, legend, description)


def _marks(items: list[Listed]) -> dict[str, str]:
    """Give each result its mark on the map. Result 4.k is marked k, and the few others get letters."""
    marks: dict[str, str] = {}
    for index, item in enumerate(
        sorted(items, key=lambda item: ([x.zfill(4) for x in item.number.split(".")], item.id))
    ):
        section, _, last = item.number.partition(".")
        usable = section == "4" and last.isdigit() and len(last) <= 2 and last not in marks.values()
        marks[item.id] = last if usable else ascii_lowercase[index % 26]
    return marks


def _square(audit: Audit, cell: Cell, marks: dict[str, str]) -> MapSquare:
    by = cell.derivation.by if cell.derivation else COUNTING_LEMMA
    if cell.settled_by in ("paper", "paper-lemmas"):
        return MapSquare(cell.settled_by, marks[by])
    if cell.settled_by:
        return MapSquare(cell.settled_by, "+" if cell.settled_by == "detachment" else "×")
    builders = {by, MAIN_THEOREM} if "exists" in cell.parts.values() else {by}
    if cell.lost or any(problem.claim in builders for problem in audit.problems):
        return MapSquare("failed", "!")
    if cell.reached_by:
        return MapSquare("detachment", "+")
    return MapSquare("unchecked", {"exists": "·", "open": "?", "impossible": "–"}[cell.paper])


def _part(audit: Audit, part: str) -> Iterator[Block]:
    by_state: dict[str, list[Cell]] = {"exists": [], "impossible": [], "excepted": []}
    for _, cell in sorted(audit.cell.items()):
        for number, state in cell.parts.items():
            if number == part:
                by_state[state].append(cell)
    stated, impossible, excepted = by_state.values()
    gs = sorted({cell.g for cells in by_state.values() for cell in cells})
    if not gs:
        yield Paragraph(text(strong(f"Part ({part})."), " None of its cases lies within the bounds."))
        return
    exceptions = f"{counted(len(excepted), 'possible exception')} with $n ≤ {audit.bounds.max_n}$"
    summary = text(
        strong(f"Part ({part})"),
        f", here for $g$ = {numbers(gs)}. ",
        f"Designs built and checked: {_confirmed(stated)}. " if stated else "",
        f"Cases confirmed impossible: {_confirmed(impossible)}. " if impossible else "",
        f"It lists {exceptions}:" if excepted else "It leaves none of these cases open.",
    )
    yield Paragraph(summary, leads=bool(excepted))
    if excepted:
        columns = [
            Column(text("$g$"), numeric=True),
            Column(text("Possible exceptions $n$"), 5),
            Column(text("The paper's results give"), 3),
            Column(text("Detachment gives"), 3),
        ]
        rows = [[cell for cell in excepted if cell.g == g] for g in gs]
        yield TableBlock(columns, [_exceptions(cells) for cells in rows if cells])


def _confirmed(cells: list[Cell]) -> str:
    return f"{sum(cell.verified for cell in cells):,} of {len(cells):,}"


def _exceptions(cells: list[Cell]) -> list[Text]:
    by_paper = [_given(cell) for cell in cells if cell.settled_by in ("paper", "paper-lemmas")]
    detached = [cell.n for cell in cells if cell.reached_by == "detachment"]
    if len(detached) + len(by_paper) < len(cells):
        rest = numbers(detached) or "none in this audit"
    else:
        rest = "–" if not detached else "all the others" if by_paper else "all"
    shown = (str(cells[0].g), numbers([cell.n for cell in cells]), ", ".join(by_paper) or "–", rest)
    return [text(each) for each in shown]


def _given(cell: Cell) -> str:
    """Return the n of an exception, with any other part of the theorem that says that it exists."""
    stating = [number for number, state in cell.parts.items() if state == "exists"]
    return f"{cell.n} (by part {stating[0]})" if stating else str(cell.n)


def _design(audit: Audit, sample: Sample) -> DesignBlock:
    introduction = text(
        f"This is the {design_name(sample.n, sample.g)} from {audit.title(sample.by)}, with its "
        f"{counted(len(sample.classes), 'class', 'classes')}. Each shaded band is a part. Distance 3 asks "
        "that within a class no two edges share a vertex, and no two are parallel, that is, join the same "
        "two parts."
    )
    edges = [
        text(", ".join(f"${x}_{{{a}}} {y}_{{{b}}}$" for x, a, y, b in sorted(each)))
        for each in sample.classes
    ]
    return DesignBlock(sample, introduction, [text(f"${name}$") for name in sample.names], edges)
