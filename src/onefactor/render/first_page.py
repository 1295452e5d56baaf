"""The first page: the verdict, what failed if anything did, and how far the verdict reaches."""

from collections import Counter
from collections.abc import Iterator

from onefactor.core.plurals import counted
from onefactor.model.results import Audit
from onefactor.render.blocks import Block, Column, Heading, Items, Paragraph, Section, Table
from onefactor.render.failures import failures, rerun
from onefactor.render.findings import SUBSTANTIAL, for_authors, place
from onefactor.render.subjects import DETACHMENT, MAIN_THEOREM
from onefactor.render.text import Text, listed, strong, text
from onefactor.render.verdict import verdict, within


def first_page(audit: Audit) -> Iterator[Block]:
    yield Section("Verdict", "verdict")
    yield verdict(audit)
    if audit.problems:
        yield Heading("What did not pass")
        yield Items(failures(audit))
        yield Paragraph(rerun(audit))
    yield from _main_findings(audit)
    yield Heading("How far this reaches")
    yield Items([*_reach(audit), *_open_cases(audit)])
    notation = text(
        "Notation: $K_{n×g}$ has $n$ parts of size $g$, and $x_{a} y_{b}$ is the edge from $(x,a)$ to "
        "$(y,b)$. An optimal decomposition at distance 3 is an $ODAR(n,g)$ if $n ≤ g$, and an $OF(n,g)$ if "
        "$n > g$. In bounds and ranges, $n$ is the number of parts even for results on $OF(2n,g)$."
    )
    yield Paragraph(notation, small=True)


def _main_findings(audit: Audit) -> Iterator[Block]:
    repairs = {True: "checked", False: "not confirmed", None: "not checked"}
    rows = [
        [text(str(number)), place(audit, each), text(each.title), text(repairs[each.repair_checked])]
        for number, each in enumerate(for_authors(audit), 1)
        if each.kind in SUBSTANTIAL
    ]
    if rows:
        yield Heading("The main findings")
        titles = (("No.", 0), ("Place", 0), ("Finding", 1), ("Repair", 0))
        yield Table([Column(text(title), share) for title, share in titles], rows)


def _reach(audit: Audit) -> Iterator[Text]:
    ours = ", our own additions included" * any(not claim.of_paper for claim in audit.claims)
    yield text(
        strong("Checked within bounds."),
        f" The constructions were transcribed into code and run for {within(audit)}. A separate checker, "
        f"written from the definitions, judged the output. The audit issued "
        f"{counted(audit.totals.certificates, 'certificate')}, which cover "
        f"{counted(audit.totals.edges, 'edge')}{ours}. This proves no construction for larger $n$ or $g$.",
    )
    checks = [check for claim in audit.items for check in claim.checks if check.result == "passed"]
    if proved := sum(check.evidence == "proved" for check in checks):
        yield text(
            strong("Proved for all parameters."),
            " Only arithmetic that the proofs rely on: ",
            counted(proved, "count, inequality or case split", "counts, inequalities and case splits"),
            ". Other steps of the proofs were carried out on small cases.",
        )
    if read := sum(finding.evidence == "read" for finding in audit.findings):
        yield text(
            strong("Found by reading."),
            f" Of the findings, {counted(read, 'is', 'are')} model-labelled: a language model noted "
            "them, and no program confirms them. The others were computed.",
        )


def _open_cases(audit: Audit) -> Iterator[Text]:
    if not audit.selected.keys() & {MAIN_THEOREM, DETACHMENT}:
        return
    settled = Counter(cell.reached_by for cell in audit.cells if cell.paper == "open")
    if not settled:
        yield text(
            strong("Open cases."), " These bounds are too small to reach any case that the paper leaves open."
        )
        return
    ways = {"paper-lemmas": "from the paper's own lemmas", "detachment": "by detachment, a known method"}
    built = listed(f"{settled[way]:,} {words}" for way, words in ways.items() if settled[way])
    yield text(
        strong("Open cases."),
        f" Within the bounds, Theorem 4.11 leaves {counted(settled.total(), 'case')} open. ",
        f"This audit built {built or 'none of them'}. ",
        "Their existence may already be in the literature: see “A question of prior work”.",
    )
