"""Looking for a counterexample: in the small cases, least first, and where z3 sees a duty fail.

Effort is counted in edges, never in seconds, so a verdict does not depend on the machine.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.duties import EdgePath, Model
from onefactor.core.errors import LimitExceeded, NoConstructionKnown
from onefactor.core.limits import edge_count

from . import faults
from .nodes import nodes
from .origins import Faulty
from .parameters import Case, cases
from .points import Route
from .results import Searched, Witness
from .running import Run
from .values import Evaluator, Undefined

_BOUNDS = (12, 24, 48, 96, 192, 384, 768, 1536)
_SEEDS = (None, 1, 2)
_LINE_EFFORT = 2000
"""A line of the file costs about as much as this many edges, however small the case."""
_WHOLE = 2 * 10**7
"""The edges that may be spent at z3's parameters, with up to `_DRAWS` draws."""
_DRAWS = 30


def _tried(
    file: t.File, parameters: Mapping[str, int], seed: int | None, look: Callable[[Run], Witness | None]
) -> Witness | None:
    try:
        run = Run(file, parameters, seed=seed, sparing=True)
    except Faulty as fault:
        evaluator = Evaluator(file, parameters)
        with suppress(Undefined):  # then there is no graph to speak of
            n, g = evaluator.number(file.claim.parts), evaluator.number(file.claim.size)
            return Witness(n, g, dict(parameters), fault.rule, fault.message, (), (), (fault.line,))
        return None
    try:
        witness = look(run)
    except Faulty as fault:
        witness = faults.of_faulty(run, fault)
    if witness:
        faults.require_real_ingredients(run)
    return replace(witness, ingredients=f"drawn with seed {seed}") if witness and seed else witness


def _whole(run: Run) -> Witness | None:
    return faults.in_classes(run, run.batches(), whole=True)


class Search:
    """Through the cases in order. Each call of `further` goes on from where the last one stopped."""

    def __init__(self, file: t.File) -> None:
        self.file, self.searched = file, Searched()
        self._seeds = _SEEDS if file.takes else _SEEDS[:1]
        self._overhead = _LINE_EFFORT * sum(
            isinstance(node, t.Line | t.Family | t.Take) for node in nodes(file, file.statements)
        )
        self._steps = self._search()
        self._spent = 0

    def further(self, effort: int) -> Witness | None:
        """Until the next case would bring the effort so far above this."""
        while self._spent <= effort and (step := next(self._steps, None)) is not None:
            if isinstance(step, Witness):
                return step
            self._spent += step
        return None

    def _cases(self) -> Iterator[Case]:
        done = -1
        with suppress(LimitExceeded):
            for bound in _BOUNDS:
                yield from (case for case in cases(self.file, (0, bound), (0, bound)) if case.side > done)
                done = bound
        yield Case(done + 1, -1, {})

    def _search(self) -> Iterator[int | Witness]:
        """Yields the effort of each case before it is run."""
        ran = skipped = 0
        for case in self._cases():
            if case.side - 1 > self.searched.bound:
                self.searched = Searched(case.side - 1, ran, skipped)
            if not case.parameters:
                return
            yield len(self._seeds) * (edge_count(case.n, case.g) + self._overhead)
            try:
                for seed in self._seeds:
                    if witness := _tried(self.file, case.parameters, seed, _whole):
                        yield witness
                ran += 1
            except (LimitExceeded, NoConstructionKnown):
                skipped += 1


def near(file: t.File, model: Model) -> Witness | None:
    """At z3's parameters: the edges that it names, then their classes, then all that can be afforded."""

    effort = 0

    def look(seed: int, run: Run) -> Witness | None:
        nonlocal effort
        places = [(name, place) for place in model.places if (name := _name(file, place)) and run.has(name)]
        edges = edge_count(run.n, run.g)
        effort += sum(made.size for made in run.ingredients) + min(2 * run.size, _WHOLE)
        with suppress(LimitExceeded):
            made = (run.edge_at(name, _route(file, place)) for name, place in places if place.path)
            if witness := faults.among(run, [pair for pair in made if pair]):
                return witness
            names = dict(places) if run.size <= _WHOLE // 4 else {}
            if witness := faults.in_classes(run, map(run.one_class, names), whole=False):
                return witness
        if effort + edges <= _WHOLE:
            effort += edges
            return _whole(run)
        return faults.in_count(run) if not seed and not places and edges // run.size <= 5 * _WHOLE else None

    with suppress(LimitExceeded, NoConstructionKnown):
        for seed in range(_DRAWS if file.takes else 1):
            witness = _tried(file, model.parameters, seed or None, partial(look, seed))
            if witness or effort > _WHOLE:
                return witness
    return None


def _name(file: t.File, place: EdgePath) -> str | None:
    title = file.families[place.family].title
    if {*title.indices} - {*place.indices}:
        return None
    return title.pattern % tuple(place.indices[index] for index in title.indices)


def _route(file: t.File, place: EdgePath) -> Route:
    lines, route = file.families[place.family].lines, []
    for position, indices in place.path:
        route.append((line := lines[position], indices))
        lines = file.sets[line.body.name].lines if isinstance(line.body, t.Use) else ()
    return route
