"""This module knows what earlier releases wrote in the fields of `audit.json` that state what was proved.

Such a field may differ from today's text only if a release wrote it so. For the project's own claims,
`released.txt` has the digests of those texts. For a user's file, the text is derived again from the file.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from importlib import resources
from pathlib import Path

from onefactor import formulas
from onefactor.core.errors import BadInput
from onefactor.evidence.formulas import PROOF, Formulas, parsed
from onefactor.model.comparing import stated_digests
from onefactor.model.evidence import Exhibit
from onefactor.model.results import ExhibitRecord
from onefactor.model.settings import UserConstruction
from onefactor.store.plan_2_files import Plan2Wording
from onefactor.sweep.plan import Plan

RELEASED = "released.txt"
_PLAN_2_CHECKS = [
    {"id": "construction", "says": "Each instance is built, and checked against the definition."},
    {
        "id": PROOF,
        "says": "The formulas give the design, for all parameters and every choice of ingredients.",
    },
]


def released_digests() -> set[str]:
    return set(resources.files("onefactor.store").joinpath(RELEASED).read_text("ascii").split())


def earlier_digests(plan: Plan, certificates: Path) -> set[str]:
    """Return the digest of each stated text that an earlier release may have written for this stored set."""
    files = plan.settings.user_files if plan.settings.plan == 2 else ()
    return released_digests().union(*map(_of_user_file, files), *_of_stored_formulas(plan, certificates))


def _of_user_file(file: UserConstruction) -> set[str]:
    wording, title = Plan2Wording(parsed(file.text, file.name)), file.name.replace("$", "_")
    statement = f"In this file, {wording.statement()}."
    claims = [{"id": file.id, "title": title, "statement": statement, "checks": _PLAN_2_CHECKS}]
    exhibit = ExhibitRecord.of(file.id, PROOF, Exhibit(title, "mathematics", list(wording.lines())))
    return stated_digests({"claims": claims, "catalogue": claims, "exhibits": [exhibit.model_dump()]})


def _of_stored_formulas(plan: Plan, certificates: Path) -> Iterator[set[str]]:
    """The appendix may show the certified text of a shipped file that has since been edited.

    A witness that is not the certified one, or that is not proved, fails the set for that reason.
    """
    for entry in plan.certified.values():
        check, witness = entry.check, certificates / entry.witness_file
        if isinstance(check, Formulas) and check.user_text is None and witness.is_file():
            with suppress(BadInput):
                if (text := formulas.load(witness).text) != check.text:
                    exhibit = replace(check, user_text=text).exhibit(entry.claim)
                    record = ExhibitRecord.of(entry.claim.id, check.id, exhibit)
                    yield stated_digests({"exhibits": [record.model_dump()]})
