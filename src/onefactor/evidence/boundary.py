"""This check shows that a condition is needed: just outside it, the checker rejects the construction."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from onefactor.core.limits import Bounds
from onefactor.derivation.building import generate, subject_of
from onefactor.derivation.routes import derived
from onefactor.model.claims import Catalogue, Check, Claim, Control, variant
from onefactor.model.evidence import Parameters
from onefactor.model.outcome import Outcome, judged
from onefactor.model.recipes import Generator


@dataclass(frozen=True, kw_only=True)
class Boundary(Check):
    outside: tuple[Parameters, ...]
    generator: Generator | None = None
    """The generator to run, which by default is the recipe's."""

    type = "boundary"
    fails_as = "remark"
    about_hypothesis = True

    def instances_in(self, catalogue: Catalogue, claim: Claim, bounds: Bounds) -> list[Parameters]:
        return list(self.outside)

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        """Pass if the checker rejects the output, and then return the checker's witness."""
        from onefactor.checkers.objects.subjects import discard
        from onefactor.derivation.examining import require_sound_inputs

        node = derived(catalogue, claim, parameters)
        made = generate(catalogue, node, using=self.generator)
        if fault := subject_of(catalogue, node).judge(made, discard).fault:
            require_sound_inputs(catalogue, node)
            return replace(judged(parameters, fault), status="passed")
        return Outcome("failed", "The checker accepts what the formulas give there.", parameters)

    @classmethod
    def controls(cls) -> Iterable[Control]:
        says = "A case within the hypothesis of Proposition 4.7 is claimed to fail."
        run = variant("proposition-4.7", "below-2g-1", {"n": 7, "g": 4})
        yield Control("tightness-24", "tightness", says, run, since=1)
