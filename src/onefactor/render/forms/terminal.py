"""This module gives the verdict in a few plain lines, for the terminal."""

from collections.abc import Iterator, Sequence

from onefactor.core.mathtext import plain
from onefactor.core.plurals import counted
from onefactor.model.results import Audit
from onefactor.render.sections import answers
from onefactor.render.sections.failures import failures
from onefactor.render.sections.verdict import DEFINITION, about_proofs, sentences
from onefactor.render.text import Text

_MOST_FAILURES, _LINE = 5, 130
_ASCII = str.maketrans({"≤": "<=", "≥": ">=", "≠": "!=", "“": '"', "”": '"'})


def lines(audit: Audit, where: Sequence[str] = ()) -> list[str]:
    """Return the verdict, then the lines `where` that locate the report, then what Lean checked."""
    said = [plain(line).translate(_ASCII) for line in _summary(audit)]
    return [*said, *where, *answers.constructions_in_lean(audit)]


def _summary(audit: Audit) -> Iterator[str]:
    yield from _packed(sentences(audit))
    failed = failures(audit)
    yield from (f"  {_flat(each)}" for each in failed[:_MOST_FAILURES])
    if failed[_MOST_FAILURES:]:
        yield f"  The report lists {len(failed) - _MOST_FAILURES} more."
    yield from _packed(about_proofs(audit))
    if said := answers.constructions(audit):
        yield " ".join(said)
    files = [_flat(answers.of_a_file(audit, claim)) for claim in answers.user_files(audit)]
    if any("OF(" in each for each in (*answers.existence(audit), *files)):
        yield DEFINITION
    yield from answers.existence(audit)
    left_open = [cell for cell in audit.cells if cell.paper == "open"]
    if built := sum(bool(cell.reached_by) for cell in left_open):
        yield (
            f"The paper leaves {counted(len(left_open), 'case')} open within these bounds, and the audit "
            f"built a design for {built:,} of them."
        )
    if files and not answers.only_files(audit):
        yield "User-supplied files, which count neither for nor against the paper:"
    yield from (f"  {each}" for each in files)
    rejected, totals = sum(control.rejected for control in audit.controls), audit.totals
    edges = f", {counted(totals.edges, 'edge')} checked" if totals.edges else ""
    yield (
        f"{counted(totals.certificates, 'certificate')}{edges}; {rejected} of {len(audit.controls)} negative "
        "controls (tests with wrong input) rejected."
    )


def _flat(said: Text) -> str:
    return "".join(run.text for run in said)


def _packed(said: list[str]) -> list[str]:
    """Put short sentences on one line. No sentence is broken."""
    packed: list[str] = []
    for sentence in said:
        if packed and len(packed[-1]) + len(sentence) < _LINE:
            packed[-1] += f" {sentence}"
        else:
            packed.append(sentence)
    return packed
