"""This module lays out the proof of one file in Lean modules."""

from collections.abc import Sequence

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.polynomials import TooLargeError
from onefactor.checkers.lean.statement import definitions, namespace

from .existence import Existence
from .finite import prove_cases
from .results import GeneratedProof, LeanStep, NoLeanProof
from .symbolic import ClaimProof, prove_claim

_MODULE_SIZE = 400_000
"""Rows with about this many characters make a module of their own, which Lean checks beside the others."""
_OPTIONS = """\
set_option linter.unusedVariables false
set_option maxRecDepth 100000
set_option maxHeartbeats 4000000
set_option synthInstance.maxSize 10000
"""
_SEAL = "seal each provided reduce link cell\n"
"""This keeps Lean from unfolding the statement further than the proof's rules do."""


def root_module(name: str) -> str:
    return namespace(name).replace(".Formulas.", ".Generated.", 1)


def imports(library: Sequence[str], generated: Sequence[str] = ()) -> str:
    """Return the head of a module, which imports these modules of `OneFactor.Formulas` and these others."""
    names = [*(f"OneFactor.Formulas.{x}" for x in library), *generated]
    return "".join(f"import {x}\n" for x in names) + f"\n{_OPTIONS}\n"


def _claim(file: t.File) -> tuple[ClaimProof, str]:
    """Return the proof of the claim, and the module of the library on which it rests."""
    try:
        proof = prove_claim(file)
    except NoLeanProof:
        if computed := prove_cases(file):
            return computed, "Finite"
        raise
    try:
        if not proof.certified and (computed := prove_cases(file)):
            return computed, "Finite"
    except NoLeanProof:
        if proof.doubts:
            raise
    return proof, "Ingredients"


def generate(file: t.File, name: str) -> GeneratedProof:
    """Write the proofs of the two theorems that `statement.stated` states, or raise `NoLeanProof`."""
    try:
        (claim, library), existence = _claim(file), Existence(file)
        case = existence.theorems()
    except (TooLargeError, RecursionError):
        step = LeanStep("statement", (file.claim.line,))
        raise NoLeanProof("written out, the formulas are too large", step) from None
    root, doubts = root_module(name), tuple(dict.fromkeys([*claim.doubts, *existence.doubts]))
    ending = f"section\n{_SEAL if library == 'Ingredients' else ''}\n{claim.holds}end\n\n{case}"
    parts = sum(map(len, claim.rows)) // _MODULE_SIZE + 1
    if parts == 1:
        text = definitions(file, name, claim.lines + "".join(claim.rows) + ending)
        return GeneratedProof(root, {root: imports(["Certify", library, *existence.imports]) + text}, doubts)

    def module(body: str) -> str:
        return f"namespace {namespace(name)}\n\n{body}end {namespace(name)}\n"

    shares = [""] * min(parts, len(claim.rows))
    for row in sorted(claim.rows, key=len, reverse=True):
        shares[shares.index(min(shares, key=len))] += row
    lines = f"{root}.Lines"
    pairs = {f"{root}.Pairs{k}": imports([], [lines]) + module(share) for k, share in enumerate(shares, 1)}
    modules = {
        lines: imports(["Certify", library]) + definitions(file, name, claim.lines),
        **pairs,
        root: imports(existence.imports, list(pairs)) + module(ending),
    }
    return GeneratedProof(root, modules, doubts)
