"""This module generates Lean proofs of files of formulas, and puts them through the gate."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import as_completed
from contextlib import closing
from dataclasses import dataclass, replace

from onefactor import formulas
from onefactor.checkers.lean import sources
from onefactor.checkers.lean.constructions import challenge_of, derived_name, theorems_of
from onefactor.core.errors import OnefactorError
from onefactor.core.pool import LocalPool
from onefactor.formulas.results import Duty
from onefactor.lean import builds, generator
from onefactor.lean.builds import LeanProject, Notice, Replay, path_of
from onefactor.lean.generator import GeneratedProof, NoLeanProof
from onefactor.lean.toolchain import Toolchain

Prover = Callable[[formulas.File, str], GeneratedProof]


@dataclass(frozen=True)
class LeanProofs:
    """These are the generated proofs of some files, and of theorems of the challenge from those files."""

    files: Mapping[str, formulas.File]
    of_files: Mapping[str, GeneratedProof]
    of_theorems: Mapping[str, GeneratedProof]

    def project(self, roots: Sequence[str] | None = None) -> LeanProject:
        """Return the project for the proofs with these root modules, or for all of them."""
        every = [*self.of_files.values(), *self.of_theorems.values()]
        roots = [proof.root for proof in every] if roots is None else roots
        shipped = sources.read()
        challenge, statements = challenge_of(
            shipped,
            {name: self.files[name] for name, proof in self.of_files.items() if proof.root in roots},
            {x: generator.DERIVABLE[x] for x, proof in self.of_theorems.items() if proof.root in roots},
        )
        modules = {path_of(name): text.encode() for proof in every for name, text in proof.modules.items()}
        files = {**shipped, **modules, path_of(sources.CHALLENGE): challenge.encode()}
        return LeanProject(files, statements, roots, narrowed=self.project)


@dataclass(frozen=True)
class Confirmation:
    files: Mapping[str, Duty | None]
    """For each file, the obligation that Lean did not confirm, or None if it confirmed the file."""
    theorems: Mapping[str, Duty | None]
    """The same for each theorem of the challenge that was to be derived."""
    proofs: LeanProofs

    def confirmed_project(self) -> LeanProject:
        return self.proofs.project(
            [self.proofs.of_files[name].root for name, left in self.files.items() if left is None]
        )


def confirm(
    toolchain: Toolchain,
    files: Mapping[str, formulas.File],
    notice: Notice,
    derived: Sequence[str] = (),
    jobs: int | None = None,
    prover: Prover | None = None,
    trusts_record: bool = False,
) -> Confirmation:
    """Have Lean check the files, by name, and derive the challenge's theorems `derived` from shipped ones.

    A name has only ASCII letters, digits and underscores. The negative controls pass a `prover` that cheats.
    Raise `OnefactorError` if Lean gives no verdict.
    """
    needed = [stem for theorem in derived for stem in generator.DERIVABLE[theorem]]
    files = {stem: formulas.parse(formulas.shipped(stem)) for stem in needed} | dict(files)
    generated = dict(_generated(prover or generator.generate, files, notice, jobs or builds.default_jobs()))
    of_files = {name: made for name in files if isinstance(made := generated[name], GeneratedProof)}
    left = {name: made for name, made in generated.items() if isinstance(made, Duty)}
    lacking = {x: left[stem] for x in derived for stem in generator.DERIVABLE[x] if stem in left}
    of_theorems = {
        theorem: generator.derive(theorem, {stem: files[stem] for stem in generator.DERIVABLE[theorem]})
        for theorem in derived
        if theorem not in lacking
    }
    proofs = LeanProofs(files, of_files, of_theorems)
    if not of_files:
        return Confirmation(left, lacking, proofs)
    replay = builds.judge(toolchain, replace(proofs.project(), trusts_record=trusts_record), notice, jobs)
    return Confirmation(
        {x: left.get(x) or _left(replay, of_files[x], theorems_of(x), (files[x].claim.line,)) for x in files},
        {x: lacking.get(x) or _left(replay, of_theorems[x], [derived_name(x)], ()) for x in derived},
        proofs,
    )


def _left(
    replay: Replay, proof: GeneratedProof, theorems: Sequence[str], claim: tuple[int, ...]
) -> Duty | None:
    """Only the gate's verdicts confirm a proof. A module's fault just says where it went wrong."""
    reason = next(filter(None, map(replay.why_not, theorems)), None)
    if reason is None:
        return None
    fault = replay.faults.get(proof.root)
    if fault and fault.line and fault.module in proof.modules:
        step = proof.step_at(fault.module, fault.line)
        return Duty(step.obligation, f"it remains to show that {step.message}", step.lines or claim)
    return Duty("gate", str(fault or reason), claim)


def _generated(
    prover: Prover, files: Mapping[str, formulas.File], notice: Notice, jobs: int
) -> Iterator[tuple[str, GeneratedProof | Duty]]:
    if min(jobs, len(files)) <= 1:
        for name, file in files.items():
            notice(f"Writing the Lean proof of {name}")
            yield name, _generate(prover, file, name)
        return
    with closing(LocalPool(min(jobs, len(files)))) as pool:
        longest_first = sorted(files, key=lambda name: -len(files[name].text))
        names = {pool.executor.submit(_generate, prover, files[x], x): x for x in longest_first}
        try:
            for count, future in enumerate(as_completed(names), 1):
                yield names[future], future.result()
                notice(f"Wrote the Lean proof of {names[future]} ({count}/{len(files)})")
        except pool.lost as error:
            raise OnefactorError("a process that wrote Lean proofs was killed, perhaps for memory") from error


def _generate(prover: Prover, file: formulas.File, name: str) -> GeneratedProof | Duty:
    try:
        return prover(file, name)
    except NoLeanProof as error:
        return Duty(error.step.obligation, str(error), error.step.lines or (file.claim.line,))
    except Exception as error:  # whatever stops one file must not hide the verdicts on the others
        return Duty("error", f"no proof was written, because of an error in onefactor: {error!r}", ())
