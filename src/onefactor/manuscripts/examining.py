"""This module reads a manuscript, compares it with the audited text, and judges each of its items."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from onefactor.evidence.formulas import files_of
from onefactor.manuscripts.audited import PROSE, AuditedItem, audited_text
from onefactor.manuscripts.comparing import VersionComparison
from onefactor.manuscripts.constructions import ConstructionVerdict, judge_under, not_judged, prove_as_audited
from onefactor.manuscripts.dependents import changed_beneath
from onefactor.manuscripts.latex.document import Numbered, read_document
from onefactor.manuscripts.latex.files import open_source
from onefactor.manuscripts.pieces import first_sentence_of_proof, statement_end, symbols_in, words_digest
from onefactor.manuscripts.places import changes_in, label_faults, line_of, located
from onefactor.manuscripts.results import ManuscriptItem, ManuscriptResult
from onefactor.manuscripts.statements.deciding import (
    StatementVerdict,
    compare_hypothesis,
    decide,
    repeats_hypothesis,
)
from onefactor.manuscripts.statements.parsing import StatementRead, read_opening, read_statement
from onefactor.manuscripts.tables import judge_example
from onefactor.manuscripts.terminal import PrintableManuscriptResult
from onefactor.model.numbering import on_record
from onefactor.registry import catalogue


class ExaminedManuscript(NamedTuple):
    result: ManuscriptResult
    comparison: VersionComparison


def examine(path: Path) -> ExaminedManuscript:
    return examined(VersionComparison(read_document(open_source(path)), audited_text()))


def examined(comparison: VersionComparison) -> ExaminedManuscript:
    """The result lists the manuscript's items in its own order, and then those that are missing."""
    document, judge = comparison.document, _Judge(comparison)
    keys = {site.key for site in comparison.audited.sites}
    missing = [each for each in comparison.audited.items if each.id not in comparison.items]
    result = PrintableManuscriptResult(
        files=tuple(dict.fromkeys([document.main.name, *(each.file.name for each in document.inclusions)])),
        items=(*map(judge.item, document.items), *map(_missing, missing)),
        findings=tuple(located(comparison, each) for each in on_record(catalogue()) if each.key in keys),
        changes=tuple(dict.fromkeys(changes_in(comparison, PROSE))),
        labels=tuple(label_faults(document)),
    )
    return ExaminedManuscript(result, comparison)


def _missing(ours: AuditedItem) -> ManuscriptItem:
    item = ManuscriptItem(ours.id, ours.word, None, ours.number, None, None, "missing")
    return replace(item, construction="not-judged") if files_of(catalogue()[ours.id]) else item


class _Judge:
    def __init__(self, comparison: VersionComparison) -> None:
        self._comparison, self._audited = comparison, {each.id: each for each in comparison.audited.items}

    def item(self, item: Numbered) -> ManuscriptItem:
        ours = self._audited.get(self._comparison.ids.get(item, ""))
        token = (item.statement or item.symbols)[0].token
        read = read_statement(item.statement)
        read_as, verdict = self._statement(item, ours, read)
        found = ManuscriptItem(
            id=None,
            word=item.word,
            number=item.number,
            audited_number=None,
            file=token.file.name,
            line=line_of(token),
            text="new",
            statement=verdict.truth,
            witness=verdict.witness,
            read_as=read_as,
            reasons=(verdict.reason,),
            rests_on_changed=changed_beneath(self._comparison, item),
        )
        if not ours:
            return found
        claim, passage = catalogue()[ours.id], self._comparison.passages[ours.id]
        if read and {each.design_name for each in read.wide} != {ours.design}:
            read = None
        found = replace(
            found,
            id=ours.id,
            audited_number=ours.number,
            text="changed" if passage.differences or passage.corrections else "same",
            hypothesis=read and compare_hypothesis(read.wide, claim),
            changes=tuple(dict.fromkeys(changes_in(self._comparison, ours.id))),
            moved=ours.id in self._comparison.moved,
        )
        if not files_of(claim):
            return found
        construction = self._construction(ours, found, read, verdict)
        witness = found.witness or construction.witness
        return replace(
            found,
            construction=construction.state,
            witness=witness,
            reasons=(*found.reasons, construction.reason),
        )

    def _statement(
        self, item: Numbered, ours: AuditedItem | None, read: StatementRead | None
    ) -> tuple[tuple[str, ...], StatementVerdict]:
        if read:
            read_as, verdict = tuple(map(str, read.wide)), decide(read)
        elif item.word.lower() == "example" and (
            table := judge_example(item.symbols, bool(ours and ours.words == words_digest(item.symbols)))
        ):
            read_as, verdict = (table[0],) if table[0] else (), table[1]
        else:
            return (), StatementVerdict("not-judged", "The statement is not of a form that onefactor judges.")
        if changed := next(
            (each for each in self._comparison.changed_definitions if each.in_statements), None
        ):
            doubt = f"It is not judged, since there is a change in {changed.name}."
            verdict = StatementVerdict(
                "not-judged", f"{doubt} If that change keeps the meaning, this holds: {verdict.reason}"
            )
        return read_as, verdict

    def _construction(
        self, ours: AuditedItem, found: ManuscriptItem, read: StatementRead | None, verdict: StatementVerdict
    ) -> ConstructionVerdict:
        claim, passage = catalogue()[ours.id], self._comparison.passages[ours.id]
        for each in self._comparison.changed_definitions:
            if (each.in_statements or each.in_formulas) and ours.id in each.supports:
                return not_judged(
                    f"there is a change in {each.name}, which its formulas use. {_advice(ours)}"
                )
        if not self._has_our_proof(ours, read):
            return not_judged(
                f"its proof has changed, and our formulas follow the audited one. {_advice(ours)}"
            )
        as_audited = (
            passage.expected[: ours.statement_end] == passage.digests[: statement_end(passage.pieces)]
        )
        if as_audited or found.hypothesis in ("same", "stronger"):
            if read and verdict.truth == "not-judged":
                return not_judged("its statement could not be decided")
            return prove_as_audited(catalogue(), claim)
        if not (read and found.hypothesis):
            return not_judged(
                f"the new statement was not read as a hypothesis for the same design. {_advice(ours)}"
            )
        if verdict.lacks_design:
            return ConstructionVerdict("refuted", "So the construction fails in that case too.")
        return judge_under(claim, read)

    def _has_our_proof(self, ours: AuditedItem, read: StatementRead | None) -> bool:
        """The proof must be ours, apart from a first sentence that only repeats the hypothesis."""
        passage = self._comparison.passages[ours.id]
        if passage.expected[ours.statement_end :] == passage.digests[statement_end(passage.pieces) :]:
            return True
        start, end = first_sentence_of_proof(passage.pieces)
        rest = passage.expected[ours.opening_end :]
        if start == end or not read or len(read.wide) > 1:
            return False
        if rest == passage.digests[start:]:
            return True
        opening = read_opening(symbols_in(passage.pieces[start:end]))
        return rest == passage.digests[end:] and repeats_hypothesis(opening, read.wide[0])


def _advice(ours: AuditedItem) -> str:
    """The final full stop is left to the caller."""
    files = [check.file for check in files_of(catalogue()[ours.id])]
    command = f"onefactor claims {ours.id} --formulas"
    if len(files) > 1:
        return (
            f"To judge it, run `{command}`, save each of the {len(files)} files that it prints, edit them to "
            "match the new text, and run `onefactor prove` on them"
        )
    return (
        f"To judge it, run `{command} > new.of`, edit new.of to match the new text, and run "
        "`onefactor prove new.of`"
    )
