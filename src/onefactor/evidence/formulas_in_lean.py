"""Lean's kernel checks a file of formulas, or derives a statement of the challenge from such files."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from hashlib import sha256
from pathlib import Path
from typing import TYPE_CHECKING, Self

from onefactor import formulas
from onefactor.core.errors import OnefactorError
from onefactor.model.claims import Catalogue, Check, Claim, Control
from onefactor.model.evidence import About, Certificate, Exhibit, Parameters
from onefactor.model.outcome import Outcome, certified

if TYPE_CHECKING:
    from onefactor.lean.confirming import Prover

PROOF = "formulas-in-lean"
_CONTROLS = {
    "wrong-file": "A wrong file of formulas is sent straight to Lean.",
    "damaged-certificate": "A number is changed in the Lean proof of a file of formulas.",
    "other-statement": "A right Lean proof stands beside the statement of another file of formulas.",
}


@dataclass(frozen=True, kw_only=True)
class FormulasInLean(Check):
    """Lean confirms one file, or else derives the theorem `derives`. Both share one run of Lean.

    For a file, the witness is its text, and the certificate holds the Lean statement printed from that text.
    """

    file: str = ""
    """The name of a file in `constructions/`, without `.of`."""
    user_text: str | None = None
    """The text of a file that is not one of those."""
    beside: Check | None = None
    """The check in which the prover proves the same file, and shows that it covers its case."""
    derives: str = ""
    """The name of a theorem in `proofs/Challenge.lean`."""
    suffix: str = "of"  # type: ignore[misc]  # the two uses have different witnesses
    about: About = "construction"
    part_of: str = PROOF
    since: int = 3

    type = PROOF
    extends = "formulas"
    label = "The construction, checked by Lean's kernel from its formulas (only with --lean)"
    trusts = (
        "Lean's kernel, and that the Lean statement of a file of formulas says what the file does. It is "
        "printed by checkers/lean/statement.py, with the definitions in Challenge.lean and Language.lean."
    )
    evidence = "proved"
    whole = True
    confirmed = "by Lean's kernel"
    option = "lean"

    @property
    def text(self) -> str:
        return formulas.shipped(self.file) if self.user_text is None else self.user_text

    @property
    def name(self) -> str:
        """Return the file's name in Lean. No text of a user's is part of it."""
        return self.file or f"file_{sha256(self.text.encode()).hexdigest()[:16]}"

    @property
    def statement(self) -> str:
        from onefactor.checkers.lean.statement import stated

        return stated(formulas.parse(self.text), self.name)

    def instances_in(self, catalogue: Catalogue, claim: Claim, bounds: object) -> list[Parameters]:
        """A user's file goes to Lean only if the prover proves it."""
        return [{}] if self.user_text is None or _proved(self.user_text) else []

    @classmethod
    def perform_together(
        cls, checks: Sequence[Self], notice: Callable[[str], None], prover: "Prover | None" = None
    ) -> list[Outcome]:
        """A proof that does not go through says nothing against its file, so that is an `error`."""
        from onefactor import lean
        from onefactor.lean import confirming

        if prover is None:
            _control_outcomes.cache_clear()
        files = {check.name: formulas.parse(check.text) for check in checks if not check.derives}
        derived = [check.derives for check in checks if check.derives]
        found = confirming.confirm(lean.find_toolchain(), files, notice, derived, prover=prover)
        outcomes = []
        for check in checks:
            if left := found.theorems[check.derives] if check.derives else found.files[check.name]:
                place = f" at line {', '.join(map(str, left.lines))}" if left.lines else ""
                said = f"Lean does not confirm the formulas{place}, which refutes nothing: {left.message}."
                outcomes.append(Outcome("error", said, {"obligation": left.name}))
            else:
                outcomes.append(check.presumed())
        return outcomes

    def presumed(self) -> Outcome:
        from onefactor.lean import sources_digest, statement_text, toolchain

        checked = {"object": PROOF, "result": "proved"}
        origin = {"sources": sources_digest(), "toolchain": toolchain.needed_version()}
        if self.derives:
            return certified(statement_text([self.derives]), {**checked, "derives": self.derives, **origin})
        return certified(self.text, {**checked, "statement": self.statement, **origin})

    def facts(self, certificate: Certificate) -> Certificate:
        """A later release may edit a shipped file. `recheck_sources` then looks at the stored one."""
        certificate = replace(certificate, checked={**certificate.checked, "sources": "", "toolchain": ""})
        if self.file:
            return replace(certificate, digest="", checked={**certificate.checked, "statement": ""})
        return certificate

    def recheck_sources(
        self, catalogue: Catalogue, claim: Claim, certificate: Certificate, witness: Path | None, replay: bool
    ) -> Outcome:
        """The statement and the proof are made again from the stored formulas. No stored Lean is run."""
        if not self.beside:
            return Outcome("passed", self.confirmed)
        stored = self
        if certificate.digest != self.presumed().digest:
            usual = replace(certificate, checked=self.beside.perform(catalogue, claim, {}).checked)
            covering = self.beside.recheck(catalogue, claim, usual, witness)
            if covering.status != "passed" or witness is None:
                return covering
            stored = replace(self, user_text=witness.read_bytes().decode())
        if certificate.checked.get("statement") != stored.statement:
            return Outcome("failed", "its Lean statement is not that of its formulas")
        if replay and stored is not self:
            try:
                (outcome,) = self.perform_together([stored], lambda line: None)
            except OnefactorError as error:
                return Outcome("error", str(error))
            if outcome.status != "passed":
                return outcome
        return Outcome("passed", self.confirmed)

    def exhibit(self, claim: Claim) -> Exhibit | None:
        if self.derives or (self.user_text is not None and not _proved(self.user_text)):
            return None
        title = claim.title if self.place == "formulas" else f"{claim.title}, {self.place}"
        return code_exhibit(title, self.statement)

    @classmethod
    def kind_exhibit(cls) -> Exhibit:
        from onefactor.checkers.lean import sources

        return code_exhibit(f"proofs/{sources.LANGUAGE}", sources.read()[sources.LANGUAGE].decode())

    @classmethod
    def controls(cls) -> Iterable[Control]:
        for name, says in _CONTROLS.items():
            yield Control(f"{PROOF}-{name}", "lean", says, partial(_control, name.replace("-", "_")), since=3)


def in_lean_too(beside: Check, file: str, user_text: str | None) -> FormulasInLean:
    says = (
        "Lean's kernel checks that the formulas give the design, for all parameters and every choice of "
        "ingredients, and that some case meets all the hypotheses."
    )
    shipped = file if user_text is None else ""
    name = f"{beside.id}-in-lean"
    return FormulasInLean(name, beside.place, says, file=shipped, user_text=user_text, beside=beside)


def derived_in_lean(theorem: str) -> FormulasInLean:
    says = f"Lean derives {theorem}, exactly as proofs/Challenge.lean states it, from the formulas."
    return FormulasInLean(
        "derived-in-lean", "statement", says, derives=theorem, suffix="lean", about="statement"
    )


def code_exhibit(title: str, text: str) -> Exhibit:
    return Exhibit(title, "code", [(len(x) - len(x.lstrip()), x.strip()) for x in text.splitlines()])


@lru_cache(maxsize=64)
def _proved(text: str) -> bool:
    return formulas.judge(formulas.parse(text)).proved


@lru_cache(maxsize=1)
def _control_outcomes() -> dict[str, Outcome]:
    """Starting Lean takes seconds, so the controls share one run, together with a right file."""
    from onefactor.lean.cheating import FILES, cheat

    checks = [FormulasInLean(PROOF, PROOF, "", file=name, user_text=text) for name, text in FILES.items()]
    return dict(zip(FILES, FormulasInLean.perform_together(checks, lambda line: None, cheat), strict=True))


def _control(name: str, _: Catalogue) -> Outcome:
    from onefactor.lean.cheating import REASONS
    from onefactor.lean.controls import rejected_for, require_accepted

    outcomes = _control_outcomes()
    require_accepted(outcomes["unaltered"].message)
    if outcomes[name].status == "passed":
        return Outcome("passed")
    rejected_for(REASONS[name], outcomes[name].message)
    return Outcome("failed")
