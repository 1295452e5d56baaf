"""The first page: the verdict, what failed if anything did, and the four questions that a referee has."""

from collections import Counter
from collections.abc import Iterator

from onefactor.core.plurals import counted
from onefactor.model.results import Audit
from onefactor.render.blocks import Block, Column, Heading, Items, Paragraph, SectionBlock, TableBlock
from onefactor.render.sections import answers
from onefactor.render.sections.answers import proved
from onefactor.render.sections.failures import failures, rerun
from onefactor.render.sections.findings import SUBSTANTIAL, for_authors, place, weakenings
from onefactor.render.sections.subjects import (
    DETACHMENT,
    EXISTENCE,
    FORMULAS,
    LEAN,
    MAIN_THEOREM,
    SIMPLE_DOUBLING,
)
from onefactor.render.sections.verdict import about_proofs, verdict, within
from onefactor.render.text import Text, listed, ref, strong, text


def first_page(audit: Audit) -> Iterator[Block]:
    yield SectionBlock("Verdict", "verdict")
    yield verdict(audit)
    if audit.problems:
        yield Heading("What did not pass")
        yield Items(failures(audit))
        yield Paragraph(rerun(audit))
    if audit.items:
        yield Heading("Are the statements true?")
        yield Paragraph(_statements(audit))
        yield Heading("Do the constructions work?")
        yield Paragraph(_constructions(audit))
        yield Heading("What must the authors mend?")
        yield from _to_mend(audit)
    if gains := list(_gains(audit)):
        yield Heading("What can they gain?")
        yield Items(gains)
    if files := answers.user_files(audit):
        yield Heading("User-supplied constructions")
        yield Items([text(strong(each.title), " ", answers.of_a_file(audit, each)) for each in files])
    notation = text(
        "Notation: $K_{n×g}$ has $n$ parts of size $g$, and $x_{a} y_{b}$ is the edge from $(x,a)$ to "
        "$(y,b)$. An optimal decomposition at distance 3 is an $ODAR(n,g)$ if $n ≤ g$, and an $OF(n,g)$ if "
        "$n > g$. In bounds and ranges, $n$ is the number of parts even for results on $OF(2n,g)$."
    )
    yield Paragraph(notation, small=True)


def _statements(audit: Audit) -> Text:
    held = [claim for claim in audit.items if claim.status == "verified"]
    lean = [claim for claim in audit.items if LEAN in claim.proofs]
    built = [claim for claim in audit.items if FORMULAS in claim.proofs]
    rest = [claim for claim in held if not claim.proofs]
    said: list[str | Text] = []
    if lean:
        said += [
            "Yes. " * (len(lean) == audit.item_count and not audit.problems),
            f"Lean proves {len(lean)} of the {audit.item_count} for all parameters, and its kernel checked "
            "the proofs in this run. They are our own, mostly by detachment. A reader need only agree with ",
            text(ref("the statements", "lean"), ". "),
        ]
    elif built:
        main = ", Theorem 4.11 among them," * (proved(audit, MAIN_THEOREM) and len(built) > 1)
        verb = "is" if len(built) == 1 else "are"
        said.append(
            f"{len(built)} of the {audit.item_count}{main} {verb} proved for all parameters, by way of the "
            "paper's constructions. "
        )
    if not audit.trustworthy:
        said.append("This audit cannot say. ")
    elif rest:
        more = " more" * bool(lean or built)
        said.append(
            f"{len(rest)}{more} held in every case tried, with {within(audit)}; this run does not prove "
            f"{'it' if len(rest) == 1 else 'them'}. "
        )
    elif not lean and not built:
        said.append("This audit confirms none of them. ")
    if audit.plan > 1 and not answers.tried(audit, LEAN):
        said.append(
            "Lean proofs of the statements are shipped with onefactor, but were not replayed in this run."
        )
    return text(*said)


def _constructions(audit: Audit) -> Text:
    ours = ", our own additions included" * any(not claim.of_paper for claim in audit.claims)
    written = answers.with_formulas(audit, audit.items)
    done = [claim for claim in written if FORMULAS in claim.proofs]
    checked = (
        f"Transcribed into code, the constructions were {'also ' * bool(done)}run for {within(audit)}, and "
        f"judged by a separate checker: {counted(audit.totals.certificates, 'certificate')} cover "
        f"{counted(audit.totals.edges, 'edge')}{ours}."
    )
    if not done:
        return text(checked, " This proves no construction for larger $n$ or $g$.")
    return text(
        "Yes. " * (done == written and not audit.problems and not audit.items_left_out),
        "We wrote them as ",
        ref("formulas", "formulas"),
        ", which a reader can hold against the paper. For ",
        "each" if done == written else listed(claim.title for claim in done),
        ", the solver z3 showed that no two edges clash and none is missed, whatever the parameters and "
        "whichever factorizations and squares are chosen. ",
        checked,
    )


def _to_mend(audit: Audit) -> Iterator[Block]:
    found = for_authors(audit)
    read = sum(finding.evidence == "read" for finding in found)
    repairs = {True: "checked", False: "not confirmed", None: "not checked"}
    rows = [
        [
            text(ref(str(number), f"finding-{number}")),
            place(audit, each),
            text(each.title),
            text(repairs[each.repair_checked]),
        ]
        for number, each in enumerate(found, 1)
        if each.kind in SUBSTANTIAL
    ]
    labelled = (
        f" Of all these, {counted(read, 'is', 'are')} model-labelled: a language model noted them, and no "
        "program confirms them."
    )
    yield Paragraph(
        text(
            "A true statement can have a faulty proof, so the steps of the printed proofs were run on small "
            "cases. ",
            " ".join(about_proofs(audit)),
            labelled * bool(read),
        ),
        leads=bool(rows),
    )
    if rows:
        titles = (("No.", 0), ("Place", 0), ("Finding", 1), ("Repair", 0))
        yield TableBlock([Column(text(title), share) for title, share in titles], rows)


def _gains(audit: Audit) -> Iterator[Text]:
    if audit.selected.keys() & {MAIN_THEOREM, DETACHMENT, EXISTENCE}:
        explicit = proved(audit, EXISTENCE, FORMULAS)
        yield text(
            strong("The open cases."),
            " Theorem 4.11 holds without its exceptions." * proved(audit, EXISTENCE),
            text(" ", ref("Four short constructions", "open-cases"), " give every case left open.")
            if explicit
            else "",
            _built(audit),
            " We claim no novelty: see ",
            ref("the questions of prior work", "prior-work"),
            ".",
        )
    simpler = [f"{audit.title(each.claim)}: {each.title}" for each in weakenings(audit)]
    if proved(audit, SIMPLE_DOUBLING):
        simpler.insert(0, "Lemma 4.5 needs neither Theorem 4.3 nor its two cases")
    if simpler:
        yield text(
            strong("Simpler statements and proofs."),
            f" {'. '.join(simpler)}. See ",
            ref("“Beyond the paper”", "beyond"),
            ".",
        )


def _built(audit: Audit) -> str:
    settled = Counter(cell.reached_by for cell in audit.cells if cell.paper == "open")
    if not settled:
        return " These bounds are too small to reach any case that the paper leaves open."
    ways = {"paper-lemmas": "from the paper's own lemmas", "detachment": "by detachment, a known method"}
    built = listed(f"{settled[way]:,} {words}" for way, words in ways.items() if settled[way])
    return (
        f" Within the bounds, Theorem 4.11 leaves {counted(settled.total(), 'case')} open; this audit built "
        f"{built or 'none of them'}."
    )
