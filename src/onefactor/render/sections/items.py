"""This section has a row for each numbered item of the paper, and shows which result uses which."""

from collections.abc import Iterator

from onefactor.model.evidence import Evidence
from onefactor.model.results import Audit, ClaimRecord, Range, Status
from onefactor.render.blocks import (
    Block,
    Column,
    Graph,
    GraphNode,
    Heading,
    Items,
    Paragraph,
    SectionBlock,
    TableBlock,
)
from onefactor.render.sections import answers
from onefactor.render.sections.findings import for_authors
from onefactor.render.sections.lean_statements import lean_anchor
from onefactor.render.sections.subjects import FORMULAS, FORMULAS_IN_LEAN, LEAN
from onefactor.render.text import Text, joined, ref, strong, text

_STATUSES: dict[Status, tuple[str, str]] = {
    "verified": ("verified", "It held in every case checked. Its printed proof may still have faults."),
    "unchecked": ("unchecked", "None of its cases lies within the bounds of this audit."),
    "construction-failed": ("construction failed", "The paper's construction or our code for it is wrong."),
    "refuted": ("refuted", "There is a counterexample to the statement, as we transcribed it."),
    "error": ("error", "Our code, or a design that it needs, failed. This says nothing about the item."),
}
_EVIDENCE: dict[Evidence, tuple[str, str]] = {
    "exhaustive": (
        "exhaustive",
        "Every case in the range was checked, except for any under “What was not checked”.",
    ),
    "sampled": ("sampled", "The choices that the proof leaves free were also made at random."),
    "proved": (
        "arithmetic\N{NO-BREAK SPACE}proved",
        "Some counts, inequalities or case distinctions in its proof were proved for all parameters.",
    ),
    "cited": ("cited", "The paper quotes it from the literature. We checked a construction of our own."),
    "read": ("read", "A language model found errors of notation in it. No program confirms them."),
}
_PROOFS = {
    FORMULAS: (
        "formulas",
        "We wrote the construction as formulas, and our prover proved it for all parameters; or the item "
        "follows from such constructions.",
    ),
    FORMULAS_IN_LEAN: (
        "formulas in Lean",
        "The proof assistant Lean also checked a proof of those formulas, for all parameters.",
    ),
    LEAN: (
        "Lean",
        "The proof assistant Lean checked a proof of the statement, for all parameters. It need not be the "
        "paper's proof.",
    ),
}
_INTRODUCTION = (
    "An item is a numbered lemma, theorem, proposition or example of the paper. The statements are in our "
    "own words, and the other columns are explained below the table. As in the paper, $A_{q}(n,d,w)$ is the "
    "largest size of a code with $q$ symbols, length $n$, distance $d$ and weight $w$; an AR-graph is an "
    "optimal code of distance 3; and OA means an orthogonal array."
)


def items(audit: Audit) -> Iterator[Block]:
    shown = audit.items
    whole = len(shown) == audit.item_count
    yield SectionBlock(
        f"The {len(shown)} items" if whole else f"The items: {len(shown)} of {audit.item_count}", "items"
    )
    if not shown:
        yield Paragraph(text("None of the paper's items was selected."))
        return
    yield Paragraph(text(_INTRODUCTION), leads=True)
    yield claims_table(audit, shown)
    statuses = {claim.status for claim in shown}
    evidence = {kind for claim in shown for kind in claim.evidence}
    terms = [
        *(term for status, term in _STATUSES.items() if status in statuses),
        *(term for proof, term in _PROOFS.items() if any(proof in claim.proofs for claim in shown)),
        *(term for kind, term in _EVIDENCE.items() if kind in evidence),
        (
            "range, cases, edges",
            "The item's main check ran on this range of parameters, in this many cases, and on designs with "
            "this many edges in all.",
        ),
    ]
    yield Items(
        [text(strong(f"{term[0].upper()}{term[1:]}."), " ", said) for term, said in terms],
        small=True,
        columns=2,
    )
    if any(claim.rests_on for claim in shown):
        yield from _dependencies(audit)


def claims_table(audit: Audit, claims: list[ClaimRecord]) -> TableBlock:
    proofs = any(claim.proofs for claim in claims)
    columns = [
        Column(text("Item"), 24),
        Column(text("Status"), 9),
        *([Column(text("Proved by"), 8)] if proofs else []),
        Column(text("Evidence"), 12),
        Column(text("Range"), 9),
        Column(text("Cases"), numeric=True),
        Column(text("Edges"), numeric=True),
    ]
    rows = [
        [
            text(strong(f"{claim.title}."), " ", claim.statement),
            _status(audit, claim),
            *([_proofs(audit, claim)] if proofs else []),
            text(", ".join(term for kind, (term, _) in _EVIDENCE.items() if kind in claim.evidence) or "–"),
            _range(claim.range),
            text(f"{claim.instances:,}"),
            text(f"{claim.edges:,}" if claim.edges or claim.status != "verified" else "–"),
        ]
        for claim in claims
    ]
    return TableBlock(columns, rows)


def _proofs(audit: Audit, claim: ClaimRecord) -> Text:
    anchors = {proof: f"{proof}-{claim.id}" for proof in (FORMULAS, FORMULAS_IN_LEAN)}
    anchors[LEAN] = lean_anchor(audit, claim)
    if not answers.with_formulas(audit, [claim]):  # Lean derived its statement from other claims' formulas
        anchors[FORMULAS_IN_LEAN] = anchors[LEAN]
    names = (ref(_PROOFS.get(proof, (proof,))[0], anchors.get(proof, "evidence")) for proof in claim.proofs)
    return joined(names, "; ") or text("–")


def _status(audit: Audit, claim: ClaimRecord) -> Text:
    word = _STATUSES[claim.status][0]
    if claim.status not in ("verified", "unchecked"):
        return text(strong(word))
    if claim.status == "verified" and not audit.trustworthy:
        return text(strong("not reliable"), "; see the verdict")
    if any(problem.claim == claim.id for problem in audit.problems):
        return text(f"{word}, ", strong("but see the verdict"))
    found = [
        number
        for number, finding in enumerate(for_authors(audit), 1)
        if not finding.in_prose and claim.id in [each.claim for each in (finding, *finding.also)]
    ]
    lead = "; findings\N{NO-BREAK SPACE}" if found[1:] else "; finding\N{NO-BREAK SPACE}"
    return text(word, lead if found else "", joined(ref(str(each), f"finding-{each}") for each in found))


def _range(limits: Range) -> Text:
    def one(name: str, least: int, most: int) -> str:
        if len(name) > 1:
            return f"{name}\N{NO-BREAK SPACE}{least}" + (f"–{most}" if least < most else "")
        return f"${least} ≤ {name} ≤ {most}$" if least < most else f"${name} = {least}$"

    return text(", ".join(one(name, *ends) for name, ends in limits.items()) or "–")


def _dependencies(audit: Audit) -> Iterator[Block]:
    nodes = {
        name: GraphNode(audit.title(name), "unchecked", [])
        for claim in audit.items
        for name in (*claim.rests_on, claim.id)
    }
    for claim in audit.items:
        if claim.status == "verified":
            nodes[claim.id] = GraphNode(claim.title, "passed", claim.rests_on)
        else:
            nodes[claim.id] = GraphNode(
                claim.title, "unchecked" if claim.status == "unchecked" else "failed", claim.rests_on
            )
    looks = {node.look for node in nodes.values()}
    yield Heading("Which result uses which")
    yield Graph(nodes, "Diagram of which result uses which")
    yield Paragraph(
        text(
            "An arrow leads from a result to one that uses it. Arrows that follow from others are left out.",
            " A dashed box was not checked in this audit." if "unchecked" in looks else "",
            " A dark box marked ! did not pass." if "failed" in looks else "",
        ),
        small=True,
    )
