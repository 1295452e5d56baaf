"""Each instance of a claim's recipe is built, checked, counted family by family, and certified."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import comb
from pathlib import Path
from typing import BinaryIO

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.checkers.objects.verdict import Undecided
from onefactor.core.design import Derivation
from onefactor.core.limits import Bounds
from onefactor.core.strict_json import canonical
from onefactor.derivation.building import generate, subject_of
from onefactor.derivation.routes import derive, instances, recipe_of, why_not, why_not_from_paper
from onefactor.evidence.census import counting_checks
from onefactor.evidence.draws import Draws
from onefactor.formulas import Faulty
from onefactor.model.claims import Catalogue, Check, Claim, Control
from onefactor.model.evidence import About, Certificate, Cost, Parameters
from onefactor.model.outcome import Outcome, judged

SMALL_WITNESS = 20_000
"""A worker sends back no witness larger than this; the coordinator builds larger ones again."""


@dataclass(frozen=True, kw_only=True)
class Built(Check):
    id: str = "construction"
    place: str = "statement"
    says: str = "Each instance is built, and checked against the definition."
    about: About = "construction"

    type = "built"
    suffix = "txt"
    confirmed = "by rebuilding"
    trusts = "Python and its libraries NumPy and Numba, which run the checkers."

    def companions(self, claim: Claim) -> Iterable[Check]:
        recipe = recipe_of(claim)
        if recipe.ingredients:
            yield Draws()
        for census in recipe.censuses:
            yield from counting_checks(census)

    def instances_in(self, catalogue: Catalogue, claim: Claim, bounds: Bounds) -> list[Parameters]:
        return instances(catalogue, claim, bounds)

    def derivation(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Derivation | None:
        return derive(catalogue, claim, parameters)

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        from onefactor.derivation.examining import examine

        if (node := derive(catalogue, claim, parameters)) is None:
            return Outcome("failed", "None of the paper's results gives it.", parameters)
        try:
            return examine(catalogue, node, generate(catalogue, node), SMALL_WITNESS if self.suffix else -1)
        except Faulty as fault:
            return Outcome("failed", f"The formulas have no value there: {fault}.", parameters)

    def cost(self, catalogue: Catalogue, node: Derivation | None) -> Cost:
        if node is None:
            return Cost()
        subject, recipe = subject_of(catalogue, node), recipe_of(catalogue[node.by])
        checked = subject.checked
        edges = checked.get("edges", 0)
        work = subject.size * comb(checked.get("columns", 0), checked.get("strength", 0))
        memory = edges and recipe.memory(checked["n"], checked["g"]) + 60 * edges // checked["classes"]
        return Cost(0.001 + work * recipe.seconds_an_edge, edges, subject.size, memory)

    def certificate_name(self, parameters: Parameters) -> str:
        return "-".join(f"{name}{value}" for name, value in parameters.items())

    def write_witness(self, catalogue: Catalogue, node: Derivation, stream: BinaryIO) -> None:
        subject_of(catalogue, node).judge(generate(catalogue, node), stream.write)

    def recheck(
        self, catalogue: Catalogue, claim: Claim, certificate: Certificate, witness: Path | None
    ) -> Outcome:
        from onefactor.checkers.objects.subjects import discard
        from onefactor.checkers.objects.text import NotTheTextForm
        from onefactor.derivation.examining import examine

        if (node := certificate.derivation) is None:
            return Outcome("failed", "it has no derivation")
        if cause := _misstated(catalogue, claim, certificate, node):
            return Outcome("failed", cause)
        if witness is None:
            outcome = examine(catalogue, node, generate(catalogue, node))
            if outcome.status == "passed" and outcome.digest != certificate.digest:
                return Outcome("failed", "rebuilding gives a witness with another digest")
            return Outcome("passed", self.confirmed) if outcome.status == "passed" else outcome
        subject = subject_of(catalogue, node)
        try:
            with witness.open("rb") as stream:
                fault = subject.judge(subject.read(stream), discard).fault
        except NotTheTextForm as error:
            return Outcome("failed", f"The witness is not of this instance: {error}.")
        return judged(node.parameters, fault) if fault else Outcome("passed", "from the stored witness")

    @classmethod
    def controls(cls) -> Iterable[Control]:
        from onefactor.evidence.built import controls, rules

        return (*controls.CONTROLS, *rules.controls(Built()))


@dataclass(frozen=True, kw_only=True)
class Ran(Built):
    """This check runs formulas. It earns no certificate, because an edit may change what they build."""

    type = "ran"
    suffix = ""


COUNTED = Built(
    says=f"{Built.says} Each family has as many classes, of the same size, as in the symbolic count."
)
"""The main check for a recipe that has censuses."""


def _misstated(catalogue: Catalogue, claim: Claim, certificate: Certificate, node: Derivation) -> str | None:
    """Say why the certificate's own fields do not fit together, without building anything."""
    parameters, recipe = certificate.parameters, recipe_of(claim)
    if set(parameters) != set(claim.parameters) or not claim.applies(parameters):
        return f"the hypothesis of {claim.title} does not hold for {parameters}"
    if not evaluate(recipe.affordable, parameters):
        raise Undecided("its instance is larger than any that an audit checks")
    if recipe.generators:
        same = (node.by, node.parameters) == (claim.id, parameters)
        reason = why_not(catalogue, node) if same else "it is for another instance"
    else:
        same = parameters.items() <= node.parameters.items()
        reason = why_not_from_paper(catalogue, node) if same else "it is for another cell"
    if reason:
        return f"the derivation does not apply: {reason}"
    if canonical(certificate.checked) != canonical(subject_of(catalogue, node).checked):
        return "what it says was checked is not what its claim asserts"
    return None
