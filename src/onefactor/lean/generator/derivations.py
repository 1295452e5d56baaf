"""This module derives statements of `Challenge.lean` from the constructions, as the paper does."""

import re
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.polynomials import Polynomial, polynomial
from onefactor.checkers.lean.sources import CHALLENGE, read
from onefactor.checkers.lean.statement import namespace

from .existence import Existence
from .logic import denominator, expanded, substituted
from .modules import imports, root_module
from .results import GeneratedProof, LeanStep, NoLeanProof

_N, _G, _Q, _U, _V = map(polynomial, "ngquv")


class _Recipe(NamedTuple):
    stems: tuple[str, ...]
    """The shipped files that together cover the statement."""
    graph: tuple[Polynomial, ...] = (_N, _G)
    """The number of parts and their size, in the statement's variables, and then the sides of a grid."""
    start: str = "intros"
    """The tactics that bring the goal to the existence of one design."""
    assumed: str = "simpa only [Int.toNat_natCast]"
    """The tactic that gives an ingredient whose existence a file assumes."""


_EXISTENCE = """\
refine fun hn hg => ⟨fun h => h.lt_and_two_dvd hn (by omega), fun h => ?_⟩
  have less := h.1
  have even := two_dvd_mul.1 h.2
  clear h hn
  induction n using Nat.strongRecOn with | ind n smaller =>
  by_cases first : n = 4 ∧ g = 2
  · exact first.1 ▸ first.2 ▸ ⟨_, example_2_2⟩
  have doubled : g = 2 → (g : Int) * (n / 2) = 2 * (n / 2) := by rintro rfl; rfl"""
_RECIPES = {
    "theorem_1_3": _Recipe(("theorem_1_3",)),
    "theorem_1_4": _Recipe(("theorem_1_4_even", "theorem_1_4_odd")),
    "theorem_3_1": _Recipe(("theorem_3_1_even_size", "theorem_3_1_odd_size")),
    "theorem_3_2": _Recipe(("theorem_3_2_even_size", "theorem_3_2_odd_size")),
    "lemma_4_1": _Recipe(("lemma_4_1",), (_G + 1, _G)),
    "lemma_4_4": _Recipe(("lemma_4_4",), (_Q + 1, _Q), "intro power _\n  have := power.two_le"),
    "lemma_4_5": _Recipe(
        ("lemma_4_5_case_1", "lemma_4_5_case_2"), (_N * 2, _G), "intros\n  have := Int.mul_comm n g"
    ),
    "lemma_4_6": _Recipe(
        ("lemma_4_6",),
        (_U * _V, _G, _U, _V),
        "intros\n  have := Int.mul_comm u g\n  have := Int.mul_comm v g\n  have := Int.mul_comm u v",
    ),
    "proposition_4_7": _Recipe(("proposition_4_7",)),
    "proposition_4_8": _Recipe(("proposition_4_8",), (_N * 2, _G)),
    "proposition_4_9": _Recipe(("proposition_4_9",), (_N * 2, _G)),
    "proposition_4_10": _Recipe(("proposition_4_10",), (_N * 2, _G)),
    # For g = 2 and even n, doubling leads down to an odd n or to the OF(4, 2) of Example 2.2.
    "existence": _Recipe(
        (
            "odd_parts",
            "even_parts_odd_size",
            "even_parts_size_0_mod_4",
            "even_parts_size_2_mod_4",
            "simple_doubling",
        ),
        start=_EXISTENCE,
        assumed="rw [Int.toNat_natCast]; exact smaller _ (by omega) (by omega) (by omega)",
    ),
}
DERIVABLE = {theorem: recipe.stems for theorem, recipe in _RECIPES.items()}
"""The theorems of the challenge that follow from shipped files, with the stems of those files."""


def _solve(equations: Sequence[Polynomial], unknowns: Sequence[str]) -> dict[str, Polynomial]:
    """Solve for one unknown after another, each from an equation that is linear in it and has no other."""
    found: dict[str, Polynomial] = {}
    for equation in [*equations] * len(unknowns):
        for x, value in found.items():
            equation = equation.at(x, value)
        if len(left := equation.variables & {*unknowns}) == 1:
            (x,) = left
            if [m for m in equation.terms if x in m] == [(x,)]:
                factor = Polynomial([((), -1 / Fraction(equation.terms[x,]))])
                found[x] = equation.at(x, polynomial(0)) * factor
    return found


def _integer(value: Polynomial) -> str:
    """Write a value in the statement's natural numbers as a Lean integer, rounded down."""
    below = denominator(value)
    text = re.sub(r"[a-z]", r"(\g<0> : Int)", expanded(value * below).lean)
    return f"({text} : Int)" if below == 1 else f"({text} / {below} : Int)"


def _case(recipe: _Recipe, name: str, file: t.File) -> str:
    """Return the tactics that close the goal wherever this file applies."""
    reader, claim = Existence(file), file.claim
    graph = reader.terms([claim.parts, claim.size, *(claim.sides or ())], {}, reader.top)
    unknowns = [x.lean for x in reader.parameters]
    fixed = reader.adviser.equations(reader.formulas(reader.top), unknowns)
    equations = [x.value - y for x, y in zip(graph, recipe.graph, strict=False)]
    equations = [x for x in equations if not x.variables & reader.values.keys()]
    found = _solve([*equations, *(value - x for x, value in fixed.items())], unknowns)
    if len(found) < len(unknowns):
        raise NoLeanProof(
            "the graph does not determine the parameters", LeanStep("derivation", (claim.line,))
        )
    values = {x: _integer(found[x]) for x in unknowns}
    n, g = (_integer(x) for x in recipe.graph[:2])
    applies = reader.unfolded(f"({reader.hypothesis}) ∧ {graph[0]} = {n} ∧ {graph[1]} = {g}")
    assumed = "".join(f" (by {recipe.assumed})" for _ in reader.assumed)
    tables = "_, " * len(file.tables)
    design = f"{namespace(name)}.holds {'_ ' * (len(unknowns) + len(file.tables))}hypotheses"
    design = f"isDecomposition_of_isODAR ({design})" if claim.kind == "ODAR" else design
    goal = "OF" if claim.kind == "OF" else f"(fun n g => ∃ P, IsDecomposition n g {claim.distance} P)"
    return (
        f"  by_cases applies : {substituted(applies, values)}\n"
        f"  · obtain {f'⟨{tables}hypotheses⟩' if tables else 'hypotheses'} := "
        f"{namespace(name)}.ingredients {' '.join(values.values())} applies.1{assumed}\n"
        f"    exact transport {goal} ⟨_, {design}⟩ (by omega)\n"
    )


def derive(theorem: str, files: Mapping[str, t.File]) -> GeneratedProof:
    """Write the proof of `OneFactor.Derived.<theorem>`, for a key of `DERIVABLE`.

    The files are those that `DERIVABLE` lists, under the names with which their proofs are generated.
    """
    recipe, challenge = _RECIPES[theorem], read()[f"{CHALLENGE}.lean"].decode()
    statement = challenge.partition(f"\ntheorem {theorem} ")[2].partition(":= sorry")[0]
    cases = "".join(_case(recipe, name, file) for name, file in files.items())
    needed = [
        *map(root_module, files),
        *(["OneFactor.Paper.Section2"] if "example_2_2" in recipe.start else []),
    ]
    text = (
        f"{imports(['Designs'], needed)}namespace OneFactor\n\nopen Formulas\n\n"
        f"{LeanStep('derivation').mark}\n"
        f"theorem Derived.{theorem} {statement}:= by\n  {recipe.start}\n{cases}  omega\n\nend OneFactor\n"
    )
    root = f"OneFactor.Generated.Derived.{theorem}"
    return GeneratedProof(root, {root: text})
