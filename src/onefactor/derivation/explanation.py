"""What the paper states about a cell, what settles it, and the route in words."""

from dataclasses import dataclass
from typing import Any

from onefactor.checkers.objects.sizes import optimal_size
from onefactor.claims.lemma_2_1 import impossible
from onefactor.claims.main_theorem import PARTS_OF_THEOREM, left_open
from onefactor.claims.registry import CLAIMS
from onefactor.core.design import Derivation
from onefactor.core.limits import edge_count
from onefactor.derivation.routes import counting_reason, route


@dataclass(frozen=True)
class Explanation:
    """`paper` is `exists`, `impossible` or `open`. `settled_by` is `paper`, `paper-lemmas`, `detachment`
    or `counting`. `derivation` is None where no decomposition exists. `str()` gives it all in words."""

    n: int
    g: int
    distance: int
    paper: str
    settled_by: str
    derivation: Derivation | None

    def as_json(self) -> dict[str, Any]:
        return {**vars(self), "derivation": self.derivation and self.derivation.as_json()}

    def __str__(self) -> str:
        n, g = self.n, self.g
        if self.derivation is None:
            return (
                f"No OF({n},{g}) exists: {counting_reason(n, g)}.\n"
                f"The best possible is {g * (n - 1):,} optimal codes and one code of {g * (n - 1) // 2:,} "
                "edges; "
                f"`onefactor build {n} {g} --best-possible` gives it, by detachment."
            )
        size = optimal_size(n, g, self.distance)
        lines = [
            f"An {object_name(n, g, self.distance)} exists: {edge_count(n, g) // size:,} classes of "
            f"{size:,} edges."
        ]
        stated = parts_state(n, g) if self.distance == 3 else {}
        wording = {"exists": "states that it exists", "excepted": "lists it as a possible exception"}
        lines += [f"Theorem 4.11({number}) {wording[state]}." for number, state in stated.items()]
        if self.settled_by == "paper-lemmas":
            lines.append("So the paper leaves it open, but its own lemmas reach it.")
        if self.settled_by == "detachment":
            lines.append("So the paper leaves it open. Detachment, which is not the paper's, settles it.")
        lines += [f"  {number}. {step}" for number, step in enumerate(in_words(self.derivation), 1)]
        return "\n".join(lines)


def object_name(n: int, g: int, distance: int) -> str:
    if distance != 3:
        return f"optimal decomposition of K_{{{n} x {g}}} at distance {distance}"
    return f"{'OF' if n > g else 'ODAR'}({n},{g})"


def parts_state(n: int, g: int) -> dict[str, str]:
    """What each part of Theorem 4.11 that speaks of this cell says of it."""
    return {str(part.number): state for part in PARTS_OF_THEOREM if (state := part.states(n, g))}


def paper_states(n: int, g: int) -> str:
    return "impossible" if impossible(n, g) else "open" if left_open(n, g) else "exists"


def settler(paper: str, derivation: Derivation) -> str:
    if not CLAIMS[derivation.by].of_paper:
        return "detachment"
    return "paper" if paper == "exists" else "paper-lemmas"


def explain_cell(n: int, g: int, distance: int) -> Explanation:
    paper = paper_states(n, g) if distance == 3 else "exists"
    if paper == "impossible":
        return Explanation(n, g, distance, paper, "counting", None)
    derivation = route(n, g, distance)
    return Explanation(n, g, distance, paper, settler(paper, derivation), derivation)


def in_words(node: Derivation) -> list[str]:
    """The steps of a derivation, inputs first."""
    claim = CLAIMS[node.by]
    n, g = node.parameters["n"], node.parameters["g"]
    made = object_name(n, g, claim.recipe.distance if claim.recipe else 3)
    if node.inputs:
        given = " and the ".join(object_name(child.parameters["n"], g, 3) for child in node.inputs)
        last = (
            f"{claim.title} {'doubles' if len(node.inputs) == 1 else 'multiplies'} the {given} to an {made}."
        )
    elif claim.of_paper:
        last = f"{claim.title} gives an {made} directly; it needs {claim.needs.replace('$', '')}."
    else:
        last = f"Detachment lifts a list of graphs on the {n} parts to an {made}, by edge colouring."
    return [*dict.fromkeys(step for child in node.inputs for step in in_words(child)), last]
