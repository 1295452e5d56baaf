"""This module proves or refutes our transcription of a construction, under the manuscript's hypothesis."""

import re
from dataclasses import dataclass, replace

from onefactor import formulas
from onefactor.checkers.formulas import tree as t
from onefactor.checkers.objects.verdict import Undecided
from onefactor.core.errors import BadInput
from onefactor.evidence.formulas import PROOF, Formulas, files_of
from onefactor.manuscripts.results import ConstructionState
from onefactor.manuscripts.statements.deciding import assigned, promised_cases, with_mathematics
from onefactor.manuscripts.statements.logic import Logic, value_of
from onefactor.manuscripts.statements.parsing import StatementRead
from onefactor.model.claims import Catalogue, Claim

_RELATIONS = {"≤": "<=", "≥": ">=", "≠": "!="}
_OPPOSITES = {"<": "≥", "≥": "<", ">": "≤", "≤": ">", "=": "≠", "≠": "=", "and": "or", "or": "and"}


@dataclass(frozen=True)
class ConstructionVerdict:
    state: ConstructionState
    reason: str
    witness: dict[str, int] | None = None


def not_judged(cause: str) -> ConstructionVerdict:
    return ConstructionVerdict("not-judged", f"The construction is not judged, as {cause}.")


def prove_as_audited(catalogue: Catalogue, claim: Claim) -> ConstructionVerdict:
    """Run the audit's own proof: each file of formulas, and that the files cover the hypothesis."""
    checks = [
        check
        for check in claim.all_checks.values()
        if isinstance(check, Formulas) or check.id == f"{PROOF}-cover"
    ]
    try:
        outcomes = [check.perform(catalogue, claim, {}) for check in checks]
    except Undecided:
        outcomes = []
    if not outcomes or any(each.status != "passed" for each in outcomes):
        return not_judged("the proof of our formulas did not go through")
    cites = any((each.checked or {}).get("assumes") for each in outcomes)
    proviso = ", given the ingredients that the paper takes from the literature" if cites else ""
    return ConstructionVerdict(
        "proved", f"The construction is proved for every case of the hypothesis{proviso}."
    )


def judge_under(claim: Claim, read: StatementRead) -> ConstructionVerdict:
    """Judge the claim's formulas under a hypothesis that has cases which the audit did not prove."""
    files = [formulas.parse(check.text) for check in files_of(claim)]
    shared = set.intersection(*(set(t.conjuncts(file.given.hypothesis)) for file in files))
    results = []
    for file in files:
        own_case = [each for each in t.conjuncts(file.given.hypothesis) if each not in shared]
        given = _Given(promised_cases(read.wide), own_case)
        hypothesis = t.Junction("and", given.conditions)
        parameters = (*file.given.parameters, *given.quotients)
        try:
            results.append(
                formulas.judge(
                    replace(file, given=replace(file.given, parameters=parameters, hypothesis=hypothesis))
                )
            )
        except (BadInput, t.MalformedFile):
            return not_judged("the new hypothesis is beyond the prover's limits")
    witnesses = [each.witness for each in results if each.witness]
    for witness in sorted(witnesses, key=lambda each: (each.n + each.g, each.g)):
        point = {name: witness.parameters[name] for name in read.wide[0].variables}
        if value_of(promised_cases(read.narrow), point):
            fault = _in_words(witness.message.rstrip("."))
            reason = f"The construction fails under the new hypothesis, at {assigned(point)}: {fault}."
            return ConstructionVerdict("refuted", reason, {"n": witness.n, "g": witness.g})
    if witnesses:
        return not_judged(f"it fails at {assigned(point)}, and it is unclear whether that case is meant")
    if len(results) > 1 or not results[0].proved:
        return not_judged("the prover neither proves nor refutes it under the new hypothesis")
    if results[0].assumes:
        return not_judged("in the new cases it needs an ingredient that may not exist")
    return ConstructionVerdict("proved", "The construction is proved for every case of the new hypothesis.")


def _in_words(fault: str) -> str:
    """Name a missing ingredient as the paper would, and not as a file of formulas does.

    >>> _in_words("there is no one-factorization(7)")
    'it needs a one-factorization of $K_{7}$, and there is none'
    """
    if missing := re.fullmatch(r"there is no (near-)?one-factorization\((\d+)\)", fault):
        kind = "near one-factorization" if missing[1] else "one-factorization"
        return f"it needs a {kind} of $K_{{{missing[2]}}}$, and there is none"
    return with_mathematics(fault)


class _Given:
    """This writes a hypothesis in the language of formulas, which has neither "not" nor congruences.

    A remainder becomes `value - modulus * k` for a new parameter k. A condition on prime powers is left out,
    which only adds cases.
    """

    def __init__(self, hypothesis: Logic, more: list[t.Condition]) -> None:
        self.quotients: list[t.Name] = []
        self._bounds: list[t.Condition] = []
        self._remainders: dict[tuple[Logic, int], t.Expression] = {}
        written = t.conjuncts(self._condition(hypothesis, holds=True))
        self.conditions = (*written, *more, *self._bounds)

    def _condition(self, formula: Logic, holds: bool) -> t.Condition:
        match formula:
            case ("not", part):
                return self._condition(part, not holds)
            case ("and" | "or" as head, *parts):
                return t.Junction(
                    head if holds else _OPPOSITES[head], tuple(self._condition(each, holds) for each in parts)
                )
            case ("≡", value, remainder, 2):
                return t.Parity(_expression(value), bool(remainder % 2) == holds)
            case ("≡", value, remainder, modulus):
                return t.Relation(
                    "=" if holds else "!=", self._remainder(value, modulus), t.Number(remainder % modulus)
                )
            case ("OF", n, g):
                return self._condition(("and", (">", n, g), ("≡", ("*", n, g), 0, 2)), holds)
            case ("ODAR", n, g):
                return self._condition(("and", ("≤", 2, n), ("≤", n, g)), holds)
            case (relation, left, right):
                relation = relation if holds else _OPPOSITES[relation]
                return t.Relation(_RELATIONS.get(relation, relation), _expression(left), _expression(right))
        return t.Relation("=", t.Number(0), t.Number(0))

    def _remainder(self, value: Logic, modulus: int) -> t.Expression:
        if (value, modulus) not in self._remainders:
            self.quotients.append(quotient := t.Name(f"quotient{len(self.quotients) + 1}"))
            remainder = _expression(("-", value, ("*", modulus, quotient.name)))
            self._bounds += [
                t.Relation(">=", remainder, t.Number(0)),
                t.Relation("<", remainder, t.Number(modulus)),
            ]
            self._remainders[value, modulus] = remainder
        return self._remainders[value, modulus]


def _expression(value: Logic) -> t.Expression:
    if isinstance(value, tuple):
        return t.Operation(value[0], _expression(value[1]), _expression(value[2]))
    return t.Name(value) if isinstance(value, str) else t.Number(value)
