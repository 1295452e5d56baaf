"""This is a referee's letter for the second round. It uses the numbers and the lines of the new version."""

from collections.abc import Iterator
from dataclasses import replace

from onefactor.manuscripts import wording
from onefactor.manuscripts.results import FindingState, ManuscriptFinding, ManuscriptItem, ManuscriptResult
from onefactor.render.blocks import Block, EntryBlock, Items, Paragraph, Report, SectionBlock, VerdictBlock
from onefactor.render.letters import compose_letter
from onefactor.render.text import Text, strong, text

_LIMITS = (
    "The source was compared with the audited version, arXiv:2602.16319v1. Comments, spacing, the title "
    "block, the acknowledgements and the bibliography were not compared. Findings have the numbers of the "
    f"audit's report. {wording.EXISTENCE_THEOREM} A construction was judged from a transcription of its "
    "formulas. No printed proof was verified, so a true statement may still lack a proof."
)
_UNREAD = {"true": "its proof was not checked", "not-judged": "neither it nor its proof was checked"}


def second_letter(result: ManuscriptResult, remarks: list[Block]) -> Report:
    verdict = VerdictBlock(
        "failed" if result.exit_code == 1 else "partial" if result.exit_code else "passed",
        text(wording.headline(result)),
        [text(wording.counts(result))],
    )
    return compose_letter(
        "Referee's report on the revised version",
        "from a comparison of the revised source with the audited version. It makes no recommendation.",
        [SectionBlock("Verdict of the comparison", "verdict"), verdict],
        remarks,
        _sections(result),
    )


def _sections(result: ManuscriptResult) -> Iterator[Block]:
    wrong = [item for item in result.items if item.wrong]
    new = [item for item in result.items if item.text == "new" and not item.wrong]
    changed = [item for item in result.items if item.differs and item.text != "new" and not item.wrong]
    resting = [item for item in result.items if item.rests_on_changed and not item.differs and not item.wrong]
    to_read = [
        *(_item(result, item) for item in changed),
        *(text(strong(item.title), " is new, and ", _UNREAD[item.statement], ".") for item in new),
        *(wording.change(result, each) for each in result.changes),
        *(text(strong(item.title), ". ", wording.judgement(item)[-1]) for item in resting),
    ]
    labels = [wording.label_fault(result, each) for each in result.labels]
    yield from _section("What is false", "false", _list([_item(result, item) for item in wrong]))
    yield from _section("What is new", "new", _list([_item(result, item) for item in new]))
    yield from _section("What was corrected", "corrected", _findings(result, "corrected"))
    yield from _section("What still stands", "standing", [*_findings(result, "standing"), *_list(labels)])
    yield from _section(
        "What the referee must read", "read", [*_list(to_read), *_findings(result, "changed")]
    )
    yield from _section("Limits of the comparison", "limits", [Paragraph(text(_LIMITS))])


def _section(title: str, anchor: str, blocks: list[Block]) -> list[Block]:
    return [SectionBlock(title, anchor), *(blocks or [Paragraph(text("Nothing was found."))])]


def _list(texts: list[Text]) -> list[Block]:
    return [Items(texts)] if texts else []


def _item(result: ManuscriptResult, item: ManuscriptItem) -> Text:
    where = text() if item.line is None else text(" (", wording.lines(result, item.file, item.line), ")")
    if item.hypothesis == "same" and item.statement == "true":  # the reader has it from the first round
        item = replace(item, read_as=())
    said = [text(f"{wording.text_state(item)}."), *wording.difference(result, item), *wording.judgement(item)]
    return text(strong(item.title), where, " ", wording.joined(said))


def _findings(result: ManuscriptResult, state: FindingState) -> list[Block]:
    return [_finding(result, each) for each in result.findings if each.state == state]


def _finding(result: ManuscriptResult, finding: ManuscriptFinding) -> EntryBlock:
    places = [place for place in finding.places if place.state == finding.state]
    rows = [("Now", text(wording.quotation(place))) for place in places if place.quote]
    rows += [
        (f"At another place, {place.state}", text(wording.place(result, place), "."))
        for place in finding.places
        if place not in places
    ]
    rows += [("First round", text(finding.printed)), ("Proposed", text(finding.repair))]
    where = wording.joined((wording.place(result, place) for place in places), "; ")
    return EntryBlock(finding.number, where, "", text(wording.KINDS[finding.kind].capitalize()), rows)
