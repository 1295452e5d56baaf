"""This is the short report on users' files alone, which an author can deposit with a paper of their own."""

from collections.abc import Iterator

from onefactor.core.plurals import counted
from onefactor.model.results import Audit, ClaimRecord
from onefactor.render.blocks import Block, Heading, Items, Paragraph, SectionBlock
from onefactor.render.sections import answers
from onefactor.render.sections.failures import what_did_not_pass
from onefactor.render.sections.verdict import DEFINITION, verdict
from onefactor.render.text import Text, text

_NOTATION = (
    f"Notation: {DEFINITION} That graph is $K_{{n×g}}$. For $n ≤ g$, an $ODAR(n,g)$ splits it into matchings "
    "that have one edge between any two parts. Read the edge from $(x,a)$ to $(y,b)$ as the word of length "
    "$n$ with $a$ at place $x$, $b$ at place $y$ and zeros elsewhere. An optimal decomposition at distance "
    "$d$ splits the edges into largest possible codes of Hamming distance $d$, which are its classes."
)


def verdict_on_files(audit: Audit) -> Iterator[Block]:
    yield SectionBlock("Verdict", "verdict")
    yield verdict(audit)
    yield Items([answers.of_a_file(audit, each) for each in audit.claims])
    yield from what_did_not_pass(audit)
    yield Heading("What was checked")
    yield Paragraph(
        text(
            "Each file gives a construction as formulas. It is called proved if every class is an optimal "
            "code and every edge is in exactly one class, for all parameters that meet its hypothesis and "
            "for every choice of its ingredients (such as a smaller design). The formulas were also run on "
            "small cases, and a separate program checked the output."
        ),
        leads=True,
    )
    yield Items([*map(_cases_run, audit.claims)])
    yield Paragraph(text(_NOTATION), small=True)


def _cases_run(claim: ClaimRecord) -> Text:
    if not claim.instances:
        return text(
            claim.title, " has no case that is small enough, and has known ingredients, to be run here."
        )
    limits = " and ".join(f"${name} ≤ {most}$" for name, (_, most) in claim.range.items())
    result = "all of them passed" if claim.checks[0].result == "passed" else "not all of them passed"
    return text(
        claim.title,
        f" was run in {counted(claim.instances, 'case')}, with {limits} for $n$ parts of size $g$; {result}.",
    )
