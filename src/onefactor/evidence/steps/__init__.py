"""An assertion of a proof, executed against the generator's named classes on every small instance."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from onefactor.checkers.objects.verdict import Undecided
from onefactor.core.limits import Bounds
from onefactor.derivation.building import generate, subject_of
from onefactor.derivation.routes import derived, instances
from onefactor.evidence.steps.scene import Observation, Scene, factorizes
from onefactor.evidence.steps.sets import centred, named, wrap
from onefactor.model.checks import Check, Control, Parameters, variant
from onefactor.model.claims import Catalogue, Claim
from onefactor.model.outcome import Outcome


@dataclass(frozen=True, kw_only=True)
class Step(Check):
    run: Callable[[Scene], Iterator[Observation]]
    within: Bounds
    cases: tuple[str, ...] = ()
    """The cases that the text distinguishes here. Some observation must belong to each."""

    type = "step"
    seconds = 0.01

    def instances_in(self, catalogue: Catalogue, claim: Claim, bounds: Bounds) -> list[Parameters]:
        return instances(catalogue, claim, self.within)

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        count, met = 0, set()
        for count, seen in enumerate(self.run(scene(catalogue, claim, parameters)), 1):
            met.add(seen.case)
            if not seen.holds:
                witness = {**parameters, **({"edge": seen.edge} if seen.edge else {})}
                return Outcome("failed", seen.otherwise, witness, count, met=sorted(met))
        return Outcome("passed", cases=count, met=sorted(met))

    def unmet(self, outcomes: Sequence[Outcome]) -> str | None:
        met = {case for outcome in outcomes for case in outcome.met}
        missed = [case for case in self.cases if case not in met]
        return f"The step never met {missed[0]}." if missed else super().unmet(outcomes)

    @classmethod
    def controls(cls) -> Iterable[Control]:
        for name, says, run in (
            ("step-22", "A locating formula of Proposition 4.7 has its index off by one.", _index_off_by_one),
            ("step-23", "A near one-factorization has one factor twice.", _factor_twice),
        ):
            changed = variant("proposition-4.7", "case-1", {"n": 5, "g": 2}, run=run)
            yield Control(name, "step", says, changed, since=1)


def scene(catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Scene:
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
    return Scene(parameters, named(batches, g), lists, inputs)


def _index_off_by_one(s: Scene) -> Iterator[Observation]:
    for r, F in centred(s.n).items():
        for x, y in F.members:
            yield s.locate((x, 1, y, 1), F(1, 1), f"A_{{{wrap(r - 1, 1, s.n)}}}")


def _factor_twice(s: Scene) -> Iterator[Observation]:
    F = list(centred(s.n).values())
    yield factorizes(s.n, [F[1], *F[1:]])
