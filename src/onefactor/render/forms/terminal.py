"""The verdict in a few plain lines."""

from onefactor.core.mathtext import plain
from onefactor.core.plurals import counted
from onefactor.model.results import Audit
from onefactor.render.sections import answers
from onefactor.render.sections.failures import failures
from onefactor.render.sections.verdict import about_proofs, sentences

_MOST_FAILURES, _LINE = 5, 110
_ASCII = str.maketrans({"≤": "<=", "≥": ">=", "“": '"', "”": '"'})


def lines(audit: Audit) -> list[str]:
    said, failed = _packed(sentences(audit)), failures(audit)
    said += ["  " + "".join(run.text for run in each) for each in failed[:_MOST_FAILURES]]
    if failed[_MOST_FAILURES:]:
        said.append(f"  The report lists {len(failed) - _MOST_FAILURES} more.")
    said += [*_packed(answers.constructions(audit)), *_packed(about_proofs(audit))]
    left_open = [cell for cell in audit.cells if cell.paper == "open"]
    if built := sum(bool(cell.reached_by) for cell in left_open):
        said.append(f"Beyond the paper: {built:,} of {counted(len(left_open), 'open case')} built.")
    said += answers.existence(audit)
    said += [f"{claim.title} {answers.of_a_file(audit, claim)}" for claim in answers.user_files(audit)]
    rejected = sum(control.rejected for control in audit.controls)
    totals = f"{counted(audit.totals.certificates, 'certificate')}, {counted(audit.totals.edges, 'edge')}"
    said.append(f"{totals} checked; {rejected} of {len(audit.controls)} negative controls rejected.")
    return [plain(line).translate(_ASCII) for line in said]


def _packed(said: list[str]) -> list[str]:
    """Short sentences share a line; none is broken."""
    packed: list[str] = []
    for sentence in said:
        if packed and len(packed[-1]) + len(sentence) < _LINE:
            packed[-1] += f" {sentence}"
        else:
            packed.append(sentence)
    return packed
