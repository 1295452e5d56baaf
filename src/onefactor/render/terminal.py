"""The verdict in a few plain lines."""

from onefactor.core.mathtext import plain
from onefactor.render.schema import Audit
from onefactor.render.text import counted
from onefactor.render.verdict import about_proofs, failure, sentences

_MOST_FAILURES = 5
_ASCII = str.maketrans({"≤": "<=", "≥": ">="})


def lines(audit: Audit) -> list[str]:
    said = sentences(audit)
    for problem in audit.problems[:_MOST_FAILURES]:
        said.append("  " + "".join(run.text for run in failure(audit, problem)))
    if len(audit.problems) > _MOST_FAILURES:
        said.append(f"  The report lists {len(audit.problems) - _MOST_FAILURES} more.")
    said += about_proofs(audit)
    left_open = [cell for cell in audit.cells if cell.paper == "open"]
    if built := sum(cell.verified for cell in left_open):
        said.append(f"Beyond the paper: {built:,} of {counted(len(left_open), 'open case')} built.")
    rejected = sum(control.rejected for control in audit.controls)
    said.append(
        f"{counted(audit.totals.certificates, 'certificate')}, {counted(audit.totals.edges, 'edge')} checked; "
        f"{rejected} of {len(audit.controls)} negative controls rejected."
    )
    return [plain(line).translate(_ASCII) for line in said]
