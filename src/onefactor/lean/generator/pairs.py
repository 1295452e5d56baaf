"""This module shows that two lines of edges repeat no edge, and keep the distance within a class."""

from collections.abc import Sequence

from .context import Premises, by
from .ingredients import near_cases, same_cases
from .logic import FALSE, TRUE, LeanFact, LeanFormula, all_of, equal, second, term
from .results import LeanStep
from .walk import EdgeLine, Walker


def _key(steps: Sequence[str]) -> str:
    return "".join(f"(Key.{step} " for step in steps) + "Key.here" + ")" * len(steps)


def _same_key(steps: Sequence[str]) -> LeanFormula:
    """Say that a key is the same in both copies, in the shape to which `Key.Same` unfolds."""
    indices = [term(step.removeprefix("index ")) for step in steps if step.startswith("index ")]
    return all_of(*(equal(x, x.second) for x in indices), TRUE)


def _names(line: EdgeLine) -> str:
    return " ".join([*line.scope.variables, *(name for name, _ in line.scope.hypotheses)])


def line_definition(line: EdgeLine) -> str:
    """Write the line as a Lean `Line`: its variables and facts, with their definitions forgotten."""
    where, edge, scope = line
    bound = f"∀ {' '.join(scope.variables)} : Int, " if scope.variables else ""
    facts = "".join(f"\n  ({kind}) →" for _, kind in scope.hypotheses)
    item = f"⟨{_key(where.owner)}, {_key(where.key)}, ⟨{', '.join(map(str, edge))}⟩⟩"
    return f"fun Q => {bound}{facts}\n  Q {item}"


def compatible(walker: Walker, one: EdgeLine, other: EdgeLine) -> str:
    """Return the proof that two lines, which may be the same one, are `Compatible`."""
    edge, distance = [x.second for x in other.edge], walker.file.claim.distance
    premises = Premises(walker.top, one.scope, other.scope.second)
    lines = tuple(sorted({one.where.line, other.where.line}))

    def cases(
        obligation: str, lemma: str, clashes: list[LeanFormula], goal: LeanFormula, *more: LeanFact
    ) -> str:
        step, proofs = LeanStep(obligation, lines), []
        for clash in clashes:
            facts = *more, LeanFact("clash", clash)
            tactic = walker.tactic(goal, premises, *facts) or walker.last_resort(step, goal, premises, *facts)
            proofs.append(f" (fun clash => {by(step, tactic)})")
        return f"({lemma} (G := {goal}){''.join(proofs)})"

    names = f"{_names(one)} {second(_names(other))}".strip()
    start, repeats = f"fun {names} => " if names else "", same_cases(one.edge, edge)
    if one.where.family is not other.where.family:
        return f"{start}Good.strangers {cases('repeated', 'same_cases', repeats, FALSE)} id"
    same_class = _same_key(one.where.owner)
    same_place = _same_key(one.where.key) if one is other else FALSE
    repeated = cases("repeated", "same_cases", repeats, same_class if one is other else FALSE)
    clashes = near_cases(distance, one.edge, edge)
    near = cases("distance", f"near{distance}_cases", clashes, same_place, LeanFact("owner", same_class))
    both = f"{repeated} (fun (owner : {same_class}) => {near})"
    if one is other:
        return f"{start}Good.twins ({same_class}) ({same_place}) {both} rfl rfl"
    return f"{start}Good.siblings {both}"
