"""A referee's letter is for an editor and the authors, who need not have the report."""

import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace

from onefactor.core.plurals import counted
from onefactor.model.results import Audit, ProblemRecord
from onefactor.model.settings import USER_FILE_PREFIX
from onefactor.render.blocks import Block, Heading, Items, Paragraph, Report, SectionBlock
from onefactor.render.letters import compose_letter
from onefactor.render.sections import answers
from onefactor.render.sections.beyond import AMALGAMATIONS, EVERY_WEIGHT, FAIR_FACTORIZATIONS, weaker
from onefactor.render.sections.failures import failures
from onefactor.render.sections.files_alone import verdict_on_files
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
from onefactor.render.sections.verdict import DEFINITION, verdict, within
from onefactor.render.text import Span, Text, listed, numbers, text

_PATH = re.compile(r"(?<![\w)\]}])(?:[A-Za-z]:\\|\w+://|~?/[\w.-]+/)\S*")
_ON_EXISTENCE = {MAIN_THEOREM, DETACHMENT, EXISTENCE}
_BY_DETACHMENT = (
    "by detachment, a known method that first merges each part into one vertex, and then splits it again"
)


def letter(audit: Audit, remarks: list[Block], omitted: Collection[int]) -> Report:
    audit = _for_strangers(audit)
    version = answers.made_by(audit)
    if answers.only_files(audit):
        origin = "from a machine check of the files named below. It is about no paper."
        view = compose_letter(
            "Report on files of formulas", origin, verdict_on_files(audit), remarks, [], version
        )
        return replace(view, subtitle="Decompositions of complete multipartite graphs into optimal codes")
    return compose_letter(
        f"Referee's report on {audit.paper}",
        "from a machine audit of the paper. The audit reports what was checked, and makes no recommendation.",
        _verdict(audit, omitted),
        remarks,
        [*_findings(audit, omitted), *_beyond(audit), *user_files(audit), *_limits(audit)],
        version,
    )


def _for_strangers(audit: Audit) -> Audit:
    """Remove the commands, which need onefactor, and anything about the machine that ran the audit."""
    findings = [each.model_copy(update={"command": None, "show": []}) for each in audit.findings]
    problems = [each.model_copy(update={"detail": _anonymous(each)}) for each in audit.problems]
    return audit.model_copy(update={"findings": findings, "problems": problems})


def _anonymous(problem: ProblemRecord) -> str:
    """A crash says nothing about the paper, and can say anything about the referee."""
    if problem.result != "error":
        return _PATH.sub("…", problem.detail)
    return "The audit could not decide it." if problem.claim.startswith(USER_FILE_PREFIX) else ""


def _verdict(audit: Audit, omitted: Collection[int]) -> Iterator[Block]:
    yield SectionBlock("Verdict of the audit", "verdict")
    yield Paragraph(text(DEFINITION), leads=True)
    yield verdict(audit)
    if audit.own_problems:
        yield Heading("What did not pass")
        yield Items(failures(audit))
    if said := _left_out(len(for_authors(audit)), sorted(omitted)):
        yield Paragraph(text(said))


def _left_out(total: int, omitted: list[int]) -> str:
    if not omitted:
        return "No finding is left out of this letter." if total else ""
    one = len(omitted) == 1
    return (
        f"The referee has left {len(omitted)} of the {counted(total, 'finding')} out of this letter "
        f"({'number' if one else 'numbers'} {numbers(omitted)}); the counts above include "
        f"{'it' if one else 'them'}."
    )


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
    """Return the open cases, the simplifications and the questions of prior work, also for findings.tex."""
    return [*_open_cases(audit), *weaker(audit), *_prior_work(audit)]


def user_files(audit: Audit) -> Iterator[Block]:
    """Say what became of each of the user's files, whether it was proved or not."""
    if files := answers.user_files(audit):
        yield SectionBlock("The user's files", "user-files")
        said = "The person who ran the audit supplied these files of formulas. They are not the paper's."
        yield Paragraph(text(said), leads=True)
        yield Items([answers.of_a_file(audit, each) for each in files])


def _open_cases(audit: Audit) -> Iterator[Block]:
    if not audit.selected.keys() & _ON_EXISTENCE:
        return
    yield Heading("The open cases")
    if not audit.trustworthy:
        yield Paragraph(text("This audit cannot be relied on, so it settles none of them."))
    elif answers.proved(audit, EXISTENCE):
        yield Paragraph(_existence(audit))
        yield Paragraph(text(_built(audit)))
    else:
        yield Paragraph(
            text(_built(audit), " This audit does not settle the open cases for all $n$ and $g$.")
        )


def _existence(audit: Audit) -> Text:
    given = answers.assumed(audit, audit.selected[EXISTENCE])
    by_formulas = (
        " Explicit formulas, which the audit's full report prints, build the design for every odd $n$, and "
        "for every even $n$ if $g ≥ 3$. The paper's results cover $g = 2$, and show that the condition is "
        "necessary. A program checked that no case is left."
    )
    return text(
        f"Theorem 4.11 holds without its possible exceptions{given and f', assuming {given}'}: for $g ≥ 2$, "
        "an $OF(n,g)$ exists exactly when $n > g$ and $gn$ is even. This is a result of the audit, and not "
        "of the paper.",
        by_formulas if answers.proved(audit, EXISTENCE, FORMULAS) else "",
        " The proof assistant Lean checked a proof of it." if answers.proved(audit, EXISTENCE, LEAN) else "",
    )


def _built(audit: Audit) -> str:
    settled = Counter(cell.reached_by for cell in audit.cells if cell.paper == "open")
    if not settled:
        return f"No case that the paper leaves open has {within(audit)}."
    ways = {"paper-lemmas": "from the paper's own lemmas", "detachment": _BY_DETACHMENT}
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
                _arxiv(EVERY_WEIGHT),
                ", by two of the same authors? According to its abstract, it settles the distances 2 and "
                "$2w$ for every weight $w$, and these theorems are the case $w = 2$. The copy that was "
                "audited has no bibliography, and gives no reference for these theorems.",
            )
        )
    if audit.selected.keys() & _ON_EXISTENCE:
        doi = Span("link", f"doi:{FAIR_FACTORIZATIONS}", target=f"https://doi.org/{FAIR_FACTORIZATIONS}")
        questions.append(
            text(
                "Does the work of Erzurumluoğlu and Rodger, ",
                doi,
                ", already give the existence of these designs? They call a factorization fair if the edges "
                "between any two parts are divided among the factors as equally as possible. So for $n > g$, "
                "a fair one-factorization of $K_{n×g}$ is an $OF(n,g)$. The audit consulted only the "
                "introduction of that work, and the definition in the abstract of a companion paper.",
            )
        )
    if questions:
        yield Heading("Questions of prior work")
        yield Items(questions)
    if audit.selected.keys() & _ON_EXISTENCE:
        yield Paragraph(
            text(
                "The audit does not claim that its own results are new. The method of merging vertices and "
                "splitting them again (amalgamation and detachment) goes back to Hilton; see Bahmanian and "
                "Rodger, ",
                _arxiv(AMALGAMATIONS),
                ".",
            )
        )


def _arxiv(number: str) -> Span:
    return Span("link", f"arXiv:{number}", target=f"https://arxiv.org/abs/{number}")


def _limits(audit: Audit) -> Iterator[Block]:
    yield SectionBlock("Limits of the audit", "trust")
    numbering = (
        " The audit's full report gives the findings the same numbers. It also has a command that "
        "reproduces each finding that a program found."
    )
    yield Paragraph(
        text(
            "The audit checks a transcription of the paper into code, and that transcription could be wrong. "
            "Whatever this letter does not call proved was checked only in finitely many cases, mainly those "
            f"with {within(audit)}, where $n$ is the number of parts. No printed proof was verified as a "
            "whole, so the list of findings may be incomplete. The citations, the novelty of the results and "
            "the paper's language were not checked. A language model wrote the wording of the audit, but its "
            "numbers and examples are computed.",
            numbering if for_authors(audit) else "",
        )
    )
