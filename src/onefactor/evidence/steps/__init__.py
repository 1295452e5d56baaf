"""This check carries out one assertion of a printed proof on the classes of every small instance."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from onefactor.checkers.arithmetic.terms import Formula, evaluate
from onefactor.checkers.objects.verdict import Undecided
from onefactor.checkers.proofs import result_of
from onefactor.core.limits import Bounds
from onefactor.derivation.building import generate, subject_of
from onefactor.derivation.routes import derived, instances
from onefactor.evidence.steps.scene import Instance, Observation, factorizes
from onefactor.evidence.steps.sets import centred, named, wrap
from onefactor.model.claims import Catalogue, Check, Claim, Control, variant
from onefactor.model.evidence import Parameters
from onefactor.model.outcome import Outcome, in_words
from onefactor.model.rulings import check_run


@dataclass(frozen=True, kw_only=True)
class ProofStep(Check):
    run: Callable[[Instance], Iterator[Observation]]
    within: Bounds
    cases: tuple[str, ...] = ()
    """The cases that the text distinguishes here. Each observation belongs to one, and each has some."""
    idle: Formula = lambda: False
    """The instances about which the text says nothing. On any other, the step must look at something."""

    type = "step"
    seconds = 0.01

    def instances_in(self, catalogue: Catalogue, claim: Claim, bounds: Bounds) -> list[Parameters]:
        return instances(catalogue, claim, self.within)

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        count, met = 0, set()
        for count, seen in enumerate(self.run(scene(catalogue, claim, parameters)), 1):
            if seen.case not in (self.cases or ("",)):
                raise Undecided(f"the step met a case that it does not declare: {seen.case or 'no name'}")
            met.add(seen.case)
            if not seen.holds:
                witness = {**parameters, **({"edge": seen.edge} if seen.edge else {})}
                return Outcome("failed", seen.otherwise, witness, count, met=sorted(met))
        skipped = not count and not evaluate(self.idle, parameters)
        message = f"The step looked at nothing for {in_words(parameters)}." if skipped else ""
        return Outcome("passed", message, cases=count, met=sorted(met))

    def unmet(self, outcomes: Sequence[Outcome]) -> str | None:
        met = {case for outcome in outcomes for case in outcome.met}
        missed = [f"The step never met this case: {case}." for case in self.cases if case not in met]
        skipped = [outcome.message for outcome in outcomes if outcome.status == "passed" and outcome.message]
        return next(iter([*missed, *skipped]), None) or super().unmet(outcomes)

    @classmethod
    def controls(cls) -> Iterable[Control]:
        for name, says, run in (
            ("step-22", "A locating formula of Proposition 4.7 has its index off by one.", _index_off_by_one),
            ("step-23", "A near one-factorization has one factor twice.", _factor_twice),
        ):
            changed = variant("proposition-4.7", "case-1", {"n": 5, "g": 2}, run=run)
            yield Control(name, "step", says, changed, since=1)
        for name, what, skips in (
            ("step-case", "all of Case 1", lambda s, case: case == "Case 1"),
            ("step-branch", "the edges of Case 2 with $a > b$", lambda s, case: case.endswith("$a > b$")),
            ("step-instance", "one instance", lambda s, case: (s.n, s.g) == (6, 2)),
        ):
            says = f"A step of Lemma 4.5 skips {what}."
            yield Control(name, "step", says, partial(_skipping, skips), since=2)


def scene(catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Instance:
    from onefactor.checkers.objects.subjects import discard
    from onefactor.derivation.ingredients import ingredients

    node = derived(catalogue, claim, parameters)
    chosen, g = ingredients(catalogue, node), parameters["g"]
    batches = list(generate(catalogue, node, None, None, **chosen))
    # Against faulty classes a sound step would fail too, and the proof would be accused falsely.
    if fault := subject_of(catalogue, node).judge(batches, discard).fault:
        raise Undecided(f"the step was not run, since the construction is rejected: {fault.message}")
    inputs = [list(named(generate(catalogue, child), g).values()) for child in node.inputs]
    lists = {name: made.tolist() for name, made in chosen.items()}
    return Instance(parameters, named(batches, g), lists, inputs)


def _skipping(skips: Callable[[Instance, str], bool], catalogue: Catalogue) -> Outcome:
    """Run a real step on a few instances that have all its cases, but drop some of its observations."""
    claim = catalogue["lemma-4.5"]
    step = claim.all_checks["crossing-edges-repaired"]
    assert isinstance(step, ProofStep)
    changed = replace(step, run=lambda s: (seen for seen in step.run(s) if not skips(s, seen.case)))
    cells = [{"n": n, "g": g} for n, g in ((6, 2), (8, 2), (8, 3))]
    result = result_of(check_run(changed, [changed.perform(catalogue, claim, cell) for cell in cells]))
    return Outcome("failed" if result == "error" else "passed")


def _index_off_by_one(s: Instance) -> Iterator[Observation]:
    for r, F in centred(s.n).items():
        for x, y in F.members:
            yield s.locate((x, 1, y, 1), F(1, 1), f"A_{{{wrap(r - 1, 1, s.n)}}}")


def _factor_twice(s: Instance) -> Iterator[Observation]:
    F = list(centred(s.n).values())
    yield factorizes(s.n, [F[1], *F[1:]])
