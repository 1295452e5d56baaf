"""The `audit.json` of the first release, with the fields that came later.

That release left them to conventions, which docs/report.md gives and which only this module knows.
"""

from typing import Any

Json = dict[str, Any]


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
    number = name.rpartition("-")[2] * name[-1].isdigit()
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
