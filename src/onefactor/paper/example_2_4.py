"""Example 2.4 prints a graph that Strategy A gives."""

from functools import partial

from onefactor.checkers.arithmetic.terms import Value, all_of
from onefactor.evidence.built import Built
from onefactor.evidence.computation import Computation
from onefactor.evidence.lean import in_lean
from onefactor.evidence.steps.sets import named
from onefactor.model.claims import Claim, Control, Item, variant
from onefactor.model.outcome import Outcome
from onefactor.model.recipes import Generator, Recipe, cells


def hypothesis(n: Value, g: Value) -> Value:
    return all_of(n == 4, g == 4)


def same_classes(printed: str, derived: str, n: int, g: int) -> Outcome:
    one, other = named(Generator(printed)(n, g), g), named(Generator(derived)(n, g), g)
    for name in sorted(one.keys() | other.keys()):
        if one.get(name) != other.get(name):
            return Outcome("failed", f"${name}$ is not as printed.", {"n": n, "g": g})
    return Outcome("passed", cases=len(one))


def as_derived(module: str) -> Computation:
    return Computation(
        "as-derived",
        "table",
        "The table is what the generator makes from the example's ingredients, class by class.",
        method=partial(same_classes, f"{module}:generate", f"{module}:derived"),
        instances=lambda bounds: [cell for cell in cells(bounds) if hypothesis(**cell)],
        about="construction",
    )


CLAIM = Claim(
    origin=Item("Example", "2.4"),
    statement="Strategy A gives the printed AR-graph.",
    needs="$n = 4$ and $g = 4$",
    hypothesis=hypothesis,
    rests_on=("theorem-2.3",),
    proofs=(in_lean("example_2_4"),),
    main=Built(),
    recipe=Recipe(generators=(Generator("example_2_4:generate"),), makes="code"),
    checks=(as_derived("example_2_4"),),
    controls=(
        Control(
            "example-14",
            "example",
            "Example 2.4 is compared with the output of the other strategy.",
            variant(
                "example-2.4",
                "as-derived",
                {"n": 4, "g": 4},
                method=partial(same_classes, "example_2_4:generate", "example_2_6:derived"),
            ),
            since=1,
        ),
    ),
)
