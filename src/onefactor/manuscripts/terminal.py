"""This module prints the verdict on a manuscript for a terminal."""

from collections.abc import Iterator

from onefactor.core.files import printable
from onefactor.core.mathtext import plain
from onefactor.manuscripts import wording
from onefactor.manuscripts.results import ManuscriptResult
from onefactor.render.text import Text, text


class PrintableManuscriptResult(ManuscriptResult):
    """This result prints as the command prints it."""

    def __str__(self) -> str:
        return "\n".join(report_lines(self))


def report_lines(result: ManuscriptResult) -> Iterator[str]:
    yield "ITEMS"
    for item in result.items:
        where = text() if item.line is None else text(" (", wording.lines(result, item.file, item.line), ")")
        yield _line(text(item.title, where, wording.summary(item)))
        doubted = item.construction == "not-judged" or bool(item.read_as and item.statement != "true")
        details = wording.judgement(item, briefly=not (item.differs or item.wrong or doubted))
        yield from (_line(each, 4) for each in (*wording.difference(result, item), *details))
    yield "\n" + _line(text(wording.EXISTENCE_THEOREM, " ", wording.NOT_JUDGED))
    if result.changes:
        yield "\nCHANGES OUTSIDE THE ITEMS"
        yield from (_line(wording.change(result, each)) for each in result.changes)
    if result.findings:
        yield "\nFINDINGS"
    for finding in result.findings:
        yield f"Finding {finding.number}, {wording.KINDS[finding.kind]}, {wording.STATES[finding.state]}."
        for place in finding.places:
            state = "" if place.state == finding.state else f" ({place.state})"
            quote = text(": ", wording.quotation(place)) if place.quote else text()
            yield _line(text(wording.place(result, place), state, quote), 4)
        if finding.state != "corrected":
            yield _line(text(finding.printed, " ", finding.repair), 4)
    if result.labels:
        yield "\nLABELS"
        yield from (_line(wording.label_fault(result, each)) for each in result.labels)
    yield f"\n{wording.counts(result)}\n{wording.headline(result)}"


def _line(said: Text, indent: int = 0) -> str:
    spans = (plain(span.text) if span.style == "formula" else span.text for span in said)
    return " " * indent + printable("".join(spans))
