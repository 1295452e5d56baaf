"""This module lists what the verdicts of an audit rest on, for the report and for `audit.json`."""

from collections.abc import Iterable, Iterator
from importlib import resources
from importlib.resources.abc import Traversable

from onefactor.checkers.proofs import Rulings
from onefactor.model.claims import Claim

OUTSIDE_CHECKERS = {
    ("paper", "additions", "registry.py"): "says what each claim asserts, and which checks it has",
    (
        "evidence",
        "derivation",
        "formulas",
        "lean",
    ): "puts questions to the checkers, runs the steps of printed proofs and searches for counterexamples",
    (
        "sweep",
        "model",
        "workflows",
        "store",
        "core",
        "render",
    ): "runs the checks, and records, signs and reports their results",
}
"""The code in `src/onefactor/` that must be trusted too, with what it does."""
_LEAN_STATEMENTS = {
    "lean": "proofs/Challenge.lean",
    "formulas-in-lean": "proofs/OneFactor/Formulas/Language.lean",
}


def trusted(claims: Iterable[Claim], rulings: Rulings) -> list[str]:
    """Return one sentence for each thing that the selected claims' checks rely on."""
    tools = (
        check.trusts_given(rulings.proofs(claim.id))
        for claim in claims
        for check in claim.all_checks.values()
    )
    outside = (
        f"The code in src/onefactor that {job} ({', '.join(names)})."
        for names, job in OUTSIDE_CHECKERS.items()
    )
    return [*filter(None, dict.fromkeys(tools)), *outside]


def trusted_files(claims: Iterable[Claim]) -> list[str]:
    """Return the files of `checkers/`, and the Lean files that state what was proved in Lean."""
    proofs = {check.part_of for claim in claims for check in claim.all_checks.values()}
    statements = [path for proof, path in _LEAN_STATEMENTS.items() if proof in proofs]
    return [*sorted(_files_below(resources.files("onefactor.checkers"), "checkers")), *statements]


def _files_below(folder: Traversable, path: str) -> Iterator[str]:
    for each in folder.iterdir():
        if not each.name.startswith(("_", ".")):
            yield from _files_below(each, f"{path}/{each.name}") if each.is_dir() else [f"{path}/{each.name}"]
