"""The verdict, in sentences that the first page, the letter and the terminal share."""

from collections import Counter

from onefactor.core.plurals import counted
from onefactor.model.findings import Grade
from onefactor.model.results import Audit
from onefactor.model.settings import CONTROLS
from onefactor.render.blocks import VerdictBlock
from onefactor.render.sections import answers
from onefactor.render.sections.findings import SUBSTANTIAL, for_authors
from onefactor.render.sections.subjects import LEAN
from onefactor.render.text import listed, text

_MOST_NAMED = 6
_MINOR: dict[Grade, tuple[str, str]] = {
    "notation": ("slip of notation", "slips of notation"),
    "remark": ("remark", "remarks"),
}


def verdict(audit: Audit) -> VerdictBlock:
    headline, *rest = sentences(audit)
    partial = len(_having(audit, "verified")) < audit.item_count
    proofs = [*answers.constructions(audit), *answers.existence(audit)]
    paragraphs = [text(" ".join(each)) for each in (rest, proofs) if each]
    return VerdictBlock(
        "failed" if audit.problems else "partial" if partial else "passed", text(headline), paragraphs
    )


def sentences(audit: Audit) -> list[str]:
    """About the statements, the gravest first. The first is the headline."""
    lean, scope = answers.by_lean(audit), _scope(audit)
    whole = sum(LEAN in claim.proofs for claim in audit.items) == audit.item_count
    return [*_alarms(audit), *([*lean, *scope] if whole else [*scope, *lean])]


def within(audit: Audit) -> str:
    return f"$n ≤ {audit.bounds.max_n}$ and $g ≤ {audit.bounds.max_g}$"


def _having(audit: Audit, status: str) -> list[str]:
    return [claim.title for claim in audit.items if claim.status == status]


def _named(titles: list[str]) -> str:
    if len(titles) > _MOST_NAMED:
        return f"{', '.join(titles[: _MOST_NAMED - 1])} and {len(titles) - _MOST_NAMED + 1} more"
    return listed(titles)


def _alarms(audit: Audit) -> list[str]:
    said = []
    if not audit.trustworthy:
        said.append(
            "This audit cannot be relied on: a checker accepted something that was spoilt on purpose."
        )
    if titles := _having(audit, "refuted"):
        said.append(f"The audit failed: it found a counterexample to {_named(titles)}, as we transcribed it.")
    if titles := _having(audit, "construction-failed"):
        said.append(f"The audit failed: a checker rejected what was built for {_named(titles)}.")
        said.append("Either the paper's construction or our transcription of it is wrong.")
    if titles := _having(audit, "error"):
        said.append(f"The audit is incomplete: it could not judge {_named(titles)}.")
        said.append(f"That is no evidence for or against {'it' if len(titles) == 1 else 'them'}.")
    if lost := [f"$({cell.n},{cell.g})$" for cell in audit.cells if cell.lost]:
        said.append(
            f"{counted(len(lost), 'case')} $(n,g)$ lost the result that should give it: {_named(lost)}."
        )
    troubled = {problem.claim for problem in audit.problems}
    standing = (claim for claim in audit.items if claim.status in ("verified", "unchecked"))
    if titles := [claim.title for claim in standing if claim.id in troubled]:
        said.append(
            f"The audit did not pass: checking the proof of {_named(titles)} gave an unexpected result."
        )
        said.append("The fault may be ours, and should be traced before it is put to the authors.")
    if titles := [claim.title for claim in audit.claims if not claim.of_paper and claim.id in troubled]:
        said.append(f"The audit did not pass on an addition ({_named(titles)}), which is not in the paper.")
    if audit.trustworthy and CONTROLS in troubled:
        said.append("The audit is incomplete: a negative control could not be run.")
    return said


def _scope(audit: Audit) -> list[str]:
    verified, unchecked = _having(audit, "verified"), _having(audit, "unchecked")
    share = f"{len(verified)} of {audit.item_count} numbered items"
    hold = "holds" if len(verified) == 1 else "hold"
    cases = f"in every case checked, with {within(audit)}"
    if not audit.items:
        passed = audit.trustworthy and [claim.title for claim in audit.claims if claim.status == "verified"]
        said = [f"This audit says nothing about the paper: {share} were selected."]
        return said + [f"{title}, which is not the paper's, holds {cases}." for title in passed or ()]
    if not audit.trustworthy:
        said = [f"Subject to that, {share} passed, with {within(audit)}."]
    elif not verified:
        said = [f"This audit confirms none of the paper's statements: {share}, with {within(audit)}."]
    elif audit.problems:
        said = [f"Apart from that, {share} {hold} {cases}."]
    elif len(verified) == audit.item_count:
        said = [f"The paper's statements hold in every case checked: {share}, with {within(audit)}."]
    elif len(verified) == len(audit.items) <= 3:
        said = [f"This is a partial audit ({share}): {listed(verified)} {hold} {cases}."]
    else:
        said = [f"This is a partial audit: {share} {hold} {cases}."]
    if unchecked:
        said.append(f"Not run, for want of a case within these bounds: {_named(unchecked)}.")
    if left := len(audit.items_left_out):
        said.append(f"{counted(left, 'item was', 'items were')} not selected, and so not checked.")
    return said


def about_proofs(audit: Audit) -> list[str]:
    if not audit.items:
        return []
    found = for_authors(audit)
    kinds = Counter(finding.kind for finding in found)
    faults = [finding for finding in found if finding.kind in SUBSTANTIAL]
    whole = not audit.items_left_out
    proofs = (
        "the proofs" if whole else "the proof selected" if len(audit.items) == 1 else "the proofs selected"
    )
    if faults:
        tally = listed(counted(kinds[kind], noun) for kind, noun in SUBSTANTIAL.items() if kinds[kind])
        said = [f"In {proofs} the audit {'also ' * bool(audit.problems)}found {tally}."]
        repaired = sum(finding.repair_checked is True for finding in faults)
        if repaired < len(faults):
            said.append(f"Not every repair was confirmed: {repaired} of {len(faults)} passed a check.")
        elif len(faults) == 1:
            said.append("It can be repaired, and the repair was checked.")
        else:
            said.append("Each can be repaired, and each repair was checked.")
    else:
        # Finding no gap means nothing after an unexpected failure, or where no proof was looked at.
        of_proofs = (
            check
            for claim in audit.items
            for check in claim.checks
            if check.about == "proof" and not check.about_hypothesis
        )
        looked = not audit.problems and any(check.result == "passed" for check in of_proofs)
        said = [f"In {proofs} the audit found no gap, wrong formula or wrong count."] * looked
    if rest := [counted(kinds[kind], *nouns) for kind, nouns in _MINOR.items() if kinds[kind]]:
        said.append(f"{'It' if said else 'The report'} {'also ' * bool(faults)}lists {listed(rest)}.")
    return said
