"""This module hands the outcomes of checks to `checkers/proofs.py`, for real claims and controls alike."""

from collections.abc import Iterable, Mapping, Sequence

from onefactor.checkers.proofs import CheckRun, ClaimRun, Rulings
from onefactor.model.claims import Check, Claim
from onefactor.model.outcome import Outcome


def rule(
    claims: Iterable[Claim],
    outcomes: Mapping[tuple[str, str], Sequence[Outcome]],
    controls: Iterable[Outcome] = (),
) -> Rulings:
    """Judge the claims. `outcomes` has those of each check's instances, under the claim's id and its own."""
    runs = {
        claim.id: ClaimRun(
            {name: check_run(check, outcomes[claim.id, name]) for name, check in claim.all_checks.items()},
            claim.premises,
            claim.needs_instances,
        )
        for claim in claims
    }
    return Rulings(runs, [outcome.status for outcome in controls])


def check_run(check: Check, outcomes: Sequence[Outcome]) -> CheckRun:
    return CheckRun(
        [outcome.status for outcome in outcomes],
        shows_nothing=check.unmet(outcomes) is not None,
        known_to_fail=check.known is not None,
        about=check.about,
        part_of=check.part_of,
        extends=check.extends,
        assumes=frozenset(source for outcome in outcomes for source in outcome.checked.get("assumes", ())),
    )
