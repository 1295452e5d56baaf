"""Choosing the file of formulas and the parameters that give a design, and running it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, partial
from math import prod
from typing import TYPE_CHECKING

import numpy as np

from onefactor.constructions.batches import Array, Batch, family
from onefactor.core.design import Design
from onefactor.core.errors import BadInput, NoConstructionKnown, OutsideHypothesis
from onefactor.evidence.formulas import Formulas, parsed
from onefactor.formulas import Faulty

if TYPE_CHECKING:
    from onefactor.formulas.running import Classes, Run


@dataclass(frozen=True)
class Input:
    """An OF(n, g), which is generated only if it is iterated."""

    n: int
    g: int
    batches: Callable[[], Iterator[Batch]]

    def __iter__(self) -> Iterator[Batch]:
        return self.batches()


@dataclass(frozen=True)
class Running:
    name: str
    """Of the file."""
    run: Run

    def batches(self) -> Iterator[Batch]:
        with naming(self.name):
            yield from self.run.batches()

    def outline(self) -> Iterator[Batch]:
        """The classes, each made only when it is asked for, unless one index's range depends on another."""
        families = [(each, [range(a, b + 1) for a, b in each.ranges.values()]) for each in self._families]
        if any(classes.count != prod(map(len, ranges)) for classes, ranges in families):
            yield from self.batches()
            return
        for classes, ranges in families:
            source = partial(self._one_class, classes.pattern)
            if ranges:
                yield from family(classes.pattern, 1, source, *ranges)
            else:
                yield Batch(classes.pattern, np.zeros((1, 0), np.int64), source)

    @cached_property
    def _families(self) -> list[Classes]:
        with naming(self.name):
            return [each for each in self.run.families() if each.count]

    def _one_class(self, pattern: str, *indices: Array) -> Array:
        with naming(self.name):
            return self.run.one_class(pattern % tuple(index.item() for index in indices)).edges


@contextmanager
def naming(file: str) -> Iterator[None]:
    try:
        yield
    except Faulty as fault:
        raise BadInput(f"{file}, {fault}") from fault


def running(
    files: Sequence[Formulas],
    n: int,
    g: int,
    inputs: Sequence[Input],
    hypothesis: bool,
    sparing: bool = False,
) -> Running:
    """The first file, at its least parameters, that takes these inputs and whose ingredients exist."""
    from onefactor.formulas.parameters import cases
    from onefactor.formulas.running import Run
    from onefactor.formulas.values import Evaluator

    errors: list[Exception] = []
    for check in files:
        file, name = parsed(check.text), check.file + ".of" * (check.brought is None)
        found = [case.parameters for case in cases(file, (n, n), (g, g), hypothesis)]
        designs = [take for take in file.takes if take.source == "OF"]
        if found and inputs:
            with naming(name):
                needed = [
                    [tuple(map(Evaluator(file, values).number, take.arguments)) for take in designs]
                    for values in found
                ]
            found = [found[require_inputs(name, needed, inputs)]]
        for values in found[: 1 if hypothesis else 100]:
            given = iter(inputs)
            ingredients = [next(given, None) if take.source == "OF" else None for take in file.takes]
            try:
                return Running(name, Run(file, values, ingredients, hypothesis=hypothesis, sparing=sparing))
            except (Faulty, NoConstructionKnown) as error:
                kind = BadInput if isinstance(error, Faulty) else NoConstructionKnown
                errors.append(kind(f"{name}, {error}"))
    if hypothesis:
        said = f"{name} says nothing of {n} parts of size {g}: see its hypothesis, on line {file.given.line}"
        raise errors[0] if errors else OutsideHypothesis(said)
    cause = errors[0] if errors else "no values of their parameters give that"
    raise OutsideHypothesis(f"the formulas are not defined for {n} parts of size {g}: {cause}")


def require_inputs(
    title: str, needed: Sequence[Sequence[tuple[int, ...]]], inputs: Sequence[Input | Design]
) -> int:
    """Which of the lists of (n, g) that a construction could take is the one given."""

    def spelled(cells: Sequence[tuple[int, ...]]) -> str:
        return " and ".join(f"an OF({n},{g})" for n, g in cells) or "no design"

    given = [(each.n, each.g) for each in inputs]
    if given not in needed:
        choices = ", or ".join([*dict.fromkeys(map(spelled, needed))][:4])
        raise BadInput(f"{title} takes {choices} here, not {spelled(given)}")
    return needed.index(given)
