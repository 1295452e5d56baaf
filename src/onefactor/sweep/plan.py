"""What an audit must run, for given bounds and claims."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import comb

from onefactor.claims.checks import Built, Check, Identity, Implication, Parameters
from onefactor.claims.registry import CLAIMS, PLAN_VERSION
from onefactor.core.design import Derivation
from onefactor.core.limits import Bounds, detachment_bytes
from onefactor.derivation.routes import derive
from onefactor.evidence.controls import CONTROLS
from onefactor.evidence.outcome import Outcome, guarded
from onefactor.evidence.run import instances_of, run_check
from onefactor.evidence.subjects import subject_of

CONTROL = "controls"
SMALL_WITNESS = 20_000
"""A worker sends back no witness larger than this; the coordinator builds larger ones again."""


@dataclass(frozen=True)
class Task:
    """One check of one claim on one instance or, with the claim `controls`, one negative control."""

    claim: str
    check: str
    values: tuple[tuple[str, int], ...] = ()

    @classmethod
    def of(cls, claim: str, check: str, parameters: Parameters) -> "Task":
        return cls(claim, check, tuple(parameters.items()))

    @property
    def parameters(self) -> Parameters:
        return dict(self.values)

    @property
    def definition(self) -> Check | None:
        return None if self.claim == CONTROL else CLAIMS[self.claim].all_checks[self.check]

    @property
    def label(self) -> str:
        return "-".join([self.claim, self.check, *(f"{name}{value}" for name, value in self.values)])

    @property
    def certificate(self) -> str | None:
        """ID/NAME, for a task that earns a certificate."""
        if isinstance(self.definition, Built):
            return f"{self.claim}/" + "-".join(f"{name}{value}" for name, value in self.values)
        return (
            f"{self.claim}/proof-{self.check}"
            if isinstance(self.definition, Identity | Implication)
            else None
        )

    @property
    def witness_file(self) -> str:
        return f"{self.certificate}.{'smt2' if isinstance(self.definition, Implication) else 'txt'}"

    @property
    def derivation(self) -> Derivation | None:
        return derive(CLAIMS[self.claim], self.parameters) if isinstance(self.definition, Built) else None

    @property
    def source(self) -> "Task":
        """The task whose outcome is this one's: Theorem 4.11 builds nothing of its own."""
        node = self.derivation
        return Task.of(node.by, self.check, node.parameters) if node else self


def plan(bounds: Bounds, claims: Iterable[str], version: int = PLAN_VERSION) -> list[Task]:
    tasks = [
        Task.of(claim.id, check.id, parameters)
        for claim in map(CLAIMS.__getitem__, claims)
        for check in claim.all_checks.values()
        if check.since <= version
        for parameters in instances_of(claim, check, bounds)
    ]
    return [*tasks, *(Task(CONTROL, name) for name in CONTROLS)]


def perform(task: Task) -> Outcome:
    if (check := task.definition) is None:
        return guarded(CONTROLS[task.check].run)
    return guarded(lambda: run_check(CLAIMS[task.claim], check, task.parameters, SMALL_WITNESS))


@dataclass(frozen=True)
class Cost:
    """Rough figures for one core, to order the tasks and to warn before a long run."""

    seconds: float = 0.003
    edges: int = 0
    size: int = 0
    memory: int = 0


def cost(node: Derivation | None) -> Cost:
    if node is None:
        return Cost()
    subject = subject_of(node)
    checked = subject.checked
    edges = checked.get("edges", 0)
    if node.by == "detachment":
        return Cost(0.003 + edges * 2e-7, edges, edges, detachment_bytes(checked["n"], checked["g"]))
    tuples = subject.size * comb(checked["columns"], checked["strength"]) if "strength" in checked else 0
    class_bytes = 60 * edges // checked.get("classes", 1)
    return Cost(0.001 + (subject.size + tuples) * 2e-8, edges, subject.size, edges // 8 + class_bytes)
