"""This module proves that a file's classes are an optimal decomposition, for all parameters and ingredients.

It first tries all the parameters at once. If that fails, it splits them into cases at each condition on the
parameters alone. A case that is still not proved is run at all its parameters, if these are finitely many.
"""

from dataclasses import replace

from . import finite
from . import tree as t
from .obligations import EdgePath, Left, Model, NotShownError, PathStep, Proof, unsupported
from .one_case import CaseProver
from .polynomials import TooLargeError, negate
from .solver import FILE_STEPS, QUERY_STEPS, Budget, Save, Solver
from .symbolic import Conditions, UndecidedConditionError
from .wellformed import check

__all__ = ["EdgePath", "Left", "Model", "PathStep", "Proof", "assumptions", "prove"]

MAX_CASES = 64
"""The number of cases into which conditions may split the parameters."""


def prove(file: t.File, save: Save | None = None, *, share: float = 1) -> Proof:
    """Try to prove the file, within this share of the limits on effort.

    `save` is given a title and a whole SMT-LIB problem for each query that the verdict rests on.
    """
    check(file)
    prover, left = _FileProver(file, save, share), None
    try:
        prover.prove()
    except NotShownError as error:
        left = error.left
    except TooLargeError as error:
        left = unsupported(file.given.line, str(error)).left
    return Proof(assumptions(file), prover.queries, left, tuple(prover.ran))


def assumptions(file: t.File) -> tuple[str, ...]:
    return tuple(source for source in t.ASSUMED if any(take.source == source for take in file.takes))


class _FileProver:
    def __init__(self, file: t.File, save: Save | None, share: float) -> None:
        self.file, self.save, self.queries, self.cases = file, save, 0, 1
        self.proving, self.listing = Budget(FILE_STEPS * share), Budget(FILE_STEPS * share / 20)
        self.running = Budget(finite.MAX_STEPS * share)
        self.ran: list[dict[str, int]] = []

    def keep(self, solver: Solver) -> None:
        """Count and save the queries of a solver on whose answers the verdict rests."""
        self.queries += len(solver.recorded)
        if self.save:
            for query in solver.recorded:
                self.save(query[0], solver.problem(*query))
        solver.recorded.clear()

    def prove(self) -> None:
        whole = CaseProver(self.file, Solver(budget=Budget(2 * QUERY_STEPS)))
        try:
            whole.hypothesis()
            self.keep(whole.solver)
            waiting: list[Conditions | None] = [None]
            while waiting:
                waiting += self.still_to_prove(waiting.pop())
            whole.planes()
        finally:
            self.keep(whole.solver)

    def still_to_prove(self, case: Conditions | None) -> list[Conditions]:
        """Prove a case, or return cases that cover it. None is the whole hypothesis, before any split."""
        prover = CaseProver(self.file, Solver(budget=self.proving), case)
        try:
            prover.prove()
        except UndecidedConditionError as split:
            self.cases += 1
            if self.cases <= MAX_CASES:
                return [(*(case or ()), side) for side in (negate(split.condition), split.condition)]
            what = f"conditions on the parameters that make more than {MAX_CASES} cases"
            if self.run(case, many := unsupported(prover.line, what, "Divide the file into several.")):
                return []
            raise many from None
        except NotShownError as error:
            if case is None and (prover.met_condition or error.left.obligation == "length"):
                return [()]
            if self.run(case, error):
                return []
            self.keep(prover.solver)
            raise
        self.keep(prover.solver)
        return []

    def run(self, case: Conditions | None, error: NotShownError) -> bool:
        """Say whether the case has finitely many parameters and no ingredients, and is right at each."""
        if self.file.takes:
            return False
        lister = CaseProver(self.file, Solver(budget=self.listing), case)
        if (listed := lister.all_parameters(finite.MAX_RUNS - len(self.ran))) is None:
            return False
        for parameters in listed:
            try:
                right = finite.is_right(self.file, parameters, self.running)
            except finite.TooLongError:
                more = "The cases are finitely many, but running them all passes the prover's limit."
                error.left = replace(error.left, sentence=f"{error.left.sentence} {more}")
                return False
            if not right:
                error.left = replace(error.left, model=error.left.model or Model(parameters, ()))
                return False
        self.keep(lister.solver)
        self.ran += listed
        return True
