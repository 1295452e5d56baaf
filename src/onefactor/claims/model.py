"""What a claim is: a hypothesis, a recipe for its objects, and checks."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from onefactor.checkers.arithmetic.terms import Formula, evaluate, variables
from onefactor.claims.checks import Built, Check, Draws, Parameters, Reading
from onefactor.claims.counting import Census
from onefactor.core.limits import Bounds


@dataclass(frozen=True)
class Ingredient:
    """Something that a proof takes freely. `name` is the generator's keyword for it."""

    name: str
    kind: Literal["factorization", "square", "orthogonal-pair", "plane"]
    order: Formula
    when: Formula = lambda: True
    first_factor: Formula | None = None
    """The pairs of G_1, where the proof fixes them."""


PARTS = Ingredient("parts", "factorization", lambda n: n)
HALF_THE_PARTS = Ingredient("parts", "factorization", lambda n: n // 2)
SYMBOLS = Ingredient("symbols", "factorization", lambda g: g)


def cells(bounds: Bounds) -> list[Parameters]:
    return [{"n": n, "g": g} for g in range(1, bounds.max_g + 1) for n in range(2, bounds.max_n + 1)]


@dataclass(frozen=True, kw_only=True)
class Recipe:
    """How a claim's objects are made."""

    generators: tuple[str, ...]
    """As `module:function` in `constructions`, one for each revision, the current one last. It takes
    the hypothesis's variables and then the inputs. With none, other results build the objects."""
    makes: Literal["decomposition", "code", "words", "squares", "array"] = "decomposition"
    distance: int = 3
    candidates: Callable[[Bounds], list[Parameters]] = cells
    """The instances are those of these that meet the hypothesis, and whose inputs the paper gives."""
    affordable: Formula = lambda: True
    """False where an instance within the bounds is still too large to check."""
    inputs: Formula = lambda: []
    """The number of parts of each OF that it takes, with the same g."""
    ingredients: tuple[Ingredient, ...] = ()
    censuses: tuple[Census, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Claim:
    id: str
    statement: str
    needs: str
    """The hypothesis in words, with n for the number of parts."""
    hypothesis: Formula
    recipe: Recipe | None = None
    rests_on: tuple[str, ...] = ()
    checks: tuple[Check, ...] = ()
    readings: tuple[Reading, ...] = ()
    cited: bool = False
    """The paper takes it from the literature."""
    of_paper: bool = True
    left_out: Callable[[Bounds], str] = lambda _: ""
    """What the checks do not reach, besides what lies beyond the bounds."""

    @property
    def title(self) -> str:
        return self.id.replace("-", " ").capitalize()

    @cached_property
    def variables(self) -> list[str]:
        return variables(self.hypothesis)

    def applies(self, parameters: Parameters) -> bool:
        return bool(evaluate(self.hypothesis, parameters))

    @cached_property
    def all_checks(self) -> dict[str, Check]:
        """By id: those that the recipe implies, then the declared ones, each with its repair.

        The first one's instances are the claim's.
        """
        checks = [*self._recipe_checks(), *self.checks]
        found: dict[str, Check] = {}
        for check in checks:
            repaired = check.known.repaired if check.known else None
            for each in (check, repaired):
                if each and found.setdefault(each.id, each) is not each:
                    raise ValueError(f"{self.id} has two checks called {each.id}")
        return found

    def _recipe_checks(self) -> list[Check]:
        if self.recipe is None:
            return []
        says = "Each instance is built, and checked against the definition."
        if self.recipe.censuses:
            says += " Each family has as many classes, of the same size, as in the symbolic count."
        checks: list[Check] = [Built("construction", "statement", says, about="construction")]
        if self.recipe.ingredients:
            says = "It also works from seeded draws of the ingredients that the proof leaves free."
            checks.append(Draws("free-choices", "free choices", says, about="construction"))
        for census in self.recipe.censuses:
            checks += census.checks()
        return checks
