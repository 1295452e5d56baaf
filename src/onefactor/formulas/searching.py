"""This module looks for a counterexample: in the small cases, least first, and where z3 points."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.obligations import EdgePath, Model
from onefactor.core.errors import LimitExceeded, NoConstructionKnown
from onefactor.core.limits import edge_count

from . import conventions, faults
from .effort import EDGE, Effort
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
"""The effort, in edges, that may be spent on one case, and on all the parameters that z3 points to."""
_DRAWS = 30


class _ExcusedError(Exception):
    """A case has a fault that may only break a convention of the language."""


def _whole(run: Run) -> Witness | None:
    return faults.in_classes(run, run.batches(), whole=True)


class Search:
    """It goes through the cases in order. Each call of `further` goes on from where the last one stopped."""

    def __init__(self, file: t.File) -> None:
        self.file, self.searched = file, Searched()
        self.excused: Witness | None = None
        """The first fault that was met and refutes nothing. See `conventions.py`."""
        self._seeds = _SEEDS if file.takes else _SEEDS[:1]
        self._overhead = _LINE_EFFORT * sum(
            isinstance(node, t.Line | t.Family | t.Take) for node in t.walk(file.statements)
        )
        self._effort, self._near_effort = Effort(), Effort(2 * EDGE * _WHOLE)
        self._waiting: deque[Case] = deque()
        self._bounds, self._listed = iter(_BOUNDS), -1
        self._so_far = Searched()

    def further(self, effort: int) -> Witness | None:
        """Go on until the next case would bring the effort so far, in edges, above this."""
        while self._effort.spent <= effort * EDGE and (case := self._next()):
            least = len(self._seeds) * (edge_count(case.n, case.g) + self._overhead) * EDGE
            if (before := self._effort.spent) + least > effort * EDGE:
                break
            self._waiting.popleft()
            self._effort.limit = before + _WHOLE * EDGE
            try:
                for seed in self._seeds:
                    if witness := self._tried(case.parameters, seed, _whole, self._effort):
                        return witness
                so_far = replace(self._so_far, cases=self._so_far.cases + 1, largest=(case.n, case.g))
            except (LimitExceeded, NoConstructionKnown, _ExcusedError):
                so_far = replace(self._so_far, skipped=self._so_far.skipped + 1)
            self._effort.spent = max(self._effort.spent, before + least)
            self._so_far = replace(so_far, bound=case.side)
            if not self._waiting or self._waiting[0].side > case.side:
                self.searched = self._so_far
        return None

    def _next(self) -> Case | None:
        while not self._waiting and (bound := next(self._bounds, None)):
            self._effort.limit = self._effort.spent + _WHOLE * EDGE // 4
            try:
                found = cases(self.file, (0, bound), (0, bound), effort=self._effort)
            except LimitExceeded:
                self._bounds = iter(())
                break
            self._waiting += [case for case in found if case.side > self._listed]
            self._listed = bound
        return self._waiting[0] if self._waiting else None

    def _tried(
        self,
        parameters: Mapping[str, int],
        seed: int | None,
        look: Callable[[Run], Witness | None],
        effort: Effort,
    ) -> Witness | None:
        witness = _fault(self.file, parameters, seed, look, effort)
        if witness and conventions.excuses(self.file, parameters, seed, witness, effort):
            self.excused = self.excused or witness
            raise _ExcusedError
        return replace(witness, ingredients=f"drawn with seed {seed}") if witness and seed else witness

    def near(self, model: Model) -> Witness | None:
        """Run z3's parameters: the edges that it names, then their classes, then all that is affordable."""
        effort, start = self._near_effort, self._near_effort.spent
        with suppress(LimitExceeded, NoConstructionKnown, _ExcusedError):
            for seed in range(_DRAWS if self.file.takes else 1):
                witness = self._tried(model.parameters, seed or None, partial(_at_model, model), effort)
                if witness or effort.spent - start > _WHOLE * EDGE // 2:
                    return witness
        return None


def _fault(
    file: t.File,
    parameters: Mapping[str, int],
    seed: int | None,
    look: Callable[[Run], Witness | None],
    effort: Effort,
) -> Witness | None:
    try:
        run = Run(file, parameters, seed=seed, sparing=True, effort=effort)
    except Faulty as fault:
        evaluator = Evaluator(file, parameters)
        try:
            n, g = evaluator.number(file.claim.parts), evaluator.number(file.claim.size)
        except Undefined:
            raise _ExcusedError from None  # there is no graph to speak of
        return Witness(n, g, dict(parameters), fault.rule, fault.message, (), (), (fault.line,))
    try:
        witness = look(run)
    except Faulty as fault:
        witness = faults.of_faulty(run, fault)
    if witness:
        faults.require_real_ingredients(run)
    return witness


def _at_model(model: Model, run: Run) -> Witness | None:
    file, edges = run.file, edge_count(run.n, run.g)
    places = [(name, place) for place in model.places if (name := _name(file, place)) and run.has(name)]
    with suppress(LimitExceeded):
        made = (run.edge_at(name, _route(file, place)) for name, place in places if place.path)
        witness = faults.among(run, [pair for pair in made if pair])
        # An edge that one class lists twice is judged with the size of that class.
        if witness and not (witness.rule == "repeated" and len(witness.classes) == 1):
            return witness
        names = dict(places) if run.size <= _WHOLE // 4 else {}
        if witness := faults.in_classes(run, map(run.one_class, names), whole=False):
            return witness
    countable = not places and edges > _WHOLE // 4 and edges // run.size <= 5 * _WHOLE
    if countable and (witness := faults.in_count(run)):
        return witness
    return _whole(run) if edges <= _WHOLE else None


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
