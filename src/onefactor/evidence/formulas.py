"""A construction, written as formulas, is proved for all parameters and every choice of ingredients."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from onefactor import formulas
from onefactor.checkers.arithmetic.terms import (
    Formula,
    Over,
    all_of,
    any_of,
    evaluate,
    smt,
    symbolic,
    variables,
)
from onefactor.checkers.objects.verdict import Undecided
from onefactor.core.errors import BadInput
from onefactor.core.limits import Bounds
from onefactor.derivation.building import generate
from onefactor.derivation.routes import derived, instances, recipe_of
from onefactor.evidence.implication import Implication
from onefactor.model.claims import Catalogue, Check, Claim, Control, variant
from onefactor.model.evidence import About, Certificate, Exhibit, Parameters
from onefactor.model.outcome import Outcome, certified

if TYPE_CHECKING:
    from onefactor.formulas.running import Run

PROOF = "formulas"
Cases = Mapping[str, tuple[str, Formula]]
"""For the end of each file's name, its case in words and as a condition."""
parsed = lru_cache(maxsize=64)(formulas.parse)


@dataclass(frozen=True, kw_only=True)
class Formulas(Check):
    """One file is proved, and shown to cover `when`.

    That case is what the certificate states, so a file can be edited without failing a stored set.
    """

    file: str
    """Its name in `constructions/`, without `.of`; or that of a user's file."""
    user_text: str | None = None
    """The text of a user's file."""
    when: Formula | None = None
    """With none, the certificate states the file's own hypothesis."""
    supplied: Mapping[str, str] = field(default_factory=dict, hash=False)
    """For a source that the prover assumes, the claim that gives it, or nothing if the hypothesis does."""
    about: About = "construction"
    part_of: str = PROOF
    since: int = 2

    type = "formulas"
    label = "The construction, proved for all parameters from its formulas"
    trusts = "Our prover of formulas, and z3, which answers its queries."
    evidence = "proved"
    whole = True
    suffix = "of"
    confirmed = "by proving the formulas again"
    seconds = 1.0

    @property
    def text(self) -> str:
        return formulas.shipped(self.file) if self.user_text is None else self.user_text

    def perform(self, catalogue: Catalogue, claim: Claim, parameters: Parameters) -> Outcome:
        return self.proved(claim, self.text)

    def proved(self, claim: Claim, text: str) -> Outcome:
        from onefactor.checkers.formulas.cover import covers, statement
        from onefactor.checkers.formulas.prover import assumptions, prove

        file = parsed(text)
        # The audit runs the shipped files on small cases anyway, so they are searched only for a witness.
        if self.user_text is not None or not prove(file).proved:
            result = formulas.judge(file)
            said = " ".join(str(result).split())
            if witness := result.witness:
                return Outcome(
                    "failed",
                    f"The formulas are {said}",
                    {"n": witness.n, "g": witness.g, "rule": witness.rule},
                )
            if not result.proved:
                raise Undecided(f"The formulas are {said.removesuffix('.')}")
        stated = statement(file)
        if self.when:
            distance = recipe_of(claim).distance
            if cause := covers(file, self.when, distance):
                raise Undecided(f"The file does not cover its case. {cause.removesuffix('.')}")
            stated = f"decomposition(n, g, {distance}) exists if {smt(symbolic(self.when))}"
        assumes = {
            {"orthogonal-squares": "theorem-4.3", **self.supplied}.get(each, each)
            for each in assumptions(file)
        }
        checked = {
            "object": "formulas",
            "result": "proved",
            "statement": stated,
            "takes": list(assumptions(file)),
        }
        return certified(text, {**checked, "assumes": sorted(assumes - {""})})

    def recheck(
        self, catalogue: Catalogue, claim: Claim, certificate: Certificate, witness: Path | None
    ) -> Outcome:
        """From the stored text, which need not be today's."""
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

    def exhibit(self, claim: Claim) -> Exhibit:
        title = claim.title if self.place == PROOF else f"{claim.title}, {self.place}"
        return Exhibit(title, "mathematics", formulas.typeset(parsed(self.text)))

    @classmethod
    def controls(cls) -> Iterable[Control]:
        from onefactor.formulas.wrong_files import WRONG

        for name, (says, text) in WRONG.items():
            yield Control(f"formulas-{name}", "formulas", says, partial(_not_proved, text), since=2)
        says = "The formulas of Proposition 4.7 are said to cover $n = 2g-3$."
        yield Control("formulas-cover", "formulas", says, _not_covered, since=2)


def _conditional(text: str) -> str | None:
    """The file's statement, if it assumes something: a certificate says that an OF is taken, not which."""
    from onefactor.checkers.formulas.cover import statement
    from onefactor.checkers.formulas.prover import assumptions

    return statement(parsed(text)) if assumptions(parsed(text)) else None


def _not_proved(text: str, _: Catalogue) -> Outcome:
    from onefactor.checkers.formulas.prover import prove

    return Outcome("passed" if prove(parsed(text)).proved else "failed")


def _not_covered(_: Catalogue) -> Outcome:
    from onefactor.checkers.formulas.cover import covers

    file = parsed(formulas.shipped("proposition_4_7"))
    cause = covers(file, lambda n, g: all_of(g >= 6, g % 2 == 0, n == 2 * g - 3), 3)
    return Outcome("failed" if cause else "passed")


def files_of(claim: Claim) -> list[Formulas]:
    return [check for check in claim.all_checks.values() if isinstance(check, Formulas)]


def run_of(files: Sequence[Formulas], parameters: Parameters, *given: Any, **chosen: Any) -> "Run":
    """The file for this case, run. It takes the inputs, and then the ingredients in the recipe's order."""
    check = next((each for each in files if each.when and evaluate(each.when, parameters)), files[0])
    file, taken = parsed(check.text), [*given, *chosen.values()]
    # Beyond n and g, as in a product, the claim's parameters are the file's.
    named = {name: parameters[name] for name in file.parameters} if len(parameters) > 2 else None
    standard = [None] * (len(file.takes) - len(taken))
    return formulas.run(file, parameters["n"], parameters["g"], [*taken, *standard], parameters=named)


@dataclass(frozen=True, kw_only=True)
class SameClasses(Check):
    """What is proved is what is run."""

    id: str = "formulas-as-run"
    place: str = PROOF
    says: str = (
        "On every small instance, with standard and with drawn ingredients, the formulas and the generator "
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
        says = "The generator of Proposition 4.7 is held against other formulas for the same design."
        yield Control("formulas-as-run", "formulas", says, run, since=2)


def as_formulas(
    stem: str,
    hypothesis: Formula,
    cases: Cases | None = None,
    *,
    compared: Bounds | None = None,
    supplied: Mapping[str, str] | None = None,
) -> Iterator[Check]:
    """The proof of a claim from `stem.of` or, by cases, from each `stem_CASE.of`.

    `compared` bounds the instances on which they are held against a generator in Python.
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
