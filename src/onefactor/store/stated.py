"""This module knows what earlier releases wrote in the fields of `audit.json` that state what was proved.

Such a field may differ from today's text only if a release wrote it so. For the project's own claims,
`released.txt` has the digests of those texts. For a user's file, the text is derived again from the file.
"""

from importlib import resources
from typing import Any

from onefactor.evidence.formulas import PROOF, parsed
from onefactor.model.comparing import stated_digests
from onefactor.model.settings import Settings
from onefactor.store.plan_2_files import Plan2Wording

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


def earlier_digests(settings: Settings) -> set[str]:
    """Return the digest of each stated text that an earlier release may have written for these settings."""
    claims: list[Any] = []
    exhibits: list[Any] = []
    for file in settings.user_files if settings.plan == 2 else ():
        wording, title = Plan2Wording(parsed(file.text, file.name)), file.name.replace("$", "_")
        statement = f"In this file, {wording.statement()}."
        claims.append({"id": file.id, "title": title, "statement": statement, "checks": _PLAN_2_CHECKS})
        lines = [{"indent": indent, "text": text} for indent, text in wording.lines()]
        exhibits.append({"claim": file.id, "check": PROOF, "title": title, "lines": lines})
    return released_digests() | stated_digests({"claims": claims, "catalogue": claims, "exhibits": exhibits})
