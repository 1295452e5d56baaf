"""This module chooses the file of formulas and the parameters that give a design, and runs it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING

from onefactor.checkers.formulas.tree import DESIGNS
from onefactor.constructions.batches import Array, Batch
from onefactor.core.design import Design
from onefactor.core.errors import BadInput, NoConstructionKnown, OutsideHypothesis
from onefactor.evidence.formulas import Formulas, parsed
from onefactor.formulas import Faulty

if TYPE_CHECKING:
    from onefactor.core.class_names import Grid
    from onefactor.workbench.single_classes import LazyRun


@dataclass(frozen=True)
class Input:
    """An input is an OF(n, g) or an ODAR(n, g), which is generated only if it is iterated."""

    n: int
    g: int
    batches: Callable[[], Iterator[Batch]]

    def __iter__(self) -> Iterator[Batch]:
        return self.batches()


@dataclass(frozen=True)
class Running:
    name: str
    """The name of the file."""
    run: LazyRun

    def batches(self) -> Iterator[Batch]:
        with naming(self.name):
            yield from self.run.batches()

    def outline(self) -> Iterator[Batch | Grid]:
        """Yield the classes, each made only when it is asked for."""
        with naming(self.name):
            yield from self.run.outline(self._one_class)

    def _one_class(self, name: str) -> Array:
        with naming(self.name):
            return self.run.one_class(name).edges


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
    built: Callable[[int, int], Input] | None = None,
) -> Running:
    """Run the first file, at its least parameters, that takes these inputs and whose ingredients exist.

    With `built`, which gives any design that is not among the inputs, no very large ingredient is held.
    """
    from onefactor.formulas.parameters import solutions
    from onefactor.formulas.values import Evaluator
    from onefactor.workbench.single_classes import LazyRun

    errors: list[Exception] = []
    for check in files:
        file, name = parsed(check.text), f"{check.file}.of" if check.user_text is None else check.file
        found = solutions(file, n, g, hypothesis)
        designs = [take for take in file.takes if take.source in DESIGNS]
        if found and inputs:
            with naming(name):
                needed = [
                    [tuple(map(Evaluator(file, values).number, take.arguments)) for take in designs]
                    for values in found
                ]
            found = [found[require_inputs(name, needed, inputs)]]
        for values in found[:100]:
            given = iter(inputs)
            ingredients = [next(given, None) if take.source in DESIGNS else None for take in file.takes]
            try:
                run = LazyRun(file, values, ingredients, hypothesis=hypothesis, sparing=bool(built))
            except (Faulty, NoConstructionKnown) as error:
                if hypothesis and isinstance(error, Faulty):
                    raise BadInput(f"{name}, {error}") from error
                kind = BadInput if isinstance(error, Faulty) else NoConstructionKnown
                errors.append(kind(f"{name}, {error}"))
            else:
                if built:
                    run.compute_large_tables(ingredients, built)
                return Running(name, run)
    if hypothesis:
        said = f"{name} says nothing of {n} parts of size {g}: see its hypothesis, on line {file.given.line}"
        raise errors[0] if errors else OutsideHypothesis(said)
    cause = errors[0] if errors else "no values of their parameters give that"
    raise OutsideHypothesis(f"the formulas are not defined for {n} parts of size {g}: {cause}")


def require_inputs(
    title: str, needed: Sequence[Sequence[tuple[int, ...]]], inputs: Sequence[Input | Design]
) -> int:
    """Say which of the lists of (n, g) that a construction could take is the one given."""

    def spelled(cells: Sequence[tuple[int, ...]]) -> str:
        return " and ".join(f"an {'OF' if n > g else 'ODAR'}({n},{g})" for n, g in cells) or "no design"

    given = [(each.n, each.g) for each in inputs]
    if given not in needed:
        choices = ", or ".join([*dict.fromkeys(map(spelled, needed))][:4])
        raise BadInput(f"{title} takes {choices} here, not {spelled(given)}")
    return needed.index(given)
