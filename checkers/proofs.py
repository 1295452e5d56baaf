"""This module turns the checkers' answers into verdicts, and is the only place that grants a proof.

It decides what an object must be, whether a file of formulas proves its case and on which assumptions, and
what follows for a claim from the outcomes of its checks. Every claim imports it, so the checkers that need
NumPy or z3 are imported where they are used.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from .arithmetic.terms import Formula, smt, symbolic
from .objects.verdict import Undecided

if TYPE_CHECKING:
    from .formulas.tree import File
    from .objects.subjects import Subject

Unexpected = Literal["failed", "error", "not-reproduced"]
Result = Literal["passed", "finding", "no-instances", Unexpected]
Status = Literal["verified", "unchecked", "construction-failed", "refuted", "error"]


def promised(makes: str, distance: int, short: bool, parameters: Mapping[str, int]) -> "Subject":
    """Return what a construction promises for these parameters, with the checker for it."""
    from .objects.subjects import ROWS, ClassesSubject

    if makes in ROWS:
        return ROWS[makes](**parameters)
    if makes == "code":
        kind = "optimal-code"
    elif short:
        kind = "best-possible-partition"
    else:
        kind = "optimal-decomposition"
    return ClassesSubject(parameters["n"], parameters["g"], distance, kind)


def prove_case(file: "File", case: tuple[Formula, int] | None, supplied: Mapping[str, str]) -> dict[str, Any]:
    """Prove a file of formulas and return what its certificate may state, or raise `Undecided`.

    `case` is a condition on n and g that the file must cover, with the distance. Without it, the file proves
    its own statement. `supplied` maps a source of ingredients to the claim that gives it, or to "" if the
    claim's hypothesis does. Any other source that is not elementary remains an assumption.
    """
    from .formulas.cover import covers
    from .formulas.prover import assumptions, prove
    from .formulas.statement import stated

    if case and (cause := covers(file, *case)):
        raise Undecided(f"The file does not cover its case. {cause.removesuffix('.')}")
    if not prove(file).proved:
        raise Undecided("The prover does not prove the formulas")
    statement = stated(file).normal_form
    if case:
        statement = f"decomposition(n, g, {case[1]}) exists if {smt(symbolic(case[0]))}"
    takes = list(assumptions(file))
    assumes = sorted({supplied.get(source, source) for source in takes} - {""})
    return {
        "object": "formulas",
        "result": "proved",
        "statement": statement,
        "takes": takes,
        "assumes": assumes,
    }


class Premise(NamedTuple):
    """A proof of this name needs another claim's proof of the same name, or just one of its checks."""

    proof: str
    claim: str
    check: str | None = None


class CheckRun(NamedTuple):
    """These are the outcomes of one check on all its instances, and the role of that check."""

    outcomes: Sequence[str]
    """One of `passed`, `failed` and `error` for each instance."""
    shows_nothing: bool = False
    """True if the check skipped a case that it had to look at."""
    known_to_fail: bool = False
    """True if its failure is a recorded finding."""
    about: str = "proof"
    """What a failure counts against: the printed `proof`, the `construction` or the `statement`."""
    part_of: str = ""
    """The name of the proof of the whole claim that the check belongs to, if any."""
    extends: str = ""
    """The name of another proof of the same claim that this part needs, if any."""
    assumes: frozenset[str] = frozenset()


class ClaimRun(NamedTuple):
    """These are the runs of a claim's checks by id, with the main check first."""

    checks: Mapping[str, CheckRun]
    premises: Sequence[Premise]
    needs_instances: bool
    """False for a user's file, which its proof verifies even if no case lies within the audit's bounds."""


def result_of(run: CheckRun) -> Result:
    """Return the result of a check. It has passed only if it was run and every instance passed."""
    if not run.outcomes:
        return "no-instances"
    if "failed" in run.outcomes:
        if not run.known_to_fail:
            return "failed"
        return "error" if "error" in run.outcomes else "finding"
    if "error" in run.outcomes or run.shows_nothing:
        return "error"
    if run.known_to_fail:
        return "not-reproduced"
    return "passed"


def status_of(checks: Sequence[tuple[str, Result]], needs_instances: bool) -> Status:
    """Return the status of a claim from what each check is about and its result, the main check first."""
    if ("statement", "failed") in checks:
        return "refuted"
    if ("construction", "failed") in checks:
        return "construction-failed"
    if any(result == "error" for _, result in checks):
        return "error"
    if needs_instances and checks[0][1] == "no-instances":
        return "unchecked"
    return "verified"


class Rulings:
    """These are the verdicts on the claims of one audit, given also the outcomes of its negative controls."""

    def __init__(self, claims: Mapping[str, ClaimRun], controls: Iterable[str]) -> None:
        self.claims = claims
        self.reliable = all(outcome == "failed" for outcome in controls)

    def result(self, name: str, check: str) -> Result:
        if name not in self.claims:
            return "no-instances"
        return result_of(self.claims[name].checks[check])

    def status(self, name: str) -> Status:
        claim = self.claims[name]
        return status_of(
            [(run.about, result_of(run)) for run in claim.checks.values()], claim.needs_instances
        )

    def proofs(self, name: str) -> dict[str, set[str]]:
        """Return each proof that the claim has for all parameters, with what that proof assumes."""
        tried = {run.part_of for run in self.claims[name].checks.values()} - {""}
        return {proof: found for proof in tried if (found := self._assumed(name, proof)) is not None}

    def _assumed(self, name: str, proof: str) -> set[str] | None:
        """Return what this proof of the claim assumes, or None if the audit has no such proof."""
        if not self.reliable or name not in self.claims or self.status(name) not in ("verified", "unchecked"):
            return None
        claim = self.claims[name]
        parts = [run for run in claim.checks.values() if run.part_of == proof]
        if not parts or any(result_of(run) != "passed" for run in parts):
            return None
        premises = [premise for premise in claim.premises if premise.proof == proof]
        if any(each.check and self.result(each.claim, each.check) != "passed" for each in premises):
            return None
        needed = [(each.claim, proof) for each in premises if not each.check]
        needed += [(name, run.extends) for run in parts if run.extends]
        assumed = {source for run in parts for source in run.assumes}
        for other in needed:
            if (inherited := self._assumed(*other)) is None:
                return None
            assumed |= inherited
        return assumed
