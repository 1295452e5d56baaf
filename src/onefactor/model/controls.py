"""These functions make negative controls from real checks, so that a control takes a real claim's path."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from onefactor.checkers.objects.verdict import Undecided
from onefactor.model.claims import Catalogue
from onefactor.model.evidence import Parameters
from onefactor.model.outcome import Outcome
from onefactor.model.recipes import Generator


def for_the_rule(rule: str, *runs: Callable[[Catalogue], Outcome]) -> Callable[[Catalogue], Outcome]:
    """Make a control that counts as rejected only if every run fails, and for breaking this rule."""

    def run(catalogue: Catalogue) -> Outcome:
        outcomes = [each(catalogue) for each in runs]
        rejected = all(each.status == "failed" and each.witness.get("rule") == rule for each in outcomes)
        return Outcome("failed" if rejected else "passed")

    return run


def miswired(
    claim: str, check: str, parameters: Parameters, generator: Callable[..., Any], **recipe: Any
) -> Callable[[Catalogue], Outcome]:
    """Make a control from a real check, with a faulty generator. Its first argument is the real one."""

    def run(catalogue: Catalogue) -> Outcome:
        real = catalogue[claim]
        if real.recipe is None:
            raise Undecided(f"{real.title} has no generator")
        generators = tuple(Generator(partial(generator, each)) for each in real.recipe.generators)
        faulty = replace(real, recipe=replace(real.recipe, generators=generators, **recipe))
        claims = Catalogue({**catalogue, claim: faulty}.values())
        return real.all_checks[check].perform(claims, faulty, parameters)

    return run
