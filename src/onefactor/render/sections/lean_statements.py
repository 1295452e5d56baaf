"""These appendices print the statements that Lean proves, each with an anchor to which links can lead."""

import re
from collections.abc import Iterator

from onefactor.model.results import Audit, ClaimRecord, ExhibitRecord
from onefactor.render.blocks import Block, CodeListing, Heading, Paragraph, Passage, SectionBlock
from onefactor.render.sections.subjects import FORMULAS_IN_LEAN, LEAN
from onefactor.render.text import Text, code, joined, ref, text

_THEOREM = re.compile(r"^theorem (\w+)", re.MULTILINE | re.ASCII)


def lean_statements(audit: Audit) -> Iterator[Block]:
    if not (exhibit := _challenge(audit)):
        return
    yield SectionBlock("The statements in Lean", LEAN)
    yield Paragraph(
        text(
            "Lean is a proof assistant: a program that checks every step of a formal proof. This is the "
            "file ",
            code(exhibit.title),
            ". You need only check that its definitions and statements match the paper's. For each item "
            "that is marked as proved in Lean, Lean checked a proof of exactly the statement below, from "
            "its three standard axioms alone. The word ",
            code("sorry"),
            " stands in place of that proof, which is in another file.",
        )
    )
    theorems = {claim.id: _theorems(audit, claim) for claim in audit.claims}
    passages, seen = [], set()
    for source in paragraphs(exhibit):
        name = found[1] if (found := _THEOREM.search(source)) else ""
        users = [claim for claim in audit.claims if name in theorems[claim.id] and name not in seen]
        seen.add(name)
        passages.append(_passage(source, name, users, theorems) if users else Passage(source))
    yield CodeListing(passages)


def lean_constructions(audit: Audit) -> Iterator[Block]:
    in_lean = {
        (claim.id, check.id)
        for claim in audit.claims
        for check in claim.checks
        if check.type == FORMULAS_IN_LEAN
    }
    if not (exhibits := [each for each in audit.exhibits if (each.claim, each.check) in in_lean]):
        return
    yield SectionBlock("The constructions in Lean", FORMULAS_IN_LEAN)
    yield Paragraph(
        text(
            "A program translated each file of formulas into a statement for the proof assistant Lean: that "
            "the classes form the design. Where Lean checked a proof of that statement, our own prover need "
            "not be trusted for it. The word ",
            code("sorry"),
            " stands in place of each proof. The definitions that these statements share come first.",
        )
    )
    for exhibit in audit.exhibits:
        if exhibit.claim is None and exhibit.check == FORMULAS_IN_LEAN:
            yield Heading(exhibit.title)
            yield CodeListing([*map(Passage, paragraphs(exhibit))])
    for claim in audit.claims:
        if sources := [source for each in exhibits if each.claim == claim.id for source in paragraphs(each)]:
            yield Heading(f"{claim.title}, in Lean")
            if FORMULAS_IN_LEAN not in claim.proofs:
                yield Paragraph(text("Lean did not confirm this in this audit."), small=True, leads=True)
            note = text("This was translated from ", ref("a file of formulas", f"formulas-{claim.id}"), ".")
            anchor = f"{FORMULAS_IN_LEAN}-{claim.id}"
            yield CodeListing([Passage("\n\n".join(sources), anchor, note, back_to=f"item-{claim.id}")])


def lean_check(claim: ClaimRecord) -> Text:
    """Add a sentence that Lean checked the claim's formulas, if it did."""
    link = ref("its formulas", f"{FORMULAS_IN_LEAN}-{claim.id}")
    return text(" Lean also checked a proof of ", link, ".") if FORMULAS_IN_LEAN in claim.proofs else ()


def lean_anchor(audit: Audit, claim: ClaimRecord) -> str:
    """Return the anchor of the claim's own statement in Lean, or else that of the whole appendix."""
    names = _theorems(audit, claim)
    return f"lean-{_main(claim, names)}" if names else LEAN


def paragraphs(exhibit: ExhibitRecord) -> list[str]:
    """Cut a listing of code at its empty lines."""
    return "\n".join(" " * line.indent + line.text for line in exhibit.lines).split("\n\n")


def _challenge(audit: Audit) -> ExhibitRecord | None:
    return next((each for each in audit.exhibits if each.claim is None and each.check == LEAN), None)


def _theorems(audit: Audit, claim: ClaimRecord) -> list[str]:
    """Return the theorems of the listing that the claim's check in Lean names."""
    said = [word for check in claim.checks if check.type == LEAN for word in re.findall(r"\w+", check.says)]
    exhibit = _challenge(audit) if said else None
    declared = {found[1] for line in exhibit.lines if (found := _THEOREM.match(line.text))} if exhibit else ()
    return [word for word in dict.fromkeys(said) if word in declared]


def _main(claim: ClaimRecord, names: list[str]) -> str:
    """An item's theorem is named after it. An addition's comes after the paper's theorems that it uses."""
    own = re.sub(r"[.-]", "_", claim.id)
    return own if own in names else names[-1]


def _passage(source: str, name: str, users: list[ClaimRecord], theorems: dict[str, list[str]]) -> Passage:
    claim = next((each for each in users if _main(each, theorems[each.id]) == name), users[0])
    others = [ref(each, f"lean-{each}") for each in theorems[claim.id] if each != name]
    note: Text = text(
        "This is ",
        "one of the statements" if others else "the statement",
        " for ",
        ref(claim.title, f"item-{claim.id}"),
        text(". See also ", joined(others)) if others else "",
        ".",
    )
    return Passage(source, f"lean-{name}", note, back_to=f"item-{claim.id}")
