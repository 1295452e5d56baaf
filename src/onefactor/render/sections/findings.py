"""The findings, numbered, the most severe first."""

from collections.abc import Collection, Iterator
from itertools import groupby
from typing import get_args

from onefactor.model.findings import Grade
from onefactor.model.results import Audit, DerivationRecord, Finding
from onefactor.render.blocks import Block, EntryBlock, Heading, Items, Paragraph, SectionBlock
from onefactor.render.sections.subjects import MAIN_THEOREM
from onefactor.render.text import Text, case, code, design_name, listed, message, ref, strong, text

SUBSTANTIAL: dict[Grade, str] = {
    "proof-gap": "gap",
    "wrong-formula": "wrong formula",
    "wrong-count": "wrong count",
}


_INTRODUCTION = (
    "These are offered to the authors as corrections and suggestions. Each example is the smallest that the "
    "audit met; where a result is printed for $OF(2n,g)$, an example with 6 parts has $n = 3$. “Checked” "
    "means that a program tested the repair."
)
_SCALE = (
    "The scale is this. A gap is a case of the statement that the proof does not reach. A wrong formula or "
    "count is false however its letters are read. A slip of notation is a wrong symbol or an unstated "
    "convention, such as which end of an edge is $x$, that a reader can mend from the context. A remark is "
    "no fault. In doubt we take the milder grade, and a slip that is repeated counts once."
)


def for_authors(audit: Audit) -> list[Finding]:
    """Those that get a number.

    One that is not on record may be our own fault, so it is listed with the failures instead. A hypothesis
    that can be weakened is no fault, and belongs beyond the paper.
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
    """Those on record that are no fault, but a hypothesis that can be weakened."""
    numbered = for_authors(audit)
    return [finding for finding in audit.findings if finding.on_record and finding not in numbered]


def findings(audit: Audit) -> Iterator[Block]:
    yield SectionBlock("Findings", "findings", new_page=True)
    if not for_authors(audit):
        besides = ", besides what the verdict lists" if audit.problems else ""
        yield Paragraph(text(f"There are none for the items selected{besides}."))
        return
    yield from numbered(audit)


def numbered(audit: Audit, omitted: Collection[int] = ()) -> Iterator[Block]:
    """A finding keeps its number when others are omitted."""
    found = [(number, each) for number, each in enumerate(for_authors(audit), 1) if number not in omitted]
    if found:
        yield Paragraph(text(_INTRODUCTION))
    if found and audit.plan > 1:  # earlier audits were graded otherwise, and keep their grades
        yield Paragraph(text(_SCALE))
    if faults := [entry(audit, each, number) for number, each in found if each.kind in SUBSTANTIAL]:
        yield Heading("Gaps and slips in the proofs")
        yield from faults
    if slips := {number: each for number, each in found if each.kind == "notation"}:
        yield Heading("Notation")
        if any(each.evidence == "read" for each in slips.values()):
            note = "Those marked † were found by reading, and are model-labelled: no program confirms them."
            yield Paragraph(text(note), small=True, leads=True)
        for _, stretch in groupby(enumerate(slips), key=lambda pair: pair[1] - pair[0]):
            numbers = [number for _, number in stretch]
            yield Items([_slip(audit, slips[number]) for number in numbers], start=numbers[0], small=True)
    if remarks := [entry(audit, each, number) for number, each in found if each.kind == "remark"]:
        yield Heading("Remarks")
        yield from remarks


def place(audit: Audit, finding: Finding) -> Text:
    if finding.in_prose:
        return text(finding.place)
    return text(audit.title(finding.claim), ", ", finding.place, _also(audit, finding))


def _also(audit: Audit, finding: Finding) -> str:
    others = [f"{audit.title(each.claim)}, {each.place}" for each in finding.also]
    return f" (also {'; '.join(others)})" if others else ""


def entry(audit: Audit, finding: Finding, number: int | None) -> EntryBlock:
    rows = [
        ("In the paper", text(finding.printed)),
        ("Example", text(_example(finding), _built(audit, finding))),
        ("Repair" if finding.kind in SUBSTANTIAL else "Remedy", _repair(finding)),
        ("Caution", _caution(audit, finding)),
        *(("To see the sets", text(code(command))) for command in finding.show),
        ("To reproduce", text(code(finding.command)) if finding.command else ()),
    ]
    label = "model-labelled" if finding.evidence == "read" else SUBSTANTIAL.get(finding.kind, "")
    return EntryBlock(
        number, place(audit, finding), label, text(finding.title), [row for row in rows if row[1]]
    )


def _example(finding: Finding) -> Text:
    where = case(finding.witness)
    said_already = all(each in finding.detail for each in where.split(", ") if each.startswith("$"))
    if not where or (finding.detail and said_already):
        return message(finding.detail)
    return text(f"Take {where}. ", message(finding.detail))


def _built(audit: Audit, finding: Finding) -> str:
    """For a case that the proof of the main theorem misses, where the design does come from."""
    n, g = finding.witness.get("n"), finding.witness.get("g")
    if finding.claim != MAIN_THEOREM or type(n) is not int or type(g) is not int:
        return ""
    cell = audit.cell.get((n, g))
    if not (cell and cell.derivation and cell.settled_by in ("paper", "paper-lemmas")):
        return ""
    sources = listed(map(audit.title, dict.fromkeys(_steps(cell.derivation))))
    return f" An {design_name(n, g)} does exist: the audit built one from {sources}."


def _steps(node: DerivationRecord) -> list[str]:
    return [*(step for child in node.inputs for step in _steps(child)), node.by]


def _repair(finding: Finding) -> Text:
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


def _slip(audit: Audit, finding: Finding) -> Text:
    example = _example(finding)
    return text(
        "† " * (finding.evidence == "read"),
        strong(finding.place)
        if finding.in_prose
        else text(strong(audit.title(finding.claim)), ", ", finding.place, _also(audit, finding)),
        ". ",
        finding.printed,
        text(" ", example) if example else "",
        " ",
        _repair(finding),
        *(text(" ", code(command)) for command in finding.show or filter(None, [finding.command])),
    )
