"""The map of cells: what the paper states of each and, apart from that, what this audit has behind it."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from onefactor.claims.registry import CLAIMS
from onefactor.core.limits import Bounds
from onefactor.derivation.explanation import explain_cell, in_words, parts_state, settler
from onefactor.sweep.plan import Task

_NON_DIVISIBILITY = Task("lemma-2.1", "non-divisibility")


def decompositions(tasks: Mapping[Task, bool]) -> dict[tuple[int, int], list[Task]]:
    """The tasks that build a partition at distance 3, by cell."""
    found = defaultdict(list)
    for task in tasks:
        recipe = CLAIMS[task.claim].recipe if task.derivation else None
        if recipe and recipe.makes == "decomposition" and recipe.distance == 3:
            found[task.parameters["n"], task.parameters["g"]].append(task)
    return found


def cells(bounds: Bounds, passed: Mapping[Task, bool]) -> list[dict[str, Any]]:
    """`passed` says of each task of the audit whether it did."""
    by_cell = decompositions(passed)
    return [
        _cell(n, g, by_cell.get((n, g), []), passed)
        for g in range(2, bounds.max_g + 1)
        for n in range(2, bounds.max_n + 1)
    ]


def _cell(n: int, g: int, tasks: list[Task], passed: Mapping[Task, bool]) -> dict[str, Any]:
    explanation = explain_cell(n, g, 3)
    node = explanation.derivation
    papers = [task for task in tasks if CLAIMS[task.claim].of_paper]
    detached = next((task for task in tasks if task not in papers and passed[task]), None)
    # Detachment never stands in for a construction of the paper, and no construction for the one that
    # `build` follows, if that was run.
    backing: Task | None
    if explanation.settled_by == "counting":
        backing = _NON_DIVISIBILITY
    elif explanation.settled_by == "detachment":
        backing = detached
    else:
        backing = min(papers, key=lambda task: task.derivation != node, default=None)
    verified = backing is not None and passed.get(backing, False)
    if backing and verified:
        node = backing.derivation
    return {
        "n": n,
        "g": g,
        "paper": explanation.paper,
        "parts": parts_state(n, g),
        "settled_by": (settler(explanation.paper, node) if node else "counting") if verified else None,
        "verified": verified,
        "derivation": node and node.as_json(),
        "route": in_words(node) if node else str(explanation).splitlines()[:1],
        "certificate": backing.certificate if backing and verified else None,
        "detachment_certificate": detached and detached.certificate,
    }
