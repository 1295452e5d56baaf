"""What was not checked, what must be trusted, and how to check the audit itself."""

from collections.abc import Iterator

from onefactor.model.results import Audit
from onefactor.render.blocks import Block, Commands, Heading, Items, Paragraph, Section
from onefactor.render.text import Text, code, listed, strong, text
from onefactor.render.verdict import within


def trust(audit: Audit, fingerprint: str | None) -> Iterator[Block]:
    yield Section("Limits, and what must be trusted", "trust")
    yield Heading("What was not checked")
    yield Items(list(_not_checked(audit)))
    yield Heading("What must be trusted")
    yield Items(
        [
            text("Our transcription of the paper's statements, constructions and proofs into code."),
            text(
                "The checkers, in the folder ",
                code("checkers/"),
                ". They share no code with the constructions",
                *(
                    text(", " if place else ": ", code(name.removeprefix("checkers/")))
                    for place, name in enumerate(audit.trusted_files)
                ),
                ".",
            ),
            *map(text, audit.trusted),
            text(
                "The wording of the findings and of this report, which a language model wrote. The numbers, ",
                "statuses and examples are computed. Findings marked as found by reading are model-labelled.",
            ),
        ]
    )
    yield from _controls(audit)
    yield from _verifying(audit, fingerprint)


def _not_checked(audit: Audit) -> Iterator[Text]:
    yield text(f"The constructions were certified only for {within(audit)}.")
    yield text(
        "No proof was verified as a whole. Its steps were carried out on small cases only, ",
        "so the list of findings may be incomplete.",
    )
    if cited := [claim.title for claim in audit.items if "cited" in claim.evidence]:
        yield text(f"Results from the literature were checked within bounds, not proved: {listed(cited)}.")
    if unchecked := [claim.title for claim in audit.claims if claim.status == "unchecked"]:
        yield text(f"With no case within the bounds: {listed(unchecked)}.")
    if audit.not_selected:
        yield text(f"Not selected: {listed(map(audit.title, audit.not_selected))}.")
    for claim in audit.claims:
        if claim.left_out:
            yield text(f"{claim.title}: ", claim.left_out)


def _controls(audit: Audit) -> Iterator[Block]:
    rejected = sum(control.rejected for control in audit.controls)
    yield Heading("Negative controls")
    yield Paragraph(
        text(
            "To test the checkers, each audit also gives them objects and claims that are wrong on purpose. "
            f"Here {rejected} of {len(audit.controls)} were rejected.",
        ),
        leads=True,
    )
    shown = [
        text(control.says) if control.rejected else text(strong("Not rejected:"), " ", control.says)
        for control in sorted(audit.controls, key=lambda control: control.rejected)
    ]
    yield Items(shown, small=True, columns=2)


def _verifying(audit: Audit, fingerprint: str | None) -> Iterator[Block]:
    yield Heading("How to verify and regenerate")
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
        " is a public key that you trust. The first command verifies the certificates, the second makes "
        "them all again and compares, and the third renders this report again.",
    )
    yield Paragraph(explanation, leads=True)
    yield Commands(
        [
            "onefactor verify DIR --trust signer.pub",
            "onefactor regenerate DIR/certificates --out NEW",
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
