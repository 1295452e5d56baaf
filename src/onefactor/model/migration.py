"""This module brings the results of earlier releases up to date.

The first release left some fields to conventions, which docs/report.md gives and only this module knows.
"""

from typing import Any, TypeVar

from onefactor.model.results import Audit, ClaimRecord, ExhibitRecord, Listed
from onefactor.model.settings import USER_FILE_PREFIX, file_title

Titled = TypeVar("Titled", ClaimRecord, Listed, ExhibitRecord)
Json = dict[str, Any]


def with_files_called_files(audit: Audit) -> Audit:
    """Make sure that no user's file has a bare name for its title, as it had before plan 3."""

    def titled(record: Titled, claim: str | None) -> Titled:
        name = record.title.removeprefix("The file “").removesuffix("”")
        is_file = claim and claim.startswith(USER_FILE_PREFIX)
        return record.model_copy(update={"title": file_title(name)}) if is_file else record

    fields = {name: getattr(audit, name) for name in Audit.model_fields}
    fields["claims"] = [titled(each, each.id) for each in audit.claims]
    fields["catalogue"] = [titled(each, each.id) for each in audit.catalogue]
    fields["exhibits"] = [titled(each, each.claim) for each in audit.exhibits]
    return Audit.model_construct(**fields)  # a copy would keep the cached look-up tables


def from_first_release(results: Json) -> Json:
    findings = [
        {"also": [], "show": [], "in_prose": str(each.get("place")).startswith("Section "), **each}
        for each in results["findings"]
    ]
    return {
        "plan": 1,
        "catalogue": [
            *map(_listed, [*(claim["id"] for claim in results["claims"]), *results["not_selected"]])
        ],
        "trusted": ["Python, NumPy and Numba, which run the checkers.", "SymPy and z3, for the arithmetic."],
        "trusted_files": [],
        "exhibits": [],
        **results,
        "claims": [_claim(claim, findings) for claim in results["claims"]],
        "findings": findings,
    }


def _listed(name: str) -> Json:
    number = name.rpartition("-")[2] if name[-1].isdigit() else ""
    return {
        "id": name,
        "title": name.replace("-", " ").capitalize(),
        "number": number,
        "of_paper": bool(number),
    }


def _claim(claim: Json, findings: list[Json]) -> Json:
    found = [finding.get("check") for finding in findings if finding.get("claim") == claim["id"]]

    def about(check: Json) -> str:
        if check.get("id") in found or (check.get("result") != "failed" and check.get("type") in _OF_A_PROOF):
            return "proof"
        return "statement" if claim.get("status") == "refuted" else "construction"

    checks = [
        {"about": about(check), "about_hypothesis": check.get("type") == "boundary", "part_of": "", **check}
        for check in claim["checks"]
    ]
    return {"proofs": [], "assumes": [], **claim, "checks": checks}


_OF_A_PROOF = ("step", "identity", "implication", "boundary")
