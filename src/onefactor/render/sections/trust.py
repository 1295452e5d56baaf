"""This section says what was not checked, what must be trusted, and how to check the audit itself."""

from collections.abc import Iterator

from onefactor.model.results import Audit
from onefactor.render.blocks import Block, Commands, Heading, Items, Paragraph, SectionBlock
from onefactor.render.sections import answers
from onefactor.render.sections.verdict import within
from onefactor.render.text import Text, code, listed, ref, text


def trust(audit: Audit, fingerprint: str | None) -> Iterator[Block]:
    if answers.only_files(audit):
        yield SectionBlock("What must be trusted", "trust")
    else:
        yield SectionBlock("Limits, and what must be trusted", "trust")
        yield Heading("What was not checked")
        yield Items(list(_not_checked(audit)))
        yield Heading("What must be trusted")
    yield Items(list(_trusted(audit)))
    yield from _verifying(audit, fingerprint)


def _trusted(audit: Audit) -> Iterator[Text]:
    rejected, alone = sum(control.rejected for control in audit.controls), answers.only_files(audit)
    if alone:
        yield text("That the formulas and the statements above are the ones that their author means.")
    else:
        yield text("Our transcription of the paper's statements, constructions and proofs into code.")
    yield text(
        "The checkers, in onefactor's folder ",
        code("checkers/"),
        ", which share no code with the constructions. Each run tests them with negative controls, which are "
        f"inputs that are wrong on purpose: here {rejected} of {len(audit.controls)} were rejected.",
        "" if alone else text(" ", ref("An appendix", "controls"), " lists the checkers and the controls."),
    )
    yield from map(text, audit.trusted)
    yield text(
        "The wording of this report, which a language model wrote. The numbers, statuses and examples are "
        "computed.",
        ""
        if alone
        else " A finding that is marked as found by reading is model-labelled: no program confirms it.",
    )


def _not_checked(audit: Audit) -> Iterator[Text]:
    if any(claim.status == "verified" and not claim.proofs for claim in audit.claims):
        yield text(f"Whatever is not marked as proved was checked only for {within(audit)}.")
    yield text(
        "No printed proof was verified as a whole. Its steps were carried out on small cases only, ",
        "so the list of findings may be incomplete.",
    )
    yield text("The citations, the novelty of the results and the paper's language were not checked.")
    if cited := [claim.title for claim in audit.items if "cited" in claim.evidence and not claim.proofs]:
        yield text(f"Results from the literature were checked within bounds, not proved: {listed(cited)}.")
    if unchecked := [claim.title for claim in audit.claims if claim.status == "unchecked"]:
        yield text(f"These have no case within the bounds, and so were not run: {listed(unchecked)}.")
    if audit.not_selected:
        yield text(f"These were not selected: {listed(map(audit.title, audit.not_selected))}.")
    for said in dict.fromkeys(claim.left_out for claim in audit.claims if claim.left_out):
        yield text(f"{listed(claim.title for claim in audit.claims if claim.left_out == said)}: ", said)


def _verifying(audit: Audit, fingerprint: str | None) -> Iterator[Block]:
    yield Heading("How to verify and regenerate", "verifying")
    signed = text(
        "The certificates and the results, ",
        code("audit.json"),
        ", are signed. This report is computed from those results, and is not signed itself. ",
    )
    if fingerprint:
        yield Paragraph(
            text(signed, "The signer's fingerprint (the SHA-256 of the public key, in DER) is:"), leads=True
        )
        yield Commands([fingerprint])
    else:
        yield Paragraph(text(signed, "No public key came with these results, so the signer is unknown."))
    explanation = text(
        "A signature shows which key vouches for the audit, not that the mathematics is right. Below, DIR "
        "is the audit's folder, and ",
        code("signer.pub"),
        " is a public key that you trust. The first command checks every result again. The second makes "
        "new certificates and compares them with these. The third writes this report again. To get "
        "onefactor, ask the sender for a copy of its repository, and run ",
        code("pip install --prefer-binary ."),
        " there, with Python 3.11 or later. It is not on PyPI.",
    )
    yield Paragraph(explanation, leads=True)
    lean = " --lean" if answers.used_lean(audit) else ""
    yield Commands(
        [
            f"onefactor verify DIR --trust signer.pub{lean}",
            f"onefactor regenerate DIR/certificates --out NEW{lean}",
            "onefactor report DIR",
        ]
    )
    built = [cell for cell in audit.cells if cell.certificate and cell.derivation]
    if built:
        smallest = min(built, key=lambda cell: (cell.n <= cell.g, cell.n * cell.g))
        yield Paragraph(
            text("A design that is stored beside its certificate can be checked by Python alone. In DIR:"),
            leads=True,
        )
        yield Commands(
            [f"python3 certificates/check_witness.py certificates/{smallest.certificate}.dsse.json"]
        )
