"""This section lists the findings by number, the most severe first."""

from collections.abc import Collection, Iterator
from functools import cache
from itertools import groupby
from typing import get_args

from onefactor.model.findings import Grade
from onefactor.model.numbering import example_square, on_record
from onefactor.model.results import Audit, DerivationRecord, Finding
from onefactor.registry import catalogue
from onefactor.render.blocks import Block, EntryBlock, Heading, Items, Paragraph, SectionBlock
from onefactor.render.sections.subjects import MAIN_THEOREM
from onefactor.render.text import Text, case, code, design_name, listed, message, ref, strong, text

SUBSTANTIAL: dict[Grade, str] = {
    "proof-gap": "gap",
    "wrong-formula": "wrong formula",
    "wrong-count": "wrong count",
}

_INTRODUCTION = (
    "These are corrections and suggestions for the authors. Each example is the smallest that the audit "
    "found. Examples give the number of parts, so for a result about $OF(2n,g)$, “6 parts” means $n = 3$. "
    "“Checked” means that a program tested the correction."
)
_GRADES = (
    "A gap is a case of a statement that its proof does not cover. A wrong formula or a wrong count is false "
    "under every reading of its symbols. An error of notation is a wrong symbol or an unstated convention, "
    "such as which end of an edge is $x$, that a reader can correct from the context. A remark is not a "
    "fault. When in doubt we choose the milder kind, and we count a repeated error once."
)
_BY_READING = (
    "A language model found those marked † by reading the paper. We call them model-labelled, since no "
    "program confirms them."
)


def for_authors(audit: Audit) -> list[Finding]:
    """Return the findings that get a number, in the order of their numbers.

    An unexpected failure may be our own fault, so it is listed under the verdict instead. A hypothesis that
    can be weakened is no fault, and belongs in the section "Beyond the paper".
    """
    found = (
        finding
        for finding in audit.findings
        if finding.on_record
        and audit.selected[finding.claim].of_paper
        and not (finding.about_hypothesis and finding.kind == "remark")
    )
    return sorted(
        found, key=lambda finding: (get_args(Grade).index(finding.kind), finding.evidence == "read")
    )


def weakenings(audit: Audit) -> list[Finding]:
    """Return the findings that say that a hypothesis can be weakened. They have no number."""
    numbered = for_authors(audit)
    return [finding for finding in audit.findings if finding.on_record and finding not in numbered]


def findings(audit: Audit) -> Iterator[Block]:
    yield SectionBlock("Findings", "findings", new_page=True)
    if not for_authors(audit):
        besides = ", apart from the failures that the verdict lists" if audit.own_problems else ""
        yield Paragraph(text(f"There are no findings about the selected items{besides}."))
        return
    yield from numbered(audit, with_map=True)
    note = text(
        "The command ",
        code("onefactor manuscript"),
        " finds each of these places in the authors' LaTeX source. It also lists any repeated labels and "
        "undefined references.",
    )
    yield Paragraph(note, small=True)


def numbered(audit: Audit, omitted: Collection[int] = (), with_map: bool = False) -> Iterator[Block]:
    """Yield the findings. Each keeps its number when others are omitted."""
    found = [(number, each) for number, each in enumerate(for_authors(audit), 1) if number not in omitted]
    if found:
        squares = text(" ", ref("The map", "coverage"), " of the next section has a square for each $(n,g)$.")
        yield Paragraph(text(_INTRODUCTION, squares if with_map else ""))
    if found and audit.plan > 1:  # earlier audits were graded in another way, and keep their grades
        yield Paragraph(text(_GRADES))
    if faults := [entry(audit, each, number, with_map) for number, each in found if each.kind in SUBSTANTIAL]:
        yield Heading("Gaps and errors in the proofs")
        yield from faults
    if minor := {number: each for number, each in found if each.kind == "notation"}:
        yield Heading("Errors of notation")
        if any(each.evidence == "read" for each in minor.values()):
            yield Paragraph(text(_BY_READING), small=True, leads=True)
        for _, stretch in groupby(enumerate(minor), key=lambda pair: pair[1] - pair[0]):
            numbers = [number for _, number in stretch]
            shown = [_in_brief(audit, minor[number], number, with_map) for number in numbers]
            yield Items(shown, start=numbers[0], small=True)
    if remarks := [entry(audit, each, number, with_map) for number, each in found if each.kind == "remark"]:
        yield Heading("Remarks")
        yield from remarks


def place(audit: Audit, finding: Finding) -> Text:
    if finding.in_prose:
        return text(finding.place)
    return text(audit.title(finding.claim), ", ", finding.place, _also(audit, finding))


def _also(audit: Audit, finding: Finding) -> str:
    others = [f"{audit.title(each.claim)}, {each.place}" for each in finding.also]
    return f" (also {'; '.join(others)})" if others else ""


def entry(audit: Audit, finding: Finding, number: int | None, with_map: bool = False) -> EntryBlock:
    rows = [
        ("In the paper", text(finding.printed)),
        ("Example", _example(audit, finding, with_map)),
        ("Correction" if finding.kind in SUBSTANTIAL else "Suggestion", _correction(finding)),
        ("Caution", _caution(audit, finding)),
        *(("To see the sets", text(code(command))) for command in finding.show),
        ("To reproduce", _command(finding, number)),
    ]
    label = "model-labelled" if finding.evidence == "read" else SUBSTANTIAL.get(finding.kind, "")
    return EntryBlock(
        number, place(audit, finding), label, text(finding.title), [row for row in rows if row[1]]
    )


def _in_brief(audit: Audit, finding: Finding, number: int, with_map: bool) -> Text:
    example, command = _example(audit, finding, with_map), _command(finding, number)
    return text(
        "† " if finding.evidence == "read" else "",
        tuple(strong(each.text) if each.style == "words" else each for each in text(finding.place))
        if finding.in_prose
        else text(strong(audit.title(finding.claim)), ", ", finding.place, _also(audit, finding)),
        ". ",
        finding.printed,
        text(" ", strong("Example:"), " ", example) if example else "",
        text(" ", strong("Correction:"), " ") if example else " ",
        _correction(finding),
        *(text(" ", strong("To see the sets:"), " ", code(each)) for each in finding.show),
        text(" ", strong("To reproduce:"), " ", command) if command else "",
    )


def square_of(audit: Audit, finding: Finding) -> tuple[int, int] | None:
    """Return the n and g of the finding's example, if this audit's map has a square for it."""
    square = example_square(catalogue(audit.plan), finding)
    return square if square in audit.cell else None


def _example(audit: Audit, finding: Finding, with_map: bool) -> Text:
    where = case(finding.witness)
    said_already = all(each in finding.detail for each in where.split(", ") if each.startswith("$"))
    lead = f"Take {where}. " if where and not (finding.detail and said_already) else ""
    said = text(lead, message(finding.detail), _built(audit, finding))
    if with_map and (square := square_of(audit, finding)):
        n, g = square
        return text(said, " See ", ref(f"square ({n},{g}) of the map", f"cell-{n}-{g}"), ".")
    return said


def _built(audit: Audit, finding: Finding) -> str:
    """Say where the design comes from, in a case that the proof of the main theorem misses."""
    square = square_of(audit, finding) if finding.claim == MAIN_THEOREM else None
    cell = audit.cell[square] if square else None
    if not (cell and cell.derivation and cell.settled_by in ("paper", "paper-lemmas")):
        return ""
    sources = listed(map(audit.title, builders(cell.derivation)))
    return f" The audit built and checked this {design_name(cell.n, cell.g)}, using {sources}."


def builders(node: DerivationRecord | None) -> list[str]:
    """Return the ids of the claims that build a design, in the order in which they are used."""
    if node is None:
        return []
    return list(dict.fromkeys([*(name for child in node.inputs for name in builders(child)), node.by]))


def _command(finding: Finding, number: int | None) -> Text:
    """Return the command that reproduces a finding, with the number that it prints if that differs."""
    if not finding.command:
        return ()
    printed = _printed_numbers().get((finding.claim, finding.check))
    differs = number and printed and printed != number
    note = f" (which calls it finding {printed}, as a new audit of all the items does)" if differs else ""
    return text(code(finding.command), note)


@cache
def _printed_numbers() -> dict[tuple[str, str | None], int | None]:
    return {(each.claim, each.check): each.number for each in on_record(catalogue())}


def _correction(finding: Finding) -> Text:
    outcome = {True: " (Checked.)", False: " (This audit could not confirm it.)", None: ""}
    return text(finding.repair, outcome[finding.repair_checked])


def _caution(audit: Audit, finding: Finding) -> Text:
    if finding.statement_survives and audit.trustworthy:
        return ()
    return text(
        f"This audit does not confirm {audit.title(finding.claim)} itself: see ",
        ref("the verdict", "verdict"),
        ".",
    )
