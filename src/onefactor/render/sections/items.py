"""The paper's numbered items, one row each, and which rests on which."""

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
from onefactor.render.sections.findings import for_authors
from onefactor.render.sections.subjects import FORMULAS, LEAN
from onefactor.render.text import Text, ref, strong, text

_STATUSES: dict[Status, tuple[str, str]] = {
    "verified": ("verified", "It held in every case checked. Its proof may still have findings."),
    "unchecked": ("unchecked", "No case of it lies within the bounds."),
    "construction-failed": ("construction failed", "The paper's construction or our transcription is wrong."),
    "refuted": ("refuted", "There is a counterexample to the statement, as we transcribed it."),
    "error": ("error", "Our code, or an ingredient, failed. This says nothing about the item."),
}
_EVIDENCE: dict[Evidence, tuple[str, str]] = {
    "exhaustive": ("exhaustive", "Each instance in the range, but for those under “What was not checked”."),
    "sampled": ("sampled", "Choices that the proof leaves free were drawn at random, from fixed seeds."),
    "proved": (
        "arithmetic\N{NO-BREAK SPACE}proved",
        "Some counts, inequalities or case splits in its proof hold for all parameters.",
    ),
    "cited": (
        "cited",
        "The paper quotes it from the literature. The construction that is checked here is ours.",
    ),
    "read": ("read", "Reading found slips in it. These are model-labelled."),
}


_PROOFS = {
    FORMULAS: ("formulas", "The construction is proved for all parameters, or the item follows from such."),
    LEAN: (
        "Lean",
        "The statement is proved for all parameters. Neither kind says that a printed proof is right.",
    ),
}


def items(audit: Audit) -> Iterator[Block]:
    shown = audit.items
    whole = len(shown) == audit.item_count
    yield SectionBlock(
        f"The {len(shown)} items" if whole else f"The items: {len(shown)} of {audit.item_count}", "items"
    )
    if not shown:
        yield Paragraph(text("None of the paper's items was selected."))
        return
    yield claims_table(audit, shown)
    statuses = {claim.status for claim in shown}
    evidence = {kind for claim in shown for kind in claim.evidence}
    terms = [
        *(term for status, term in _STATUSES.items() if status in statuses),
        *(term for proof, term in _PROOFS.items() if any(proof in claim.proofs for claim in shown)),
        *(term for kind, term in _EVIDENCE.items() if kind in evidence),
        ("range, instances, edges", "Those of the item's main check. A dash means that it counts no edges."),
    ]
    yield Items(
        [text(strong(f"{term.capitalize()}."), " ", said) for term, said in terms], small=True, columns=2
    )
    if any(claim.rests_on for claim in shown):
        yield from _dependencies(audit)


def claims_table(audit: Audit, claims: list[ClaimRecord]) -> TableBlock:
    proofs = any(claim.proofs for claim in claims)
    columns = [
        Column(text("Item"), 21),
        Column(text("Status"), 9),
        *[Column(text("Proved"), 7)] * proofs,
        Column(text("Evidence"), 12),
        Column(text("Range"), 9),
        Column(text("Instances"), numeric=True),
        Column(text("Edges"), numeric=True),
    ]
    rows = [
        [
            text(strong(f"{claim.title}."), " ", claim.statement),
            _status(audit, claim),
            *[_proofs(audit, claim)] * proofs,
            text(", ".join(term for kind, (term, _) in _EVIDENCE.items() if kind in claim.evidence) or "–"),
            _range(claim.range),
            text(f"{claim.instances:,}"),
            text(f"{claim.edges:,}" if claim.edges or claim.status != "verified" else "–"),
        ]
        for claim in claims
    ]
    return TableBlock(columns, rows)


def _proofs(audit: Audit, claim: ClaimRecord) -> Text:
    anchors = {FORMULAS: f"formulas-{claim.id}", LEAN: "lean"}
    names = [ref(_PROOFS.get(proof, (proof,))[0], anchors.get(proof, "evidence")) for proof in claim.proofs]
    return text(*(text(", " * bool(place), name) for place, name in enumerate(names))) or text("–")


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
    lead = f"; finding{'s' * (len(found) > 1)}\N{NO-BREAK SPACE}"
    links = (
        text(", " if place else lead, ref(str(each), f"finding-{each}")) for place, each in enumerate(found)
    )
    return text(word, *links)


def _range(limits: Range) -> Text:
    def one(name: str, least: int, most: int) -> str:
        if len(name) > 1:
            return f"{name}\N{NO-BREAK SPACE}{least}" + f"–{most}" * (least < most)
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
    yield Heading("Which result rests on which")
    yield Graph(nodes, "Diagram of which result rests on which")
    yield Paragraph(
        text(
            "An arrow leads from a result to one that uses it. Arrows that follow from others are left out.",
            " A dashed box was not checked in this audit." * ("unchecked" in looks),
            " A dark box marked ! did not pass." * ("failed" in looks),
        ),
        small=True,
    )
