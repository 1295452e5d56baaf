"""This module has the sentences that the terminal, the letter and the annotated paper share."""

from collections import Counter
from collections.abc import Iterable
from itertools import groupby

from onefactor.core.plurals import counted
from onefactor.manuscripts.results import (
    LabelFault,
    ManuscriptItem,
    ManuscriptResult,
    QuotedPlace,
    TextChange,
    TextState,
)
from onefactor.render.text import Text, code, listed, text, verbatim

KINDS = {
    "proof-gap": "a gap in a proof",
    "wrong-formula": "a wrong formula",
    "wrong-count": "a wrong count",
    "notation": "an error of notation",
    "remark": "a remark",
}
STATES = {
    "standing": "stands",
    "corrected": "is corrected as we proposed",
    "changed": "has changed in another way, and must be read",
}
EXISTENCE_THEOREM = (
    "The existence theorem is the audit's own result that, for $g ≥ 2$, an $OF(n,g)$ exists exactly when "
    "$n > g$ and $gn$ is even."
)
NOT_JUDGED = (
    "Only tables and statements that an OF or an ODAR exists are judged here. For the other statements of "
    "the audited version, see the audit's report."
)
_TEXT_STATES: dict[TextState, str] = {
    "same": "is unchanged",
    "changed": "has changed",
    "new": "is new",
    "missing": "is missing from this version",
}
_HYPOTHESES = {
    "same": "z3 confirms that the hypothesis is the one that we proved.",
    "stronger": "z3 finds that the hypothesis has fewer cases than the one that we proved.",
    "weaker": "z3 finds that the hypothesis has more cases than the one that we proved.",
    "different": "z3 finds that the hypothesis has gained some cases and lost others.",
}


def headline(result: ManuscriptResult) -> str:
    if wrong := [_wrong_part(item) for item in result.items if item.wrong]:
        return " ".join(wrong)
    if result.exit_code:
        return "The text differs from the audited version, and a person must read the changes."
    if any(place.state == "corrected" for finding in result.findings for place in finding.places):
        return "The text is the audited one, apart from our own corrections."
    return "The text is the audited one."


def _wrong_part(item: ManuscriptItem) -> str:
    if item.statement == "false":
        return f"The table of {item.title} is wrong." if item.has_table else f"{item.title} is false."
    return f"The construction of {item.title} fails."


def counts(result: ManuscriptResult) -> str:
    items, findings = (
        Counter(item.text for item in result.items),
        Counter(each.state for each in result.findings),
    )
    states: dict[TextState, str] = {
        "same": "unchanged",
        "changed": "changed",
        "new": "new",
        "missing": "missing",
    }
    return (
        f"Items: {', '.join(f'{items[state]} {word}' for state, word in states.items())}. "
        f"Outside the items: {counted(len(result.changes), 'change')}. "
        f"Findings: {findings['corrected']} corrected, {findings['standing']} standing, "
        f"{findings['changed']} to be read."
    )


def lines(result: ManuscriptResult, file: str | None, first: int | None, last: int | None = None) -> Text:
    """Name the file only if the source has several."""
    words = f"line {first}" if last in (None, first) else f"lines {first}–{last}"
    return text(words) if result.files == (file,) else text(words, " of ", code(file or ""))


def joined(texts: Iterable[Text], between: str = " ") -> Text:
    return tuple(span for index, each in enumerate(texts) for span in text(between if index else "", each))


def change(result: ManuscriptResult, first: TextChange, *others: TextChange) -> Text:
    """Say where changes of one kind are."""
    verb = {
        "changed": "Text is changed on ",
        "added": "Text is added on ",
        "removed": "Text is removed on or after ",
    }
    places = (lines(result, each.file, each.line, each.last_line) for each in (first, *others))
    where = f", in {first.passage}" if first.passage else ""
    return text(verb[first.how], joined(places, " and " if len(others) == 1 else ", "), f"{where}.")


def place(result: ManuscriptResult, each: QuotedPlace) -> Text:
    if each.line is None:
        return text("In an item that is missing")
    return text(each.item or "Outside the items", ", ", lines(result, each.file, each.line))


def quotation(each: QuotedPlace) -> Text:
    return text(code(" ".join(each.quote.split())))


def text_state(item: ManuscriptItem) -> str:
    """Return the words that complete a sentence about the item, such as "is unchanged"."""
    if item.text == "changed" and not item.changes:
        return "has changed only by our own corrections"
    return _TEXT_STATES[item.text]


def summary(item: ManuscriptItem) -> str:
    """Return what follows the item's title in a list: what became of its text, and the verdicts."""
    if item.text == "missing":
        return f" {text_state(item)}."
    if item.has_table:
        verdict = "table is " + {"true": "right", "false": "wrong"}.get(item.statement, "not judged")
    else:
        verdict = f"statement is {item.statement}"
    if item.construction:
        agree = (item.statement == "true") == (item.construction == "proved")
        verdict += f", {'and' if agree else 'but'} its construction is {item.construction}"
    return f" {text_state(item)}. Its {verdict.replace('not-judged', 'not judged')}."


def difference(result: ManuscriptResult, item: ManuscriptItem) -> list[Text]:
    """Say where the item differs from the audited one."""
    if item.text in ("new", "missing"):
        return []
    said = [change(result, *alike) for _, alike in groupby(item.changes, lambda each: each.how)]
    if item.number != item.audited_number:
        said.append(text(f"Its number was {item.audited_number}."))
    if item.moved:
        said.append(text("It has moved; check that it uses nothing that now comes later."))
    return said


def judgement(item: ManuscriptItem, briefly: bool = False) -> list[Text]:
    """Say how the item was read and, unless briefly, what follows for its statement and its construction."""
    said = [f"Read as: {each}" if not index else each for index, each in enumerate(item.read_as)]
    if item.hypothesis:
        said.append(_HYPOTHESES[item.hypothesis])
    if not briefly:
        said += item.reasons
    if item.rests_on_changed:
        said.append(f"It rests on changed text: {listed(item.rests_on_changed)}.")
    return [
        text(*(code(part) if index % 2 else part for index, part in enumerate(each.split("`"))))
        for each in said
    ]


def label_fault(result: ManuscriptResult, fault: LabelFault) -> Text:
    places = joined((lines(result, file, line) for file, line in fault.places), ", ")
    what, problem = {
        "duplicate-label": ("label", "is defined more than once"),
        "undefined-reference": ("label", "is referred to, but is not defined"),
        "undefined-citation": ("work", "is cited, but is not in the bibliography"),
    }[fault.problem]
    return text(f"The {what} ", code(fault.label), verbatim(f" {problem}: "), places, ".")
