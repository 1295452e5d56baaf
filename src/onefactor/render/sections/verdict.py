"""These sentences give the verdict on the paper. The first page, the letter and the terminal share them."""

from collections import Counter

from onefactor.core.plurals import counted
from onefactor.model.findings import Grade
from onefactor.model.results import Audit
from onefactor.model.settings import CONTROLS
from onefactor.render.blocks import VerdictBlock
from onefactor.render.sections import answers
from onefactor.render.sections.findings import SUBSTANTIAL, for_authors
from onefactor.render.sections.subjects import FORMULAS, LEAN
from onefactor.render.text import listed, text

DEFINITION = (
    "An $OF(n,g)$ splits the edges of the complete graph with $n$ parts of size $g$ into perfect matchings, "
    "none of which has two edges between the same two parts."
)
_MOST_NAMED = 6
_MINOR: dict[Grade, tuple[str, str]] = {
    "notation": ("error of notation", "errors of notation"),
    "remark": ("remark", "remarks"),
}


def verdict(audit: Audit) -> VerdictBlock:
    """Return the box that opens the report. A user's file counts in it only if the audit has nothing else."""
    headline, *rest = sentences(audit)
    if answers.only_files(audit):
        return VerdictBlock("failed" if audit.problems else "passed", text(headline), [*map(text, rest)])
    complete = len(_having(audit, "verified")) == audit.item_count
    groups = (rest, about_proofs(audit), answers.constructions(audit), answers.existence(audit))
    paragraphs = [text(" ".join(each)) for each in groups if each]
    return VerdictBlock(
        "failed" if audit.own_problems else "passed" if complete else "partial", text(headline), paragraphs
    )


def sentences(audit: Audit) -> list[str]:
    """Give the verdict on the statements. The most serious sentence comes first, and is the headline."""
    if answers.only_files(audit):
        return [*_about_controls(audit), _about_files(audit)]
    lean, scope = answers.by_lean(audit), _scope(audit)
    whole = sum(LEAN in claim.proofs for claim in audit.items) == audit.item_count
    return [*_about_controls(audit), *_alarms(audit), *([*lean, *scope] if whole else [*scope, *lean])]


def within(audit: Audit) -> str:
    return f"$n ≤ {audit.bounds.max_n}$ and $g ≤ {audit.bounds.max_g}$"


def _having(audit: Audit, status: str) -> list[str]:
    return [claim.title for claim in audit.items if claim.status == status]


def _named(titles: list[str]) -> str:
    if len(titles) > _MOST_NAMED:
        return f"{', '.join(titles[: _MOST_NAMED - 1])} and {len(titles) - _MOST_NAMED + 1} more"
    return listed(titles)


def _about_files(audit: Audit) -> str:
    done, total = sum(FORMULAS in claim.proofs for claim in audit.claims), len(audit.claims)
    if total == 1:
        return f"The file is {'proved' if done else 'not proved'}."
    return f"{done} of {total} files {'is' if done == 1 else 'are'} proved."


def _about_controls(audit: Audit) -> list[str]:
    if not audit.trustworthy:
        return ["This audit cannot be relied on: a checker accepted a test input that is wrong on purpose."]
    if any(problem.claim == CONTROLS for problem in audit.problems):
        return ["The audit is incomplete: one of its tests of its own checkers could not be run."]
    return []


def _alarms(audit: Audit) -> list[str]:
    said = []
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
            f"No result, as we transcribed it, gives {counted(len(lost), 'case')} $(n,g)$: {_named(lost)}."
        )
    troubled = {problem.claim for problem in audit.own_problems}
    standing = (claim for claim in audit.items if claim.status in ("verified", "unchecked"))
    if titles := [claim.title for claim in standing if claim.id in troubled]:
        said.append(
            f"The audit did not pass: checking the proof of {_named(titles)} gave an unexpected result."
        )
        said.append("The fault may be ours, and should be traced before it is reported to the authors.")
    if titles := [claim.title for claim in audit.claims if not claim.of_paper and claim.id in troubled]:
        said.append(f"The audit did not pass on an addition ({_named(titles)}), which is not in the paper.")
    return said


def _scope(audit: Audit) -> list[str]:
    verified, unchecked = _having(audit, "verified"), _having(audit, "unchecked")
    share = f"{len(verified)} of {audit.item_count} numbered items"
    hold = "holds" if len(verified) == 1 else "hold"
    cases = f"in every case checked, with {within(audit)}"
    if not audit.items:
        held = [each for each in audit.claims if each.status == "verified" and not each.is_file]
        said = [f"This audit says nothing about the paper: {share} were selected."]
        return said + [f"Our own result “{each.title}” holds {cases}." for each in held if audit.trustworthy]
    if not audit.trustworthy:
        said = [f"Subject to that, {share} passed, with {within(audit)}."]
    elif not verified:
        said = [f"This audit confirms none of the paper's statements: {share}, with {within(audit)}."]
    elif audit.own_problems:
        said = [f"Apart from that, {share} {hold} {cases}."]
    elif len(verified) == audit.item_count:
        said = [f"The paper's statements hold in every case checked: {share}, with {within(audit)}."]
    elif len(verified) == len(audit.items) <= 3:
        said = [f"This is a partial audit ({share}): {listed(verified)} {hold} {cases}."]
    else:
        said = [f"This is a partial audit: {share} {hold} {cases}."]
    if unchecked:
        said.append(f"Not run, because no case lies within these bounds: {_named(unchecked)}.")
    if left := len(audit.items_left_out):
        said.append(f"{counted(left, 'item was', 'items were')} not selected, and so not checked.")
    return said


def about_proofs(audit: Audit) -> list[str]:
    """Count the faults in the paper's printed proofs."""
    found = for_authors(audit)
    kinds = Counter(finding.kind for finding in found)
    faults = [finding for finding in found if finding.kind in SUBSTANTIAL]
    proofs = "the paper's proofs"
    if audit.items_left_out:
        proofs = "the proof selected" if len(audit.items) == 1 else "the proofs selected"
    said = []
    if faults:
        tally = listed(counted(kinds[kind], noun) for kind, noun in SUBSTANTIAL.items() if kinds[kind])
        said.append(f"In {proofs} the audit {'also ' if audit.own_problems else ''}found {tally}.")
        repaired = sum(finding.repair_checked is True for finding in faults)
        if repaired < len(faults):
            said.append(f"Not every correction was confirmed: {repaired} of {len(faults)} passed a check.")
        elif len(faults) == 1:
            said.append("It can be corrected, and the correction was checked.")
        else:
            said.append("Each can be corrected, and each correction was checked.")
    elif _proofs_examined(audit):
        said.append(f"In {proofs} the audit found no gap, wrong formula or wrong count.")
    if rest := [counted(kinds[kind], *nouns) for kind, nouns in _MINOR.items() if kinds[kind]]:
        subject = "It also" if faults else "It" if said else "The report"
        said.append(f"{subject} lists {listed(rest)}.")
    return said


def _proofs_examined(audit: Audit) -> bool:
    """Say whether steps of proofs were checked, with no unexpected failure. Otherwise gaps may hide."""
    return not audit.own_problems and any(
        check.about == "proof" and not check.about_hypothesis and check.result == "passed"
        for claim in audit.items
        for check in claim.checks
    )
