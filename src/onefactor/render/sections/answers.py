"""These sentences say what is proved. The first page, the letter and the terminal share them.

Nothing is called proved here unless it is among the `proofs` of a claim.
"""

from collections.abc import Iterable

from onefactor.core.plurals import counted
from onefactor.core.version import VERSION
from onefactor.model.results import Audit, ClaimRecord
from onefactor.render.sections.subjects import (
    EVEN_PARTS,
    EXISTENCE,
    FORMULAS,
    FORMULAS_IN_LEAN,
    LEAN,
    MAIN_THEOREM,
    ODD_PARTS,
)
from onefactor.render.text import Text, listed, message, strong, text

_DESIGN = "the smaller design that it takes"
_SOURCES = {"plane": "the orthogonal array that it takes", "OF": _DESIGN, "ODAR": _DESIGN}
_OLD_STATEMENT = "In this file, "
_LONGEST_CAUSE = 1000


def made_by(audit: Audit) -> str:
    """Name this version of onefactor and, if another one ran the audit, that one too."""
    if audit.version == VERSION:
        return f"onefactor {VERSION}"
    ran = f"version {audit.version}" if audit.version else "an earlier version"
    return f"onefactor {VERSION} (the audit was run by {ran})"


def proved(audit: Audit, name: str, proof: str | None = None) -> bool:
    claim = audit.selected.get(name)
    return bool(claim and (proof in claim.proofs if proof else claim.proofs))


def tried(audit: Audit, proof: str) -> bool:
    return any(check.part_of == proof for claim in audit.claims for check in claim.checks)


def used_lean(audit: Audit) -> bool:
    return tried(audit, LEAN) or tried(audit, FORMULAS_IN_LEAN)


def with_formulas(audit: Audit, claims: Iterable[ClaimRecord]) -> list[ClaimRecord]:
    """Return those of the claims whose construction is written as formulas."""
    shown = {exhibit.claim for exhibit in audit.exhibits}
    return [claim for claim in claims if claim.id in shown]


def user_files(audit: Audit) -> list[ClaimRecord]:
    return [claim for claim in audit.claims if claim.is_file]


def only_files(audit: Audit) -> bool:
    """Say whether the audit is about users' files alone, and so not about the paper."""
    return all(claim.is_file for claim in audit.claims)


def assumed(audit: Audit, claim: ClaimRecord) -> str:
    names = (
        audit.title(name) if name in audit.listed else _SOURCES.get(name, name) for name in claim.assumes
    )
    return listed(dict.fromkeys(names))


def by_lean(audit: Audit) -> list[str]:
    """Say how many of the paper's statements Lean proves, if it was run."""
    if not audit.items or not tried(audit, LEAN):
        return []
    count = sum(LEAN in claim.proofs for claim in audit.items)
    verb = "is" if count == 1 else "are"
    return [
        f"In Lean, a proof assistant, {count} of {audit.item_count} statements of the paper {verb} proved "
        "for all parameters."
    ]


def constructions(audit: Audit) -> list[str]:
    written = with_formulas(audit, audit.items)
    done = sum(FORMULAS in claim.proofs for claim in written)
    if not written:
        return []
    share = f"{done} of {counted(len(written), 'construction')}{' selected' if audit.items_left_out else ''}"
    verb, whose = ("is", "its hypothesis") if done == 1 else ("are", "their hypotheses")
    # Before plan 3, two files of formulas fixed a choice that the paper leaves free.
    choices = ", and every choice of ingredients (such as Latin squares)" if audit.plan >= 3 else ""
    said = [f"{share} {verb} proved for all $n$ and $g$ that meet {whose}{choices}."]
    if proved(audit, MAIN_THEOREM, FORMULAS):
        given = assumed(audit, audit.selected[MAIN_THEOREM])
        said.append(f"Theorem 4.11 follows from them{given and f', assuming {given}'}.")
    return said


def constructions_in_lean(audit: Audit) -> list[str]:
    """Say in one sentence which constructions Lean's kernel checked, if it was asked to."""
    written = with_formulas(audit, audit.items)
    done = sum(FORMULAS_IN_LEAN in claim.proofs for claim in written)
    checked = []
    if written:
        every = done == len(written) > 1 and not audit.items_left_out
        share = f"all {done} constructions" if every else f"{done} of {counted(len(written), 'construction')}"
        checked.append(f"{share} {'selected' if audit.items_left_out else 'of the paper'}")
    if all(proved(audit, name, FORMULAS_IN_LEAN) for name in (ODD_PARTS, EVEN_PARTS)):
        checked.append("the formulas for the open cases")
    return [f"Lean checked {listed(checked)}."] if checked and tried(audit, FORMULAS_IN_LEAN) else []


def existence(audit: Audit) -> list[str]:
    if not proved(audit, EXISTENCE):
        return []
    how = ", and Lean confirms," if proved(audit, EXISTENCE, LEAN) else ""
    return [
        f"We prove{how} an existence theorem of our own, which is not in the paper: for $g ≥ 2$, an "
        "$OF(n,g)$ exists exactly when $n > g$ and $gn$ is even."
    ]


def _cause(audit: Audit, claim: ClaimRecord) -> str:
    """Say why a file is not proved. Prefer a fault to an error, and the prover's message to the others."""
    problems = (each for each in audit.problems if each.claim == claim.id)
    first = min(problems, key=lambda each: (each.result == "error", each.check != FORMULAS), default=None)
    return first.detail if first else ""


def verdict_on_file(claim: ClaimRecord) -> Text:
    if FORMULAS_IN_LEAN in claim.proofs:
        verdict = "is proved, and the proof assistant Lean confirms the proof"
    elif FORMULAS in claim.proofs:
        verdict = "is proved"
    else:
        verdict = "is refuted" if claim.status == "construction-failed" else "is not proved"
    return text(strong(claim.title), f" {verdict}.")


def of_a_file(audit: Audit, claim: ClaimRecord) -> Text:
    """Give the verdict on a user's file, with the statement that it makes and any cause of failure."""
    statement = claim.statement
    if statement.startswith(_OLD_STATEMENT):
        given = assumed(audit, claim)
        statement = (
            "An earlier version recorded its statement as follows, perhaps in letters that the file "
            f"redefines (onefactor verify prints it without them): {statement.removeprefix(_OLD_STATEMENT)}"
            f"{given and f' It assumes {given}.'}"
        )
    cause = _cause(audit, claim)
    if not cause and FORMULAS not in claim.proofs and claim.status != "construction-failed":
        cause = "This run cannot be relied on."
    shown = message(f" {cause[:_LONGEST_CAUSE]}…" if cause[_LONGEST_CAUSE:] else f" {cause}") if cause else ()
    return text(verdict_on_file(claim), " ", statement, shown)
