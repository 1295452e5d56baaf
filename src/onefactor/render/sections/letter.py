"""A referee's letter. Its readers are an editor and the authors, who need not have the report."""

import re
from collections import Counter
from collections.abc import Collection, Iterator

from onefactor.core.plurals import counted
from onefactor.model.results import Audit, ProblemRecord
from onefactor.render.blocks import Block, Heading, Items, Paragraph, Report, SectionBlock
from onefactor.render.letters import compose_letter
from onefactor.render.sections import answers
from onefactor.render.sections.beyond import _AMALGAMATIONS, _EVERY_WEIGHT, _FAIR_FACTORIZATIONS, _weaker
from onefactor.render.sections.failures import failures
from onefactor.render.sections.findings import for_authors, numbered
from onefactor.render.sections.subjects import (
    DETACHMENT,
    DISTANCE_FOUR,
    DISTANCE_TWO,
    EXISTENCE,
    FORMULAS,
    LEAN,
    MAIN_THEOREM,
)
from onefactor.render.sections.verdict import about_proofs, verdict, within
from onefactor.render.text import Span, listed, numbers, text

_PATH = re.compile(r"(?<![\w)\]}])(?:[A-Za-z]:\\|\w+://|~?/[\w.-]+/)\S*")
_ON_EXISTENCE = {MAIN_THEOREM, DETACHMENT, EXISTENCE}


def letter(audit: Audit, remarks: list[Block], omitted: Collection[int]) -> Report:
    audit = _for_strangers(audit)
    return compose_letter(
        f"Referee's report on {audit.paper}",
        "from a machine audit of the paper. The audit reports what was checked, and makes no recommendation.",
        _verdict(audit, omitted),
        remarks,
        [*_findings(audit, omitted), *_beyond(audit), *_limits(audit)],
    )


def _for_strangers(audit: Audit) -> Audit:
    """Without commands, which need onefactor, and without anything about the machine that it ran on."""
    findings = [each.model_copy(update={"command": None, "show": []}) for each in audit.findings]
    problems = [each.model_copy(update={"detail": _anonymous(each)}) for each in audit.problems]
    return audit.model_copy(update={"findings": findings, "problems": problems})


def _anonymous(problem: ProblemRecord) -> str:
    """A crash says nothing about the paper, and can say anything about the referee."""
    return "" if problem.result == "error" else _PATH.sub("…", problem.detail)


def _verdict(audit: Audit, omitted: Collection[int]) -> Iterator[Block]:
    yield SectionBlock("Verdict of the audit", "verdict")
    yield verdict(audit)
    if audit.problems:
        yield Heading("What did not pass")
        yield Items(failures(audit))
    if said := [*about_proofs(audit), *_left_out(len(for_authors(audit)), sorted(omitted))]:
        yield Paragraph(text(" ".join(said)))


def _left_out(total: int, omitted: list[int]) -> list[str]:
    if not omitted:
        return ["No finding is left out of this letter."] * bool(total)
    one = len(omitted) == 1
    return [
        f"The referee has left {len(omitted)} of the {counted(total, 'finding')} out of this letter "
        f"({'number' if one else 'numbers'} {numbers(omitted)}); the counts above include "
        f"{'it' if one else 'them'}."
    ]


def _findings(audit: Audit, omitted: Collection[int]) -> Iterator[Block]:
    if blocks := list(numbered(audit, omitted)):
        yield SectionBlock("Findings", "findings")
        # "Remarks" alone could be taken for the referee's.
        yield from (
            Heading("Remarks of the audit") if each == Heading("Remarks") else each for each in blocks
        )


def _beyond(audit: Audit) -> Iterator[Block]:
    if blocks := gains(audit):
        yield SectionBlock("Beyond the paper", "beyond")
        yield Paragraph(text("Nothing in this section is a fault of the paper."), leads=True)
        yield from blocks


def gains(audit: Audit) -> list[Block]:
    """The open cases, the simplifications and the questions of prior work. findings.tex has them too."""
    return [*_open_cases(audit), *_weaker(audit), *_prior_work(audit)]


def _open_cases(audit: Audit) -> Iterator[Block]:
    if not audit.selected.keys() & _ON_EXISTENCE:
        return
    yield Heading("The open cases")
    if not audit.trustworthy:
        yield Paragraph(text("This audit cannot be relied on, so it settles none of them."))
    elif answers.proved(audit, EXISTENCE):
        given = answers.assumed(audit, audit.selected[EXISTENCE])
        yield Paragraph(
            text(
                f"Theorem 4.11 holds without its possible exceptions{given and f', given {given}'}: for "
                "$g ≥ 2$, an $OF(n,g)$ exists exactly when $n > g$ and $gn$ is even.",
                " Explicit formulas, which the audit's full report prints, give every odd $n$, and every "
                "even $n$ for $g ≥ 3$. With the paper's results for $g = 2$ and its necessary condition, the "
                "solver z3 shows that no case is left." * answers.proved(audit, EXISTENCE, FORMULAS),
                " The theorem is proved in Lean." * answers.proved(audit, EXISTENCE, LEAN),
            )
        )
        yield Paragraph(text(_built(audit)))
    else:
        yield Paragraph(
            text(_built(audit), " This audit does not settle the open cases for all $n$ and $g$.")
        )


def _built(audit: Audit) -> str:
    settled = Counter(cell.reached_by for cell in audit.cells if cell.paper == "open")
    if not settled:
        return f"No case that the paper leaves open has {within(audit)}."
    ways = {"paper-lemmas": "from the paper's own lemmas", "detachment": "by detachment, a known method"}
    built = listed(f"{settled[way]:,} {words}" for way, words in ways.items() if settled[way])
    return f"With {within(audit)}, Theorem 4.11 leaves {counted(settled.total(), 'case')} open. " + (
        f"The audit built and checked {built}." if built else "The audit built none."
    )


def _prior_work(audit: Audit) -> Iterator[Block]:
    questions = []
    if audit.selected.keys() & {DISTANCE_TWO, DISTANCE_FOUR}:
        questions.append(
            text(
                "Should Theorems 1.3 and 1.4 cite ",
                _arxiv(_EVERY_WEIGHT),
                ", by two of the same authors? According to its abstract, it settles the distances 2 and "
                "$2w$ for every weight $w$, and these theorems are the case $w = 2$. The copy that was "
                "audited has no bibliography, and cites nothing at them.",
            )
        )
    if audit.selected.keys() & _ON_EXISTENCE:
        doi = Span("link", f"doi:{_FAIR_FACTORIZATIONS}", target=f"https://doi.org/{_FAIR_FACTORIZATIONS}")
        questions.append(
            text(
                "Does the work of Erzurumluoğlu and Rodger, ",
                doi,
                ", already give the existence of these designs? In their fair factorizations, any two parts "
                "share out their edges among the factors as equally as they can, so for $n > g$ a fair "
                "one-factorization of $K_{n×g}$ is an $OF(n,g)$. Only its introduction, and the definition "
                "in the abstract of a companion paper, were consulted.",
            )
        )
    if questions:
        yield Heading("Questions of prior work")
        yield Items(questions)
    if audit.selected.keys() & _ON_EXISTENCE:
        yield Paragraph(
            text(
                "The audit claims no novelty for its additions. Amalgamation and detachment of vertices go "
                "back to Hilton; see Bahmanian and Rodger, ",
                _arxiv(_AMALGAMATIONS),
                ".",
            )
        )


def _arxiv(number: str) -> Span:
    return Span("link", f"arXiv:{number}", target=f"https://arxiv.org/abs/{number}")


def _limits(audit: Audit) -> Iterator[Block]:
    yield SectionBlock("Limits of the audit", "trust")
    yield Paragraph(
        text(
            "The audit rests on a transcription of the paper into code. Whatever it does not call proved was "
            f"checked only in finitely many cases, chiefly those with {within(audit)}, where $n$ is the "
            "number of parts. No printed proof was verified as a whole, so the findings may be incomplete. "
            "The citations, the novelty of the results and the paper's language were not checked. A language "
            "model wrote the audit's wording; its numbers and examples are computed.",
            " Its full report gives the findings the same numbers, with commands that reproduce those that a "
            "program found." * bool(for_authors(audit)),
        )
    )
