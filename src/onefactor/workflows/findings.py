"""An audit reports the faults on record that it met again, any new ones, and those found by reading."""

import re
from collections.abc import Iterable, Iterator, Mapping

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.model import results as r
from onefactor.model.claims import Claim
from onefactor.model.findings import Show

Found = tuple[str, r.Finding]
"""A finding, after the key under which it is merged with its repetitions. An empty key merges nothing."""


def findings(claim: Claim, checks: Mapping[str, r.CheckRecord], plan: int) -> Iterator[Found]:
    survives = r.survives(r.status_of(list(checks.values())))
    for name, check in claim.all_checks.items():
        record, known = checks[name], check.known
        if record.result not in ("failed", "finding") or check.about != "proof":
            continue
        witness = record.witness or {}
        if claim.parts and witness:
            witness = {"n": evaluate(claim.parts, witness), **witness}
        show = known and known.show
        repaired = known and known.repaired and checks.get(known.repaired.id)
        proof = checks.get(known.proved_by) if known else None
        backing = [each.result == "passed" for each in (repaired, proof) if each]
        proved = f" The audit also proved the general case: {proof.says}" if proof else ""
        finding = r.Finding(
            claim=claim.id,
            check=name,
            place=known.place if known else check.place,
            also=[],
            in_prose=bool(known and known.in_prose),
            kind=known.grade_in(plan) if known else check.fails_as,
            statement_survives=survives,
            on_record=known is not None,
            evidence=check.evidence,
            about_hypothesis=check.about_hypothesis,
            title=known.title if known else "A check fails that is not on record",
            printed=known.printed if known else check.says,
            witness=witness,
            detail=record.detail + proved if all(backing) else record.detail,
            repair=known.repair if known else "",
            repair_checked=all(backing) if backing else None,
            command=f"onefactor claims {claim.id} --run",
            show=[_command(claim, show, witness, record.detail)] if show else [],
        )
        yield known.key if known and plan > 1 else "", finding
    for reading in claim.readings:
        finding = r.Finding(
            claim=claim.id,
            check=None,
            place=reading.place,
            also=[],
            in_prose=reading.in_prose,
            kind="notation",
            statement_survives=survives,
            on_record=True,
            evidence="read",
            about_hypothesis=False,
            title="",
            printed=reading.printed,
            witness={},
            detail="",
            repair=reading.repair,
            repair_checked=None,
            command=None,
            show=[],
        )
        yield reading.key if plan > 1 else "", finding


def _command(claim: Claim, show: Show, witness: r.Witness, example: str) -> str:
    words = ["onefactor show", witness["n"], witness["g"], "--by", claim.number]
    names = re.findall(rf"\b{show.family}_\{{[0-9,()]+\}}(?:\^\{{[0-9]+\}})?", example) if show.family else []
    for name in dict.fromkeys(re.sub("[{}]", "", name) for name in names):
        words.append(f'"{name}"' if re.search("[(^]", name) else name)  # some shells give these a meaning
    if "edge" in witness:
        words.append(f'--edge "{witness["edge"]}"')
    return " ".join(map(str, [*words, show.flags])).strip()


def merged(found: Iterable[Found]) -> list[r.Finding]:
    """List a repeated error once, where it first occurs, together with its other places."""
    kept: dict[object, r.Finding] = {}
    for number, (key, finding) in enumerate(found):
        if (first := kept.setdefault(key or number, finding)) is not finding:
            place = r.FindingPlace(claim=finding.claim, check=finding.check, place=finding.place)
            checked = first.repair_checked and finding.repair_checked is not False
            kept[key] = first.model_copy(update={"also": [*first.also, place], "repair_checked": checked})
    return list(kept.values())
