"""An explanation says what the paper states about a case, what settles it, and how it is built."""

from dataclasses import dataclass
from typing import Any

from onefactor.checkers.objects.sizes import optimal_size
from onefactor.core.design import Derivation
from onefactor.core.limits import edge_count
from onefactor.derivation.routes import constructors, counting_reason, first_route, recipe_of, route
from onefactor.model.claims import Catalogue
from onefactor.model.counting import impossible
from onefactor.paper.theorem_4_11.parts import PARTS_OF_THEOREM, left_open
from onefactor.registry import catalogue


@dataclass(frozen=True)
class Explanation:
    """This says whether a case has an optimal decomposition, and how to build it. `str()` says it in words.

    `paper` is `exists`, `impossible` or `open`. `settled_by` is `paper`, `paper-lemmas`, `detachment` or
    `counting`. `derivation` is None where no decomposition exists.
    """

    n: int
    g: int
    distance: int
    paper: str
    settled_by: str
    derivation: Derivation | None

    def as_json(self) -> dict[str, Any]:
        return {**vars(self), "derivation": self.derivation and self.derivation.as_json()}

    def __str__(self) -> str:
        return "\n".join(in_full(catalogue(), self))


def in_full(claims: Catalogue, cell: Explanation) -> list[str]:
    n, g, node = cell.n, cell.g, cell.derivation
    if node is None:
        return [
            f"No OF({n},{g}) exists: {counting_reason(n, g)}.",
            f"The best possible partition has {g * (n - 1):,} optimal codes and one code of "
            f"{g * (n - 1) // 2:,} edges. `onefactor build {n} {g} --best-possible` builds it.",
        ]
    size = optimal_size(n, g, cell.distance)
    name = object_name(n, g, cell.distance)
    lines = [f"An {name} exists: {edge_count(n, g) // size:,} classes of {size:,} edges."]
    stated = parts_state(n, g) if cell.distance == 3 else {}
    wording = {"exists": "states that it exists", "excepted": "lists it as a possible exception"}
    lines += [f"Theorem 4.11({number}) {wording[state]}." for number, state in stated.items()]
    if cell.settled_by == "paper-lemmas":
        lines.append("So the paper leaves it open, but its own lemmas give it.")
    if not claims[node.by].of_paper:
        lines.append(
            f"So the paper leaves it open. {claims[node.by].title}, which is not the paper's, settles it."
        )
    lines += [f"  {number}. {step}" for number, step in enumerate(in_words(claims, node), 1)]
    others = [
        f"{claim.title} (`--by {claim.id}`)"
        for claim in constructors(claims, cell.distance)
        if not claim.of_paper and recipe_of(claim).rank != "fallback" and first_route(claims, [claim], n, g)
    ]
    if others:
        lines.append(f"Our own formulas, which are not in the paper, also build one: {', '.join(others)}.")
    return lines


def object_name(n: int, g: int, distance: int) -> str:
    if distance != 3:
        return f"optimal decomposition of K_{{{n} x {g}}} at distance {distance}"
    return f"{'OF' if n > g else 'ODAR'}({n},{g})"


def parts_state(n: int, g: int) -> dict[str, str]:
    """Return what each part of Theorem 4.11 says about this case, if it says anything."""
    return {str(part.number): state for part in PARTS_OF_THEOREM if (state := part.states(n, g))}


def paper_states(n: int, g: int) -> str:
    return "impossible" if impossible(n, g) else "open" if left_open(n, g) else "exists"


def settler(claims: Catalogue, paper: str, node: Derivation | None) -> str:
    if node is None:
        return "counting"
    return node.by if not claims[node.by].of_paper else "paper" if paper == "exists" else "paper-lemmas"


def explain_cell(claims: Catalogue, n: int, g: int, distance: int) -> Explanation:
    paper = paper_states(n, g) if distance == 3 else "exists"
    node = None if paper == "impossible" else route(claims, n, g, distance)
    return Explanation(n, g, distance, paper, settler(claims, paper, node), node)


def in_words(claims: Catalogue, node: Derivation) -> list[str]:
    """Describe the steps of a derivation, beginning with its inputs."""
    claim, n, g = claims[node.by], node.parameters["n"], node.parameters["g"]
    last = recipe_of(claim).tells.format(
        title=claim.title,
        n=n,
        made=object_name(n, g, recipe_of(claim).distance),
        needs=claim.needs.replace("$", ""),
        inputs=" and the ".join(object_name(child.parameters["n"], g, 3) for child in node.inputs),
    )
    return [*dict.fromkeys(step for child in node.inputs for step in in_words(claims, child)), last]
