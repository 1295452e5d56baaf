"""A construction, written as formulas, is proved for all parameters and every choice of ingredients."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from onefactor import formulas
from onefactor.checkers.arithmetic.terms import Formula, Over, all_of, any_of, evaluate, variables
from onefactor.checkers.formulas.statement import stated
from onefactor.checkers.objects.verdict import Undecided
from onefactor.checkers.proofs import prove_case
from onefactor.core.errors import BadInput
from onefactor.core.limits import Bounds
from onefactor.core.mathtext import plain
from onefactor.derivation.building import generate
from onefactor.derivation.routes import derived, instances, recipe_of
from onefactor.evidence.formulas_in_lean import in_lean_too
from onefactor.evidence.implication import Implication
from onefactor.model.claims import Catalogue, Check, Claim, Control, undecided, variant
from onefactor.model.evidence import About, Certificate, Exhibit, Parameters
from onefactor.model.outcome import Outcome, certified

if TYPE_CHECKING:
    from onefactor.formulas.running import Run

PROOF = "formulas"
Cases = Mapping[str, tuple[str, Formula]]
"""The case of each file, in words and as a condition, under the end of the file's name."""
_TRUSTED_BESIDE_LEAN = (
    "The solver z3, for the step that formulas cover their result's hypothesis, unless Lean derives it."
)
parsed = lru_cache(maxsize=64)(formulas.parse)


@dataclass(frozen=True, kw_only=True)
class Formulas(Check):
    """One file is proved, and shown to cover `when`.

    That case is what the certificate states, so a file can be edited without failing a stored set.
    """

    file: str
    """The file's name in `constructions/` without `.of`, or the name of a user's file."""
    user_text: str | None = None
    """The text of a user's file."""
    when: Formula | None = None
    """The case that the file must cover. Without one, the certificate states the file's own hypothesis."""
    supplied: Mapping[str, str] = field(default_factory=dict, hash=False)
    """The claim that gives each source that the prover assumes, or "" if the hypothesis gives it."""
    searched: bool = True
    """False for a control, so that no search for a counterexample can make up for a faulty prover."""
    about: About = "construction"
    part_of: str = PROOF
    since: int = 2

    type = "formulas"
    label = "The construction, proved for all parameters from its formulas"
    trusts = "Our prover of formulas, and the solver z3, which answers its queries."
    evidence = "proved"
    whole = True
    suffix = "of"
    confirmed = "by proving the formulas again"
    seconds = 1.0

    @property
    def text(self) -> str:
        return formulas.shipped(self.file) if self.user_text is None else self.user_text

    def companions(self, claim: Claim) -> Iterable[Check]:
        return [in_lean_too(self, self.file, self.user_text)]

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        return self.proved(claim, self.text)

    def proved(self, claim: Claim, text: str) -> Outcome:
        file, case = parsed(text), (self.when, recipe_of(claim).distance) if self.when else None
        try:
            checked = prove_case(file, case, {"orthogonal-squares": "theorem-4.3", **self.supplied})
        except Undecided:
            if self.searched and (refuted := _refutation(file)):
                return refuted
            raise
        # The audit runs the shipped files on small cases anyway, but a user's file may have none in bounds.
        if self.searched and self.user_text is not None and (refuted := _refutation(file)):
            return refuted
        return certified(text, checked)

    def recheck(
        self, catalogue: Catalogue, claim: Claim, certificate: Certificate, witness: Path | None
    ) -> Outcome:
        """Prove the stored text again, which need not be today's."""
        try:
            text = witness.read_bytes().decode() if witness else self.text
            outcome = self.proved(claim, text)
        except (BadInput, UnicodeDecodeError) as error:
            return Outcome("failed", f"its witness is not a file of formulas: {error}")
        if outcome.status == "passed" and outcome.digest != certificate.digest:
            raise Undecided("its formulas are not this release's, and their text is not beside it")
        outcome = self.agrees(certificate, outcome) if outcome.status == "passed" else outcome
        if outcome.status == "passed" and _conditional(text) != _conditional(self.text):
            return Outcome("failed", "its formulas take other ingredients than this result may assume")
        return outcome

    def facts(self, certificate: Certificate) -> Certificate:
        return certificate if self.user_text is not None else replace(certificate, digest="")

    def trusts_given(self, proofs: Collection[str]) -> str:
        if "formulas-in-lean" not in proofs:
            return self.trusts
        return _TRUSTED_BESIDE_LEAN if self.when else ""

    def exhibit(self, claim: Claim) -> Exhibit:
        title = claim.title if self.place == PROOF else f"{claim.title}, {self.place}"
        return Exhibit(title, "mathematics", formulas.typeset(parsed(self.text)))

    @classmethod
    def controls(cls) -> Iterable[Control]:
        from onefactor.formulas import wrong_files

        def control(name: str, says: str, since: int, **changes: Any) -> Control:
            run = variant("odd-parts", PROOF, searched=False, **changes)
            return Control(f"formulas-{name}", "formulas", says, undecided(run), since)

        for since, wrong in ((2, wrong_files.WRONG), (3, wrong_files.WRONG_SINCE_3)):
            for name, (says, text) in wrong.items():
                yield control(name, says, since, user_text=text, when=None)
        says = "The formulas for odd $n$ are said to cover $n = g-1$."
        yield control("cover", says, 2, when=lambda n, g: all_of(g >= 4, g % 2 == 0, n == g - 1))
        says = "Formulas for distance 2 are said to give an $OF(n,g)$."
        yield control("other-distance", says, 3, file="theorem_1_3")
        says = "Formulas that take a plane are said to assume nothing."
        yield Control("formulas-assumption", "formulas", says, _assumption_kept, since=3)


def _refutation(file: formulas.File) -> Outcome | None:
    """Search the file for a counterexample. If it has neither that nor a proof, raise `Undecided`."""
    result = formulas.judge(file)
    lines = (line.strip().removesuffix(".") for line in plain(str(result)).splitlines())
    # The lines that trace each edge to its indices are left to `prove`, since they do not fit in a sentence.
    said = "; ".join(line for line in lines if not line.startswith("from "))
    if witness := result.witness:
        found = {"n": witness.n, "g": witness.g, "rule": witness.rule}
        return Outcome("failed", f"The formulas are {said.replace(f' [{witness.rule}]', '')}.", found)
    if not result.proved:
        raise Undecided(f"The formulas are {said}")
    return None


def _assumption_kept(catalogue: Catalogue) -> Outcome:
    text = "given q with q = 2\nclaim OF(2, 1)\ntake p from plane(q)\nclass A: (1, 1) (2, 1)\n"
    run = variant("odd-parts", PROOF, searched=False, user_text=text, when=None, supplied={"OF": ""})
    return Outcome("failed" if run(catalogue).checked["assumes"] == ["plane"] else "passed")


def _conditional(text: str) -> str | None:
    """Return the file's statement if it assumes something, since a certificate does not say which OF."""
    statement = stated(parsed(text))
    return statement.normal_form if statement.assumed else None


def files_of(claim: Claim) -> list[Formulas]:
    return [check for check in claim.all_checks.values() if isinstance(check, Formulas)]


def run_of(files: Sequence[Formulas], parameters: Parameters, *given: Any, **chosen: Any) -> "Run":
    """Run the file for this case. It takes the inputs, and then the ingredients in the recipe's order."""
    check = next((each for each in files if each.when and evaluate(each.when, parameters)), files[0])
    file, taken = parsed(check.text), [*given, *chosen.values()]
    # Beyond n and g, as in a product, the claim's parameters are the file's.
    named = {name: parameters[name] for name in file.parameters} if len(parameters) > 2 else None
    standard = [None] * (len(file.takes) - len(taken))
    return formulas.run(file, parameters["n"], parameters["g"], [*taken, *standard], parameters=named)


@dataclass(frozen=True, kw_only=True)
class SameClasses(Check):
    """This check shows that the formulas that are proved give the same classes as the generator."""

    id: str = "formulas-as-run"
    place: str = PROOF
    says: str = (
        "On every small instance, with standard and with random ingredients, the formulas and the generator "
        "give the same named classes."
    )
    within: Bounds
    files: tuple[Formulas, ...]
    about: About = "construction"
    part_of: str = PROOF
    since: int = 2

    type = "same-classes"
    whole = True
    seconds = 0.01

    def instances_in(self, catalogue: Catalogue, claim: Claim, bounds: Bounds) -> list[Parameters]:
        return instances(catalogue, claim, self.within)

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        from onefactor.constructions.ingredients.draws import Stream
        from onefactor.derivation.ingredients import ingredients, relabelled

        node, stream = derived(catalogue, claim, parameters), Stream((claim.id, *sorted(parameters.items())))
        standard = [list(generate(catalogue, child)) for child in node.inputs]
        drawn = [list(relabelled(catalogue, child, stream)) for child in node.inputs]
        for inputs, chosen in ((standard, {}), (drawn, ingredients(catalogue, node, stream))):
            run = run_of(self.files, parameters, *inputs, **chosen)
            # The run has numbered the factors as the file asks, and the generator must get the very same.
            taken = zip(chosen.items(), run.ingredients[len(inputs) :], strict=False)
            numbered = {name: used if used.shape == ours.shape else ours for (name, ours), used in taken}
            made = generate(catalogue, node, [*map(iter, inputs)], None, **numbered)
            if cause := formulas.differences(run, made):
                kind = "standard" if inputs is standard else "drawn"
                return Outcome("failed", f"With {kind} ingredients, {cause}.", parameters)
        return Outcome("passed", cases=2)

    @classmethod
    def controls(cls) -> Iterable[Control]:
        other = (Formulas(PROOF, PROOF, "", file="odd_parts"),)
        run = variant("proposition-4.7", "formulas-as-run", {"n": 7, "g": 4}, files=other)
        says = "The generator of Proposition 4.7 is compared with other formulas for the same design."
        yield Control("formulas-as-run", "formulas", says, run, since=2)


def as_formulas(
    stem: str,
    hypothesis: Formula,
    cases: Cases | None = None,
    *,
    compared: Bounds | None = None,
    supplied: Mapping[str, str] | None = None,
) -> Iterator[Check]:
    """Yield the checks that prove a claim from `stem.of` or, by cases, from each `stem_CASE.of`.

    `compared` bounds the instances on which they are compared with a generator in Python.
    """
    says = "The formulas give the design, for all parameters and every choice of ingredients."
    proved = partial(Formulas, says=says, supplied=supplied or {})
    if cases is None:
        files = [proved(PROOF, PROOF, file=stem, when=hypothesis)]
    else:
        files = [
            proved(
                f"{PROOF}-{case.replace('_', '-')}",
                place,
                file=f"{stem}_{case}",
                when=_joined(all_of, hypothesis, when),
            )
            for case, (place, when) in cases.items()
        ]
        says, some = (
            "The files together cover the hypothesis.",
            _joined(any_of, *(when for _, when in cases.values())),
        )
        yield Implication(
            f"{PROOF}-cover",
            PROOF,
            says,
            hypothesis=hypothesis,
            conclusion=some,
            about="construction",
            part_of=PROOF,
            since=2,
        )
    yield from files
    if compared:
        yield SameClasses(within=compared, files=tuple(files))


def _joined(join: Formula, *parts: Formula) -> Formula:
    return Over(variables(*parts), lambda at: join(*(evaluate(part, at) for part in parts)))
