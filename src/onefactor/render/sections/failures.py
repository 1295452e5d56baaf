"""This section lists what did not pass, apart from users' files, in one paragraph for each claim."""

from collections import defaultdict
from collections.abc import Iterator

from onefactor.core.plurals import counted
from onefactor.model.results import Audit, ProblemRecord
from onefactor.model.settings import CONTROLS
from onefactor.render.blocks import Block, Heading, Items, Paragraph
from onefactor.render.sections.answers import used_lean
from onefactor.render.text import Text, case, code, listed, message, strong, text

_OUTCOMES = {"failed": "failed", "not-reproduced": "passed unexpectedly", "error": "could not be judged"}
_LONGEST_DETAIL = 400


def failures(audit: Audit) -> list[Text]:
    return [_paragraph(audit, *problems) for problems in _by_claim(audit)]


def what_did_not_pass(audit: Audit) -> Iterator[Block]:
    if audit.own_problems:
        yield Heading("What did not pass")
        yield Items(failures(audit))
        yield Paragraph(_rerun(audit))


def _rerun(audit: Audit) -> Text:
    """Give the command that meets the first failure again. Any claim will do for a control."""
    name = _by_claim(audit)[0][0].claim
    claim = audit.catalogue[0].id if name == CONTROLS else name
    flags = (
        f"--max-n {audit.bounds.max_n} --max-g {audit.bounds.max_g}{' --lean' if used_lean(audit) else ''}"
    )
    return text("To see the first again: ", code(f"onefactor audit {flags} --claim {claim} --out NEW"))


def _by_claim(audit: Audit) -> list[list[ProblemRecord]]:
    """Group the problems. What was judged wrong comes before what could not be judged."""
    grouped = defaultdict(list)
    for problem in sorted(
        audit.own_problems, key=lambda each: (each.result == "error", each.claim != CONTROLS)
    ):
        grouped[problem.claim].append(problem)
    return list(grouped.values())


def _paragraph(audit: Audit, first: ProblemRecord, *others: ProblemRecord) -> Text:
    if first.claim == CONTROLS:
        more = f" {len(others)} more went wrong." if others else ""
        return text(
            strong("Negative control"), f" {first.check} (a test with wrong input). ", _detail(first), more
        )
    claim = audit.selected[first.claim]
    shown = [first, *(problem for problem in others[:1] if problem.result != "error")]
    rest = others[len(shown) - 1 :]
    outcome = "could not be judged" if all(each.result == "error" for each in rest) else "did not pass"
    failed = {each.id for each in audit.claims if each.status in ("construction-failed", "refuted")}
    causes = [audit.title(name) for name in claim.rests_on if name in failed]
    return text(
        strong(claim.title),
        *(_check(audit, problem, ", " if problem is first else " Also, ") for problem in shown),
        f" {counted(len(rest), 'more check')} {outcome}." if rest else "",
        f" It rests on {listed(causes)}, which may be the cause." if causes else "",
    )


def _check(audit: Audit, problem: ProblemRecord, lead: str) -> Text:
    check = next(check for check in audit.selected[problem.claim].checks if check.id == problem.check)
    where = case(problem.witness) if problem.result != "not-reproduced" else ""
    built = check.about == "construction" and check.evidence != "proved"
    asserted = problem.result != "error" and not built
    return text(
        lead,
        "construction" if built and check is audit.selected[problem.claim].checks[0] else check.place,
        text(" (“", check.says.removesuffix("."), "”)") if asserted else "",
        f": {_OUTCOMES[problem.result]}",
        f" with {where}. " if where else ". ",
        _detail(problem),
    )


def _detail(problem: ProblemRecord) -> Text:
    """Shorten a long message, which audit.json has in full."""
    shown = problem.detail[:_LONGEST_DETAIL]
    return message(shown if shown == problem.detail else f"{shown}…")
