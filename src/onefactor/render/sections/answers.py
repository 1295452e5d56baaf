"""What is proved for all parameters, in sentences that the first page, the letter and the terminal share.

Nothing is called proved here unless it is among the `proofs` of a claim.
"""

from collections.abc import Iterable

from onefactor.core.plurals import counted
from onefactor.model.results import Audit, ClaimRecord
from onefactor.model.settings import USER_FILE_PREFIX
from onefactor.render.sections.subjects import EXISTENCE, FORMULAS, LEAN, MAIN_THEOREM
from onefactor.render.text import listed

_SOURCES = {"plane": "the orthogonal array that it takes", "OF": "the smaller design that it takes"}


def proved(audit: Audit, name: str, proof: str | None = None) -> bool:
    claim = audit.selected.get(name)
    return bool(claim and (proof in claim.proofs if proof else claim.proofs))


def tried(audit: Audit, proof: str) -> bool:
    return any(check.part_of == proof for claim in audit.claims for check in claim.checks)


def with_formulas(audit: Audit, claims: Iterable[ClaimRecord]) -> list[ClaimRecord]:
    """Those that have a construction written as formulas."""
    shown = {exhibit.claim for exhibit in audit.exhibits}
    return [claim for claim in claims if claim.id in shown]


def user_files(audit: Audit) -> list[ClaimRecord]:
    return [claim for claim in audit.claims if claim.id.startswith(USER_FILE_PREFIX)]


def assumed(audit: Audit, claim: ClaimRecord) -> str:
    names = (
        audit.title(name) if name in audit.listed else _SOURCES.get(name, name) for name in claim.assumes
    )
    return listed(names)


def by_lean(audit: Audit) -> list[str]:
    """Nothing, unless the proofs were replayed."""
    if not tried(audit, LEAN):
        return []
    count = sum(LEAN in claim.proofs for claim in audit.items)
    also = " and the existence theorem" * proved(audit, EXISTENCE, LEAN)
    verb = "is" if count == 1 and not also else "are"
    return [f"In Lean, {count} of {audit.item_count} statements{also} {verb} proved, for all parameters."]


def constructions(audit: Audit) -> list[str]:
    written = with_formulas(audit, audit.items)
    done = [claim for claim in written if FORMULAS in claim.proofs]
    if not written:
        return []
    share = (
        f"{len(done)} of {counted(len(written), 'construction')}{' selected' * bool(audit.items_left_out)}"
    )
    said = [
        f"{share} {'is' if len(done) == 1 else 'are'} proved for all $n$ and $g$, and every choice of "
        "ingredients."
    ]
    if proved(audit, MAIN_THEOREM, FORMULAS):
        given = assumed(audit, audit.selected[MAIN_THEOREM])
        said.append(f"Theorem 4.11 follows from them{given and f', given {given}'}.")
    return said


def existence(audit: Audit) -> list[str]:
    said = (
        "The existence theorem is proved: for $g ≥ 2$, an $OF(n,g)$ exists exactly when $n > g$ and $gn$ is "
        "even."
    )
    return [said] * proved(audit, EXISTENCE)


def of_a_file(audit: Audit, claim: ClaimRecord) -> str:
    """What became of a user's construction. It follows the file's name."""
    if FORMULAS in claim.proofs:
        given = assumed(audit, claim)
        return f"is proved for all its parameters{given and f', given {given}'}."
    return "is refuted." if claim.status == "construction-failed" else "is not proved."
