"""The first page gives the verdict, lists what failed if anything did, and answers a referee's questions."""

from collections import Counter
from collections.abc import Iterator

from onefactor.core.plurals import counted
from onefactor.model.results import Audit
from onefactor.render.blocks import Block, Column, Heading, Items, Paragraph, SectionBlock, TableBlock
from onefactor.render.sections import answers
from onefactor.render.sections.answers import proved
from onefactor.render.sections.failures import what_did_not_pass
from onefactor.render.sections.findings import SUBSTANTIAL, for_authors, place, weakenings
from onefactor.render.sections.subjects import (
    DERIVED_IN_LEAN,
    DETACHMENT,
    EXISTENCE,
    FORMULAS,
    FORMULAS_IN_LEAN,
    LEAN,
    MAIN_THEOREM,
    SIMPLE_DOUBLING,
)
from onefactor.render.sections.verdict import DEFINITION, verdict, within
from onefactor.render.text import Text, listed, ref, strong, text

_NOTATION = (
    "Notation: $K_{n×g}$ has $n$ parts of size $g$, and $x_{a} y_{b}$ is the edge from vertex $a$ of part "
    "$x$ to vertex $b$ of part $y$. For $n ≤ g$, an $ODAR(n,g)$ splits it into matchings that have one edge "
    "between any two parts. The classes of both designs are optimal codes of distance 3. In bounds and "
    "ranges, $n$ is always the number of parts."
)


def first_page(audit: Audit) -> Iterator[Block]:
    yield SectionBlock("Verdict", "verdict")
    subject = " The paper says when one exists, apart from some open cases."
    yield Paragraph(text(DEFINITION, subject), leads=True)
    yield verdict(audit)
    yield from what_did_not_pass(audit)
    if audit.items:
        yield Heading("Are the statements true?")
        yield Paragraph(text(*_statements(audit)))
        yield Heading("Do the constructions work?")
        yield Paragraph(_constructions(audit))
        yield Heading("What must the authors correct?")
        yield from _to_correct(audit)
    if gains := list(_gains(audit)):
        yield Heading("What can they gain?")
        yield Items(gains)
    if files := answers.user_files(audit):
        yield Heading("User-supplied files")
        yield Paragraph(
            text("These are not part of the paper, and count neither for nor against it."), leads=True
        )
        yield Items([answers.of_a_file(audit, each) for each in files])


def notation() -> Paragraph:
    """Define the terms that the pages after the first one use."""
    return Paragraph(text(_NOTATION), small=True)


def _statements(audit: Audit) -> Iterator[str | Text]:
    lean = [claim for claim in audit.items if LEAN in claim.proofs]
    built = [claim for claim in audit.items if FORMULAS in claim.proofs]
    rest = [claim for claim in audit.items if claim.status == "verified" and not claim.proofs]
    if len(lean) == audit.item_count and not audit.own_problems:
        yield "Yes. "
    if lean:
        yield text(
            f"Lean proves {len(lean)} of the {audit.item_count} for all parameters, and checked those proofs "
            "in this run. They do not follow the printed proofs. You need only check that ",
            ref("the Lean statements", "lean"),
            " match the paper's. ",
        )
    elif built:
        main = ", Theorem 4.11 among them," if proved(audit, MAIN_THEOREM) and len(built) > 1 else ""
        yield (
            f"{len(built)} of the {audit.item_count}{main} {'is' if len(built) == 1 else 'are'} proved for "
            "all parameters, from the paper's constructions. "
        )
    if not audit.trustworthy:
        yield "This audit cannot say. "
    elif rest:
        yield (
            f"{len(rest)}{' more' if lean or built else ''} held in every case tried, with {within(audit)}; "
            f"this run does not prove {'it' if len(rest) == 1 else 'them'}. "
        )
    elif not lean and not built:
        yield "This audit confirms none of them. "
    if audit.plan > 1 and not answers.tried(audit, LEAN):
        yield (
            "Lean proofs of the statements are shipped with onefactor, but were not checked in this run. "
            "(Lean is a program that checks proofs.)"
        )


def _constructions(audit: Audit) -> Text:
    written = answers.with_formulas(audit, audit.items)
    done = [claim for claim in written if FORMULAS in claim.proofs]
    cover = f", which cover {counted(audit.totals.edges, 'edge')}" if audit.totals.edges else ""
    others = (
        "the user's files" if claim.is_file else "our own results"
        for claim in audit.claims
        if not claim.of_paper
    )
    included = listed(dict.fromkeys(others))
    checked = (
        f"We {'also ' if done else ''}ran the constructions for {within(audit)}, and a separate program "
        f"checked the output. That gave {counted(audit.totals.certificates, 'certificate')} (signed "
        f"records){cover}{included and f', including those of {included}'}."
    )
    if not done:
        return text(checked, " This proves no construction for larger $n$ or $g$.")
    which = "each" if done == written else listed(claim.title for claim in done)
    by_solver = (
        f"For {which}, the solver z3 showed that the formulas give a correct design whenever "
        "the hypothesis holds. "
    )
    return text(
        "Yes. " if done == written and not audit.own_problems and not audit.items_left_out else "",
        "We wrote them as ",
        ref("formulas", "formulas"),
        ", which you can compare with the paper. ",
        _in_lean(audit),
        "" if all(FORMULAS_IN_LEAN in claim.proofs for claim in done) else by_solver,
        checked,
    )


def _in_lean(audit: Audit) -> str:
    derived = sum(
        FORMULAS_IN_LEAN in claim.proofs and any(check.id == DERIVED_IN_LEAN for check in claim.checks)
        for claim in audit.items
    )
    how = (
        f", and derived {derived} of the paper's statements from the paper's own constructions"
        if derived
        else ""
    )
    return "".join(f"{said.removesuffix('.')}{how}. " for said in answers.constructions_in_lean(audit))


def _to_correct(audit: Audit) -> Iterator[Block]:
    found = for_authors(audit)
    corrections = {True: "checked", False: "not confirmed", None: "not checked"}
    rows = [
        [
            text(ref(str(number), f"finding-{number}")),
            place(audit, each),
            text(each.title),
            text(corrections[each.repair_checked]),
        ]
        for number, each in enumerate(found, 1)
        if each.kind in SUBSTANTIAL
    ]
    yield Paragraph(text(*_corrections(audit, len(rows))), leads=bool(rows))
    if rows:
        titles = (("No.", 0), ("Place", 2), ("Finding", 3), ("Correction", 0))
        yield TableBlock([Column(text(title), share) for title, share in titles], rows)


def _corrections(audit: Audit, serious: int) -> Iterator[str | Text]:
    """Answer the question in every case, even if there is nothing to correct or nothing was examined."""
    found = for_authors(audit)
    checks = (check for claim in audit.items for check in claim.checks)
    if serious:
        yield f"They must correct the {'fault' if serious == 1 else f'{serious} faults'} below. "
    elif audit.own_problems:
        yield "This audit cannot say in full, because some of its checks did not pass. "
    elif not found:
        yield "This audit found nothing to correct in the items selected. "
    if any(check.about == "proof" and not check.about_hypothesis for check in checks):
        yield "We ran the steps of the printed proofs on small cases. "
    else:
        yield "We ran no step of a printed proof. "
    if minor := len(found) - serious:
        amount = counted(minor, "further minor point" if serious else "minor point")
        yield text(ref("“Findings”", "findings"), f" lists {amount}. ")
    if read := sum(finding.evidence == "read" for finding in found):
        yield (
            f"Of those, {counted(read, 'is', 'are')} model-labelled: noted by a language model, and "
            "not tested."
        )


def _gains(audit: Audit) -> Iterator[Text]:
    if audit.selected.keys() & {MAIN_THEOREM, DETACHMENT, EXISTENCE}:
        explicit = text(
            " ", ref("Four short constructions", "open-cases"), " of ours give every case left open."
        )
        yield text(
            strong("The open cases."),
            " Theorem 4.11 holds without its exceptions." if proved(audit, EXISTENCE) else "",
            explicit if proved(audit, EXISTENCE, FORMULAS) else "",
            _built(audit),
            " We claim no novelty: see ",
            ref("the questions of prior work", "prior-work"),
            ".",
        )
    simpler = [f"In {audit.title(each.claim)}, {_uncapitalized(each.title)}" for each in weakenings(audit)]
    if proved(audit, SIMPLE_DOUBLING):
        simpler.append("One formula of ours replaces the whole proof of Lemma 4.5")
    if simpler:
        yield text(
            strong("Simpler statements and proofs."),
            f" {'. '.join(simpler)}. See ",
            ref("“Beyond the paper”", "beyond"),
            ".",
        )


def _uncapitalized(title: str) -> str:
    return f"the {title.removeprefix('The ')}" if title.startswith("The ") else title


def _built(audit: Audit) -> str:
    settled = Counter(cell.reached_by for cell in audit.cells if cell.paper == "open")
    if not settled:
        return " These bounds are too small to reach any case that the paper leaves open."
    ways = {
        "paper-lemmas": "from the paper's own lemmas",
        "detachment": "by detachment, a known method that merges each part into a vertex and then splits it",
    }
    built = listed(f"{settled[way]:,} {words}" for way, words in ways.items() if settled[way])
    return (
        f" With {within(audit)}, Theorem 4.11 leaves {counted(settled.total(), 'case')} open; this audit "
        f"built {built or 'none of them'}."
    )
