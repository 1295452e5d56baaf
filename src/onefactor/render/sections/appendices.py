"""What was proved, in full, so that a referee can hold it against the paper."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from string import ascii_uppercase

from onefactor.model.results import Audit, ClaimRecord, ExhibitRecord
from onefactor.render.blocks import Block, Heading, Items, ListingBlock, Paragraph, SectionBlock
from onefactor.render.sections import answers
from onefactor.render.sections.subjects import EVEN_PARTS, FORMULAS, LEAN, ODD_PARTS
from onefactor.render.text import code, strong, text

_CENTRES = (
    "Take an odd number $m = 2h+1$ of parts, numbered modulo $m$. Any two of them are $c+t$ and $c-t$ for "
    "exactly one centre $c$ and one radius $t ∈ [h]$. So edges that differ in centre or in radius are never "
    "parallel."
)
_IDEAS = {
    ODD_PARTS: (
        "Odd n.",
        "This is Lemma 4.1 with $m = n$, where a class takes a window of $g/2$ consecutive radii in place of "
        "all of them. That needs only $g < n$.",
    ),
    EVEN_PARTS: (
        "Even n.",
        "Take $m = n-1$ and one more part, $∞$. Let $P(c,a,b)$ be the edges from $(c+t,a)$ to $(c-t,b)$, for "
        "$t ∈ [h]$. For a chain $l_{1}, …, l_{p}$ of different labels, put $l_{0} = l_{1}$ and "
        "$l_{p+1} = l_{p}$, and take $P(s/2,l_{s+1},l_{s-1})$ for $s ∈ [p]$, halving modulo $m$. These edges "
        "cover the label $l_{s}$ in every finite part but $s/2$, and that vertex is joined to $∞$. Splitting "
        "the labels into chains gives a base class with $g$ different centres, which needs only $g ≤ m$; it "
        "is developed modulo $m$. What is left does not depend on $n$: to split the labels in $g$ ways, so "
        "that the pairs $(l_{s+1},l_{s-1})$ give each ordered pair once. For odd $g$, Walecki's Hamilton "
        "cycles do this. For $g = 4q$ one zigzag is developed modulo $g$, and for $g = 4q+2$ one is "
        "developed modulo $g-1$.",
    ),
}


def appendices(audit: Audit) -> Iterator[Block]:
    parts = [list(part(audit)) for part in (_open_cases, _papers, _user_files, _lean, _others, _checkers)]
    for letter, (section, *blocks) in zip(ascii_uppercase, filter(None, parts), strict=False):
        if isinstance(section, SectionBlock):
            yield replace(section, title=f"Appendix {letter}. {section.title}", new_page=letter == "A")
        yield from blocks


def _listing(exhibit: ExhibitRecord) -> ListingBlock:
    shown = code if exhibit.style == "code" else str
    return ListingBlock(
        [(line.indent, text(shown(line.text))) for line in exhibit.lines], exhibit.style == "code"
    )


def _files(audit: Audit, claims: Iterable[ClaimRecord]) -> Iterator[Block]:
    for claim in claims:
        given = answers.assumed(audit, claim)
        for number, exhibit in enumerate(each for each in audit.exhibits if each.claim == claim.id):
            yield Heading(exhibit.title, "" if number else f"formulas-{claim.id}")
            if FORMULAS not in claim.proofs:
                yield Paragraph(text("Not proved in this audit."), small=True, leads=True)
            elif given and not number:  # it is the claim that assumes this, and not each of its files
                yield Paragraph(text(claim.title, f" is proved, given {given}."), small=True, leads=True)
            yield _listing(exhibit)


def _open_cases(audit: Audit) -> Iterator[Block]:
    others = [
        claim for claim in audit.claims if not claim.of_paper and claim not in answers.user_files(audit)
    ]
    if not (ours := answers.with_formulas(audit, others)):
        return
    yield SectionBlock("Formulas beyond the paper", "open-cases")
    yield Paragraph(
        text(
            "These constructions are not the paper's. A language model found them, nobody has searched the "
            "literature for them, and we claim no novelty. onefactor's ",
            code("docs/open-cases.md"),
            " proves them for a reader.",
        )
    )
    if ideas := [
        text(strong(lead), " ", idea) for name, (lead, idea) in _IDEAS.items() if name in audit.selected
    ]:
        yield Paragraph(text(_CENTRES), leads=True)
        yield Items(ideas)
    yield from _files(audit, ours)


def _papers(audit: Audit) -> Iterator[Block]:
    if written := answers.with_formulas(audit, audit.items):
        yield SectionBlock("The paper's constructions, as proved", "formulas")
        yield Paragraph(
            text(
                "Each is typeset from the very formulas that the prover read. Here $[m]$ is $[1,m]$, and "
                "$x mod m$ lies in $[m]$; as in the paper, it binds loosest. On every small case these "
                "formulas give the same named classes as the code whose output is certified. ",
                code("onefactor claims ID --formulas"),
                " prints them as a file, with comments.",
            )
        )
        yield from _files(audit, written)


def _user_files(audit: Audit) -> Iterator[Block]:
    if files := answers.user_files(audit):
        yield SectionBlock("User-supplied constructions", "user-files")
        yield from _files(audit, files)


def _lean(audit: Audit) -> Iterator[Block]:
    for exhibit in audit.exhibits:
        if exhibit.claim is None and exhibit.check == LEAN:
            yield SectionBlock("The statements in Lean", "lean")
            yield Paragraph(
                text(
                    "This is ",
                    code(exhibit.title),
                    ", and all that has to be read. For each statement marked as proved in Lean, the kernel "
                    "replayed a proof of exactly this text, over these definitions, from Lean's three "
                    "standard axioms alone.",
                )
            )
            yield _listing(exhibit)


def _others(audit: Audit) -> Iterator[Block]:
    if exhibits := [each for each in audit.exhibits if each.claim is None and each.check != LEAN]:
        yield SectionBlock("Other evidence", "evidence")
    for exhibit in exhibits:
        yield Heading(exhibit.title)
        yield _listing(exhibit)


def _checkers(audit: Audit) -> Iterator[Block]:
    yield SectionBlock("The checkers, and their controls", "controls")
    if files := audit.trusted_files:
        listed = (
            text(", " * bool(place), code(name.removeprefix("checkers/"))) for place, name in enumerate(files)
        )
        yield Paragraph(
            text("Every verdict rests on these files in ", code("checkers/"), ": ", *listed, "."), small=True
        )
    yield Paragraph(text("These were spoilt on purpose, and must each be rejected."), small=True, leads=True)
    shown = [
        text(control.says) if control.rejected else text(strong("Not rejected:"), " ", control.says)
        for control in sorted(audit.controls, key=lambda control: control.rejected)
    ]
    yield Items(shown, small=True, columns=2)
