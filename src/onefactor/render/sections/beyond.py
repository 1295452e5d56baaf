"""This section has the results that go beyond the paper. None of them counts for or against it."""

from collections.abc import Iterator

from onefactor.core.plurals import counted
from onefactor.model.results import Audit
from onefactor.render.blocks import Block, Column, Heading, Paragraph, SectionBlock, TableBlock
from onefactor.render.sections import answers
from onefactor.render.sections.findings import entry, weakenings
from onefactor.render.sections.items import claims_table
from onefactor.render.sections.subjects import (
    DETACHMENT,
    DISTANCE_FOUR,
    DISTANCE_TWO,
    EXISTENCE,
    FORMULAS,
    MAIN_THEOREM,
    SIMPLE_DOUBLING,
)
from onefactor.render.text import Span, case, message, ref, strong, text

FAIR_FACTORIZATIONS = "10.1007/s00373-015-1648-9"
AMALGAMATIONS, EVERY_WEIGHT = "1710.03836", "2512.22754"
_METHOD = (
    "Detachment starts from a list of simple graphs on the $n$ parts, each of maximum degree at most $g$, "
    "in which every pair of parts occurs $g^{2}$ times. It then labels the ends of their edges, one part at "
    "a time, by colouring the edges of a bipartite multigraph (König's theorem). Each graph becomes a code "
    "of distance 3."
)


def beyond(audit: Audit) -> Iterator[Block]:
    yield SectionBlock("Beyond the paper", "beyond")
    blocks = [*_open_cases(audit), *weaker(audit), *_prior_work(audit), *_needed(audit)]
    if blocks:
        note = "Nothing in this section is a fault of the paper, or counts among its items."
        yield Paragraph(text(note), leads=True)
    yield from blocks or [Paragraph(text("There is nothing to add for the items selected."))]


def _open_cases(audit: Audit) -> Iterator[Block]:
    additions = [claim for claim in audit.claims if not claim.of_paper and not claim.is_file]
    if not additions:
        return
    yield Heading("The open cases, and other additions")
    if said := answers.existence(audit):
        explicit = text(
            " Explicit ",
            ref("formulas", "open-cases"),
            " give every odd $n$, and every even $n$ for $g ≥ 3$. With the paper's results for $g = 2$ and "
            "its necessary condition, z3 shows that no case is left. So Theorem 4.11 holds without its "
            "exceptions.",
        )
        yield Paragraph(text(*said, explicit if answers.proved(audit, EXISTENCE, FORMULAS) else ""))
    if DETACHMENT in audit.selected:
        left, odd = _detached(audit, "open"), _detached(audit, "impossible")
        yield Paragraph(
            text(
                _METHOD,
                f" Within the bounds, it built {left} that the paper leaves open; " if left else "",
                "the map names the paper's own lemmas wherever they are enough." if left else "",
                f" Where no $OF(n,g)$ exists, it built the best possible partition in {odd}." if odd else "",
            )
        )
    yield claims_table(audit, additions)


def _detached(audit: Audit, stated: str) -> str:
    cells = [cell for cell in audit.cells if cell.paper == stated]
    built = sum(bool(cell.detachment_certificate) for cell in cells)
    return f"{built:,} of the {counted(len(cells), 'case')}" if cells else ""


def _prior_work(audit: Audit) -> Iterator[Block]:
    distances = audit.selected.keys() & {DISTANCE_TWO, DISTANCE_FOUR}
    existence = audit.selected.keys() & {MAIN_THEOREM, DETACHMENT, EXISTENCE}
    if distances or existence:
        yield Heading("Questions of prior work", "prior-work")
    if distances:
        yield Paragraph(
            text(
                "The abstract of ",
                Span("link", f"arXiv:{EVERY_WEIGHT}", target=f"https://arxiv.org/abs/{EVERY_WEIGHT}"),
                ", by two of the same authors, settles the distances 2 and $2w$ for every weight $w$. "
                "Theorems 1.3 and 1.4 are its case $w = 2$, and they have no citation. Should they cite it? "
                "Our copy of the paper has no bibliography, so this is a question for the referee, and not "
                "a finding.",
            )
        )
    if not existence:
        return
    yield Paragraph(
        text(
            "We claim no novelty for any addition. Amalgamation and detachment of vertices go back to "
            "Hilton; see Bahmanian and Rodger, ",
            Span("link", f"arXiv:{AMALGAMATIONS}", target=f"https://arxiv.org/abs/{AMALGAMATIONS}"),
            ". The paper's concluding remarks themselves point in this direction.",
        )
    )
    yield Paragraph(
        text(
            "The referee may wish to look up Erzurumluoğlu and Rodger, ",
            Span("link", f"doi:{FAIR_FACTORIZATIONS}", target=f"https://doi.org/{FAIR_FACTORIZATIONS}"),
            ". They study fair factorizations, in which any two parts have their edges spread over the "
            "factors as evenly as possible. When $n > g$, no factor then has two of these edges, so a fair "
            "one-factorization of $K_{n×g}$ is an $OF(n,g)$. Does their work already give the existence of "
            "these designs? We could read only its introduction, and the definition in the abstract of a "
            "companion paper, so this is a question and not a finding.",
        )
    )


def weaker(audit: Audit) -> Iterator[Block]:
    others, doubling = weakenings(audit), answers.proved(audit, SIMPLE_DOUBLING)
    if others or doubling:
        yield Heading("Simpler statements and proofs")
    if doubling:
        yield Paragraph(
            text(
                strong("Lemma 4.5 needs neither Theorem 4.3 nor its two cases."),
                " For $i ∈ [g]$ and $k ∈ [n]$, let a class join $(z,c)$ to $(z+k+c,c+i)$ for all $z ∈ [n]$ "
                "and $c ∈ [g]$, reducing the part into $[n+1,2n]$ and the label into $[g]$. With the "
                "$B_{i}$, these classes form an $OF(2n,g)$. ",
                ref("This is proved", f"formulas-{SIMPLE_DOUBLING}"),
                " for all $n$ and $g$ that meet the lemma's hypothesis.",
            )
        )
    for finding in others:
        yield entry(audit, finding, None)


def _needed(audit: Audit) -> Iterator[Block]:
    rows = [
        [
            text(claim.title),
            text(check.says),
            text(case(check.witness or {})),
            message(check.detail.removeprefix("The checker rejects it: ")),
        ]
        for claim in audit.items
        for check in claim.checks
        if check.about_hypothesis and check.result == "passed"
    ]
    if rows:
        yield Heading("Conditions that the constructions need")
        yield Paragraph(
            text(
                "We ran each of these constructions just outside its hypothesis, and the checker rejected "
                "the output. That is a limit of the construction; the design may still exist. In a "
                "condition, $n$ means what it does in the item's statement.",
            ),
            leads=True,
        )
        titles = (("Item", 0), ("Condition", 2), ("Tried with", 0), ("What goes wrong", 3))
        yield TableBlock([Column(text(title), share) for title, share in titles], rows)
