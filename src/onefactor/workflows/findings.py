"""The faults of a proof: those on record that occurred again, new ones, and those only read."""

import re
from collections.abc import Iterable, Iterator, Mapping

from onefactor.checkers.arithmetic.terms import evaluate
from onefactor.model import results as r
from onefactor.model.claims import Claim
from onefactor.model.findings import Show

Found = tuple[str, r.Finding]
"""With the name of the slip, if it is one that stands in several places."""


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
        finding = r.Finding(
            claim=claim.id,
            check=name,
            place=check.place,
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
            detail=record.detail,
            repair=known.repair if known else "",
            repair_checked=repaired.result == "passed" if repaired else None,
            command=f"onefactor claims {claim.id} --run",
            show=[_command(claim, show, witness, record.detail)] if show else [],
        )
        yield known.repeats if known and plan > 1 else "", finding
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
        yield reading.repeats if plan > 1 else "", finding


def _command(claim: Claim, show: Show, witness: r.Witness, example: str) -> str:
    words = ["onefactor show", witness["n"], witness["g"], "--by", claim.number]
    names = re.findall(rf"\b{show.family}_\{{[0-9,()]+\}}(?:\^\{{[0-9]+\}})?", example) if show.family else []
    for name in dict.fromkeys(re.sub("[{}]", "", name) for name in names):
        words.append(f'"{name}"' if re.search("[(^]", name) else name)  # some shells give these a meaning
    words += [f'--edge "{witness["edge"]}"'] if "edge" in witness else []
    return " ".join(map(str, [*words, show.flags])).strip()


def merged(found: Iterable[Found]) -> list[r.Finding]:
    """A repeated slip is listed where it first stands, with its other places."""
    kept: dict[object, r.Finding] = {}
    for number, (slip, finding) in enumerate(found):
        if (first := kept.setdefault(slip or number, finding)) is not finding:
            place = r.FindingPlace(claim=finding.claim, check=finding.check, place=finding.place)
            checked = first.repair_checked and finding.repair_checked is not False
            kept[slip] = first.model_copy(update={"also": [*first.also, place], "repair_checked": checked})
    return list(kept.values())
