"""This module records, for each case, what the paper states and what this audit has checked."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from onefactor.derivation.building import design
from onefactor.derivation.routes import fallback, first_route, paper_route
from onefactor.explanation import explain_cell, in_full, in_words, paper_states, parts_state, settler
from onefactor.paper import lemma_2_1
from onefactor.sweep.plan import Plan, PlannedTask, Task

Passed = Mapping[Task, bool]


def _decompositions(plan: Plan) -> dict[tuple[int, int], list[PlannedTask]]:
    """Return the entries that build a partition at distance 3, by cell."""
    found = defaultdict(list)
    for entry in plan.certified.values():
        recipe = entry.claim.recipe if entry.check is entry.claim.main else None
        if recipe and recipe.makes == "decomposition" and recipe.distance == 3:
            found[entry.task.parameters["n"], entry.task.parameters["g"]].append(entry)
    return found


def cells(plan: Plan, passed: Passed) -> list[dict[str, Any]]:
    by_cell, bounds = _decompositions(plan), plan.settings.bounds
    counting = [entry for entry in plan.entries if entry.check is lemma_2_1.NON_DIVISIBILITY]
    return [
        _cell(plan, n, g, by_cell[n, g], counting, passed)
        for g in range(2, bounds.max_g + 1)
        for n in range(2, bounds.max_n + 1)
    ]


def _cell(
    plan: Plan, n: int, g: int, built: list[PlannedTask], counting: list[PlannedTask], passed: Passed
) -> dict[str, Any]:
    claims, paper = plan.catalogue, paper_states(n, g)
    detached = [entry for entry in built if entry.claim is fallback(claims) and passed[entry.task]]
    # No addition stands in for a construction of the paper, and no construction for the one that `build`
    # follows, if that was run.
    if paper == "impossible":
        node, backing = None, counting
    elif (node := paper_route(claims, n, g)) or paper == "exists":
        backing = sorted(
            (each for each in built if each.claim.of_paper), key=lambda each: each.derivation != node
        )
    else:
        node, backing = first_route(claims, [fallback(claims)], n, g), detached
    verified = bool(backing) and passed[backing[0].task]
    if verified:
        node = backing[0].derivation
    if paper == "impossible":
        route = in_full(claims, explain_cell(claims, n, g, 3))[:1]
    else:
        route = in_words(claims, node) if node else ["No result, as we transcribed it, gives this case."]
    return {
        "n": n,
        "g": g,
        "paper": paper,
        "parts": parts_state(n, g),
        "settled_by": settler(claims, paper, node) if verified else None,
        "verified": verified,
        "derivation": node and node.as_json(),
        "route": route,
        "certificate": backing[0].name if verified else None,
        "detachment_certificate": detached[0].name if detached else None,
    }


def sample(plan: Plan, passed: Passed) -> dict[str, Any] | None:
    """Return a checked design that is small enough to draw: an OF(5,2) if there is one."""
    by_cell = _decompositions(plan)
    small = [(n, g) for n, g in by_cell if n * g <= 48]
    for n, g in sorted(small, key=lambda cell: (cell != (5, 2), cell[0] * cell[1], cell)):
        for entry in by_cell[n, g]:
            node = entry.derivation
            if passed[entry.task] and node and not (made := design(plan.catalogue, node)).best_possible:
                classes = [[[*u, *v] for u, v in edges] for edges in made.classes()]
                return {"n": n, "g": g, "by": node.by, "names": list(made.names()), "classes": classes}
    return None
