"""This module tells which item of a manuscript is which of ours, whatever its number, place and label."""

from collections import Counter
from collections.abc import Iterable, Mapping

from onefactor.manuscripts.audited import AuditedItem, AuditedText
from onefactor.manuscripts.latex.document import LatexDocument, Numbered
from onefactor.manuscripts.pieces import TextPiece, digest_of, pieces_of, statement_end

_LEAST = 0.3
"""The least likeness of two versions of one item. A shared label reaches it, and a shared number does not."""


def matched_items(document: LatexDocument, audited: AuditedText) -> dict[str, Numbered]:
    """Return the manuscript's item for each of our ids that it still has."""
    pieces = {item: pieces_of(item.symbols, {}) for item in document.items}
    return _best_pairs(
        (_likeness(ours, audited.digests(ours.id), item, pieces[item]), ours.id, item)
        for ours in audited.items
        for item in document.items
    )


def referents(document: LatexDocument, audited: AuditedText, items: Mapping[str, Numbered]) -> dict[str, str]:
    """Return, for each label, our name for the item or the equation that it names.

    The label of one that is missing keeps that name, so that the texts which still cite it are unchanged.
    """
    digests = {equation: digest_of(equation.symbols, {}) for equation in document.equations}
    equations = _best_pairs(
        (
            (ours.digest == digest) + _LEAST * bool({*ours.labels} & {*equation.labels}),
            f"equation-{index}",
            equation,
        )
        for index, ours in enumerate(audited.equations, 1)
        for equation, digest in digests.items()
    )
    names = {target: name for name, target in {**items, **equations}.items()}
    audited_labels = {ours.id: ours.labels for ours in audited.items} | {
        f"equation-{index}": ours.labels for index, ours in enumerate(audited.equations, 1)
    }
    missing = audited_labels.keys() - names.values()
    return {label: name for name in sorted(missing) for label in audited_labels[name]} | {
        label: names.get(target, "other") if target else "other" for label, target in document.targets.items()
    }


def _likeness(ours: AuditedItem, digests: list[str], item: Numbered, pieces: list[TextPiece]) -> float:
    shared = Counter(digests) & Counter(piece.digest for piece in pieces if len(piece.symbols) > 3)
    same_statement = digests[: ours.statement_end] == [
        each.digest for each in pieces[: statement_end(pieces)]
    ]
    return (
        2 * shared.total() / (len(digests) + len(pieces))
        + 0.6 * same_statement
        + _LEAST * bool({*ours.labels} & {*item.labels})
        + 0.1 * (ours.word == item.word)
        + 0.1 * (ours.number == item.number)
    )


def _best_pairs(scored: Iterable[tuple[float, str, Numbered]]) -> dict[str, Numbered]:
    pairs: dict[str, Numbered] = {}
    for score, name, candidate in sorted(scored, key=lambda each: -each[0]):
        if score >= _LEAST and name not in pairs and candidate not in pairs.values():
            pairs[name] = candidate
    return pairs
