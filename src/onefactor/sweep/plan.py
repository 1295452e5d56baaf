"""A plan lists what an audit must run, for given settings."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

from onefactor.core.design import Derivation
from onefactor.core.errors import BadInput
from onefactor.evidence import rulings
from onefactor.model.claims import Catalogue, Check, Claim, Control
from onefactor.model.evidence import Certificate, Cost, Exhibit, Parameters
from onefactor.model.outcome import Outcome, guarded
from onefactor.model.settings import CONTROLS, Settings, format_of
from onefactor.registry import catalogue_for


@dataclass(frozen=True)
class Task:
    """A task is one check of one claim on one instance or, under the claim `controls`, one control."""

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
    def label(self) -> str:
        return "-".join([self.claim, self.check, *(f"{name}{value}" for name, value in self.values)])


@dataclass(frozen=True)
class PlannedTask:
    """This is a task of a claim, with what follows from it before it is run."""

    task: Task
    claim: Claim
    check: Check
    derivation: Derivation | None
    source: Task
    """The task whose outcome is this one's: Theorem 4.11 builds nothing of its own."""

    @classmethod
    def of(cls, catalogue: Catalogue, claim: Claim, check: Check, parameters: Parameters) -> "PlannedTask":
        task, node = Task.of(claim.id, check.id, parameters), check.derivation(catalogue, claim, parameters)
        source = Task.of(node.by, catalogue[node.by].main.id, node.parameters) if node else task
        return cls(task, claim, check, node, source)

    @cached_property
    def name(self) -> str | None:
        """Return the certificate's name ID/NAME, for a task that earns one."""
        return (
            f"{self.claim.id}/{self.check.certificate_name(self.task.parameters)}"
            if self.check.suffix
            else None
        )

    @property
    def witness_file(self) -> str:
        return f"{self.name}.{self.check.suffix}"

    def certificate(self, outcome: Outcome) -> Certificate | None:
        if not self.name or not outcome.digest:
            return None
        return Certificate(
            self.claim.id,
            self.check.id,
            self.task.parameters,
            self.derivation,
            self.witness_file.partition("/")[2],
            outcome.digest,
            outcome.checked,
            format_of(max(self.claim.since, self.check.since)),
        )


class Plan:
    def __init__(self, settings: Settings) -> None:
        self.settings, self.catalogue = settings, catalogue_for(settings)
        if unknown := [name for name in settings.claims if name not in self.catalogue]:
            raise BadInput(f"there is no claim {unknown[0][:40]!r}")
        if unknown := sorted(settings.options - {kind.option for kind in self.catalogue.kinds}):
            raise BadInput(f"there is no option {unknown[0][:40]!r}")
        self.entries = [
            PlannedTask.of(self.catalogue, claim, check, parameters)
            for claim in map(self.catalogue.__getitem__, settings.claims)
            for check in claim.all_checks.values()
            for parameters in check.instances_in(self.catalogue, claim, settings.bounds)
        ]
        self.controls = controls(self.catalogue, settings.plan)
        self.certified = {entry.name: entry for entry in self.entries if entry.name}

    @cached_property
    def exhibits(self) -> list[tuple[str | None, str, Exhibit]]:
        """Return each exhibit with its claim and check or, for a whole kind, with None and that type."""
        claims = map(self.catalogue.__getitem__, self.settings.claims)
        found: list[tuple[str | None, str, Exhibit | None]] = [
            *(
                (claim.id, name, check.exhibit(claim))
                for claim in claims
                for name, check in claim.all_checks.items()
            ),
            *((None, kind.type, kind.kind_exhibit()) for kind in self.catalogue.kinds),
        ]
        return [(claim, check, exhibit) for claim, check, exhibit in found if exhibit]

    @cached_property
    def costs(self) -> dict[Task, Cost]:
        """Return the cost of each task that a worker runs. Checks that need a flag are not among them."""
        sources = {entry.source: entry for entry in self.entries if not entry.check.option}
        costs = {task: entry.check.cost(self.catalogue, entry.derivation) for task, entry in sources.items()}
        apart = {each.id for kind in self.catalogue.kinds if kind.option for each in kind.controls()}
        return costs | {Task(CONTROLS, name): Cost(0.02) for name in self.controls if name not in apart}


@lru_cache(maxsize=16)
def controls(catalogue: Catalogue, plan: int) -> dict[str, Control]:
    """Return the controls of every kind, of every claim (selected or not), and of the verdicts."""
    listed = [
        *(control for kind in catalogue.kinds for control in kind.controls()),
        *(control for claim in catalogue.values() for control in claim.controls),
        *rulings.CONTROLS,
    ]
    return {control.id: control for control in listed if control.since <= plan}


def perform(settings: Settings, task: Task) -> Outcome:
    catalogue = catalogue_for(settings)
    if task.claim == CONTROLS:
        return guarded(lambda: controls(catalogue, settings.plan)[task.check].run(catalogue))
    claim = catalogue[task.claim]
    return guarded(lambda: claim.all_checks[task.check].perform(catalogue, claim, task.parameters))
