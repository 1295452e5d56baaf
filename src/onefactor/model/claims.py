"""What a claim is: an origin, a hypothesis, a recipe for its objects, and checks."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from importlib import import_module
from typing import Any, Literal

from onefactor.checkers.arithmetic.terms import Formula, evaluate
from onefactor.core.errors import BadInput
from onefactor.core.limits import Bounds, edge_count
from onefactor.model.checks import Check, Control, Parameters, Reading
from onefactor.model.counting import Census


@dataclass(frozen=True)
class Item:
    """A numbered item of the paper."""

    word: str
    number: str
    cited: bool = False
    """The paper takes it from the literature."""


@dataclass(frozen=True)
class Addition:
    """A result that is not the paper's. It never counts for or against the paper."""

    id: str
    title: str
    since: int
    """The first plan that has it."""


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


@dataclass(frozen=True)
class Generator:
    """It takes the claim's parameters, then its inputs, and the ingredients by keyword."""

    source: str | Callable[..., Any]
    """A function, or `module:function` in `constructions`, which is imported on first use."""
    since: int = 1
    """The first plan that uses it."""

    def __call__(self, *arguments: Any, **ingredients: Any) -> Any:
        if callable(self.source):
            return self.source(*arguments, **ingredients)
        module, _, name = self.source.partition(":")
        return getattr(import_module(f"onefactor.constructions.{module}"), name)(*arguments, **ingredients)


@dataclass(frozen=True, kw_only=True)
class Recipe:
    """How a claim's objects are made."""

    generators: tuple[Generator, ...]
    """One for each revision, the current one last. With none, other results build the objects."""
    makes: Literal["decomposition", "code", "words", "squares", "array"] = "decomposition"
    distance: int = 3
    short: Formula = lambda: False
    """Where it makes the best possible partition, with one short class, as no decomposition exists."""
    candidates: Callable[[Bounds], list[Parameters]] = cells
    """The instances are those of these that meet the hypothesis, and whose inputs can be had."""
    affordable: Formula = lambda: True
    """False where an instance within the bounds is still too large to check."""
    ways: Callable[[int, int], Iterable[Parameters]] = lambda n, g: [{"n": n, "g": g}]
    """The parameters with which it might give a cell."""
    inputs: Formula = lambda: []
    """The number of parts of each OF that it takes, with the same g."""
    rank: Literal["direct", "table", "recursive", "fallback"] = "direct"
    """`build` prefers the paper's results in this order, and then takes the addition that is the fallback."""
    tells: str = "{title} gives an {made} directly; it needs {needs}."
    """Its step in an explanation. It may also use `{n}` and `{inputs}`."""
    ingredients: tuple[Ingredient, ...] = ()
    censuses: tuple[Census, ...] = ()
    seconds_an_edge: float = 2e-8
    memory: Callable[[int, int], int] = lambda n, g: edge_count(n, g) // 8
    most_edges: int | None = None
    """A limit of its own, which its memory sets."""


@dataclass(frozen=True)
class Premise:
    """What a proof of the whole claim takes from another: its proof of that name, or just one check."""

    proof: str
    claim: str
    check: str | None = None


@dataclass(frozen=True, kw_only=True)
class Claim:
    origin: Item | Addition
    statement: str
    needs: str
    """The hypothesis in words, with n for the number of parts."""
    parameters: tuple[str, ...] = ("n", "g")
    hypothesis: Formula
    parts: Formula | None = None
    """The number of parts, for a check whose variables do not include it."""
    main: Check
    """The check whose instances are the claim's."""
    recipe: Recipe | None = None
    rests_on: tuple[str, ...] = ()
    checks: tuple[Check, ...] = ()
    proofs: tuple[Check, ...] = ()
    """The checks that prove the whole claim, for all parameters."""
    premises: tuple[Premise, ...] = ()
    readings: tuple[Reading, ...] = ()
    controls: tuple[Control, ...] = ()
    """Those of the computations that this claim brings. Every audit runs them."""
    left_out: Callable[[Bounds], str] = lambda _: ""
    """What the checks do not reach, besides what lies beyond the bounds."""
    admits: Callable[[Check], bool] = field(default=lambda _: True, repr=False)

    @cached_property
    def id(self) -> str:
        origin = self.origin
        return f"{origin.word.lower()}-{origin.number}" if isinstance(origin, Item) else origin.id

    @property
    def title(self) -> str:
        origin = self.origin
        return f"{origin.word} {origin.number}" if isinstance(origin, Item) else origin.title

    @property
    def number(self) -> str:
        return self.origin.number if isinstance(self.origin, Item) else ""

    @property
    def of_paper(self) -> bool:
        return isinstance(self.origin, Item)

    @property
    def cited(self) -> bool:
        return isinstance(self.origin, Item) and self.origin.cited

    @property
    def since(self) -> int:
        return 1 if isinstance(self.origin, Item) else self.origin.since

    def applies(self, parameters: Parameters) -> bool:
        return bool(evaluate(self.hypothesis, parameters))

    @cached_property
    def all_checks(self) -> dict[str, Check]:
        """By id: the main one and then the others, each followed by those that come with it."""
        found: dict[str, Check] = {}
        for check in (self.main, *self.checks, *self.proofs):
            for each in filter(self.admits, (check, *check.companions(self))):
                if found.setdefault(each.id, each) is not each:
                    raise ValueError(f"{self.id} has two checks called {each.id}")
        return found

    def under(self, plan: int, options: frozenset[str] | None) -> "Claim":
        """As it was in that plan, without the kinds of evidence whose flag is not among the options."""
        recipe = self.recipe and replace(
            self.recipe, generators=tuple(each for each in self.recipe.generators if each.since <= plan)
        )
        return replace(
            self,
            recipe=recipe,
            readings=tuple(each for each in self.readings if each.since <= plan < (each.until or plan + 1)),
            admits=lambda check: check.since <= plan and (options is None or check.option in {"", *options}),
        )


class Catalogue(Mapping[str, Claim]):
    """The claims that one audit or one command can draw on, by id and in the paper's order."""

    def __init__(self, claims: Iterable[Claim]) -> None:
        self._claims = {claim.id: claim for claim in claims}

    def __getitem__(self, name: str) -> Claim:
        return self._claims[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._claims)

    def __len__(self) -> int:
        return len(self._claims)

    # Routes are cached for each catalogue.
    __eq__, __hash__ = object.__eq__, object.__hash__

    @cached_property
    def kinds(self) -> list[type[Check]]:
        """The kinds of evidence that its claims use."""
        return list(
            dict.fromkeys(type(check) for claim in self.values() for check in claim.all_checks.values())
        )

    def find(self, name: str) -> Claim:
        """By its id, its title or its bare number."""
        wanted = "-".join(str(name).lower().replace("_", " ").split())
        for claim in self.values():
            if wanted in (claim.id, claim.number or claim.id):
                return claim
        raise BadInput(f"there is no claim {name!r}; `onefactor claims` lists them")
