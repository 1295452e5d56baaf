"""The appendices print in full what was proved, so that a referee can compare it with the paper."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from string import ascii_uppercase

from onefactor.formulas.typesetting import COMMENT
from onefactor.model.results import Audit, ClaimRecord, ExhibitRecord
from onefactor.render.blocks import (
    Block,
    CodeListing,
    Heading,
    Items,
    ListingBlock,
    Paragraph,
    Passage,
    SectionBlock,
)
from onefactor.render.sections import answers
from onefactor.render.sections.lean_statements import (
    lean_check,
    lean_constructions,
    lean_statements,
    paragraphs,
)
from onefactor.render.sections.subjects import EVEN_PARTS, FORMULAS, FORMULAS_IN_LEAN, LEAN, ODD_PARTS
from onefactor.render.text import Text, code, joined, strong, text, verbatim

_NOTATION = (
    "Here $[m]$ is the set ${1, …, m}$. The value of $x mod m$ lies in $[m]$, and mod applies to the whole "
    "sum before it. Comments come from the files, and no program checks them."
)
_CENTRES = (
    "Take an odd number $m = 2h+1$ of parts, numbered modulo $m$. Any two of them are $c+t$ and $c-t$ for "
    "exactly one $c$, their centre, and one $t ∈ [h]$, their radius. So two edges that differ in centre or "
    "in radius never join the same two parts."
)
_IDEAS = {
    ODD_PARTS: (
        "Odd n.",
        "This is the construction of Lemma 4.1 with $m = n$, except that a class uses only $g/2$ consecutive "
        "radii, and not all of them. That needs only $g < n$.",
    ),
    EVEN_PARTS: (
        "Even n.",
        "Take $m = n-1$ and one more part, $∞$. A label is the number of a vertex within its part. Let "
        "$P(c,a,b)$ be the edges from $(c+t,a)$ to $(c-t,b)$, for $t ∈ [h]$. A chain is a sequence "
        "$l_{1}, …, l_{p}$ of different labels. Put $l_{0} = l_{1}$ and $l_{p+1} = l_{p}$, and take "
        "$P(s/2,l_{s+1},l_{s-1})$ for $s ∈ [p]$, where $s/2$ is computed modulo $m$. These edges cover the "
        "label $l_{s}$ in every finite part except $s/2$, and we join that vertex to $∞$. If the labels are "
        "split into chains, this gives one class with $g$ different centres, which needs only $g ≤ m$. Its "
        "shifts modulo $m$ give more classes. The remaining problem does not depend on $n$: split the labels "
        "into chains in $g$ ways, so that each ordered pair occurs once as $(l_{s+1},l_{s-1})$. For odd $g$, "
        "Walecki's Hamilton cycles do this. For $g = 4q$ we take the shifts of one zigzag sequence modulo "
        "$g$, and for $g = 4q+2$ those of one modulo $g-1$.",
    ),
}


def appendices(audit: Audit) -> Iterator[Block]:
    makers = (_open_cases, _papers, user_formulas, lean_statements, lean_constructions, _others, _checkers)
    parts = [list(make(audit)) for make in makers]
    for letter, (section, *blocks) in zip(ascii_uppercase, filter(None, parts), strict=False):
        if isinstance(section, SectionBlock):
            yield replace(section, title=f"Appendix {letter}. {section.title}", new_page=letter == "A")
        yield from blocks


def _listing(exhibit: ExhibitRecord) -> Block:
    if exhibit.style == "code":
        return CodeListing([*map(Passage, paragraphs(exhibit))])
    return ListingBlock([(line.indent, _line(line.text)) for line in exhibit.lines])


def _line(line: str) -> Text:
    """A comment is whatever the file's author typed, so nothing in it is markup."""
    return text(replace(verbatim(line), italic=True) if line.startswith(COMMENT) else line)


def _formulas(audit: Audit, claim: ClaimRecord) -> list[ExhibitRecord]:
    in_lean = [check.id for check in claim.checks if check.type == FORMULAS_IN_LEAN]
    return [each for each in audit.exhibits if each.claim == claim.id and each.check not in in_lean]


def _files(audit: Audit, claims: Iterable[ClaimRecord]) -> Iterator[Block]:
    for claim in claims:
        for number, exhibit in enumerate(_formulas(audit, claim)):
            yield Heading(exhibit.title, "" if number else f"formulas-{claim.id}")
            # It is the claim that makes the assumptions, and not each of its files.
            if not number or FORMULAS not in claim.proofs:
                yield Paragraph(_outcome(audit, claim), small=True, leads=True)
            yield _listing(_without_title(exhibit))


def _without_title(exhibit: ExhibitRecord) -> ExhibitRecord:
    """Leave out the title that opens a shipped file's first comment, since the heading gives it."""
    title = re.escape(f"{COMMENT}{exhibit.title}").replace(re.escape(", "), "(, | for )")
    lines = [
        line.model_copy(update={"text": re.sub(rf"^{title}\. ", COMMENT, line.text)})
        for line in exhibit.lines
        if not re.fullmatch(title, line.text)
    ]
    return exhibit.model_copy(update={"lines": lines})


def _outcome(audit: Audit, claim: ClaimRecord) -> Text:
    if FORMULAS not in claim.proofs:
        return text("This audit did not prove this construction.")
    given, cases = answers.assumed(audit, claim), len(_formulas(audit, claim))
    return text(
        f"The construction of {claim.title} is proved" if claim.of_paper else "This construction is proved",
        f" in each of its {cases} cases" if cases > 1 else "",
        f", assuming {given}." if given else ".",
        lean_check(claim),
    )


def _open_cases(audit: Audit) -> Iterator[Block]:
    others = [claim for claim in audit.claims if not claim.of_paper and not claim.is_file]
    if not (ours := answers.with_formulas(audit, others)):
        return
    yield SectionBlock("Formulas beyond the paper", "open-cases")
    yield Paragraph(
        text(
            "These constructions are ours, and not the paper's. A language model found them. We have not "
            "searched the literature for them, and we do not claim that they are new. The page ",
            code("docs/open-cases.md"),
            " of onefactor's manual proves them in the usual way. ",
            _NOTATION,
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
                "We wrote each construction as a file of formulas, from which a program can prove it for all "
                "parameters. The text below is typeset from those very files, so please compare it with the "
                "paper. ",
                _NOTATION,
                " In the small cases that we compared, the formulas give the same classes, with the same "
                "names, as the code that built the designs of this audit. ",
                code("onefactor claims ID --formulas"),
                " prints the file itself, where ID is the item's number.",
            )
        )
        yield from _files(audit, written)


def user_formulas(audit: Audit) -> Iterator[Block]:
    if not (files := answers.user_files(audit)):
        return
    yield SectionBlock("The formulas of the user's files", "user-files")
    yield Paragraph(text("The person who ran this audit supplied these files. ", _NOTATION))
    for claim in files:
        yield Heading(claim.title, f"formulas-{claim.id}")
        yield Paragraph(answers.verdict_on_file(claim), small=True, leads=True)
        yield from map(_listing, _formulas(audit, claim))


def _others(audit: Audit) -> Iterator[Block]:
    shared = (each for each in audit.exhibits if each.claim is None)
    if exhibits := [each for each in shared if each.check not in (LEAN, FORMULAS_IN_LEAN)]:
        yield SectionBlock("Other evidence", "evidence")
    for exhibit in exhibits:
        yield Heading(exhibit.title)
        yield _listing(exhibit)


def _checkers(audit: Audit) -> Iterator[Block]:
    yield SectionBlock("The checkers, and how they were tested", "controls")
    if files := audit.trusted_files:
        lead = "The checkers are the programs that decide each verdict. These files must be trusted: "
        yield Paragraph(text(lead, joined(map(code, files)), "."), small=True)
    explanation = (
        "Each audit tests the checkers on inputs that are wrong on purpose, called negative controls. Those "
        "that begin “At distance” go to two checkers: a fast one, and a plain one that follows the "
        "definition. Each of the following must be rejected."
    )
    yield Paragraph(text(explanation), small=True, leads=True)
    accepted = [text(strong("Not rejected:"), " ", each.says) for each in audit.controls if not each.rejected]
    rejected = (each.says.replace(" (plain checker)", "") for each in audit.controls if each.rejected)
    yield Items([*accepted, *map(text, dict.fromkeys(rejected))], small=True, columns=2)
