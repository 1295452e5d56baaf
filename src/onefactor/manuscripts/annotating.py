"""This module writes the authors' own paper as one file, with our notes inserted in it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from onefactor import formulas
from onefactor.checkers.formulas import tree as t
from onefactor.formulas.typesetting.latex import latex_of
from onefactor.manuscripts import wording
from onefactor.manuscripts.audited import PieceRange, Transcription
from onefactor.manuscripts.comparing import Alignment
from onefactor.manuscripts.examining import ExaminedManuscript
from onefactor.manuscripts.latex.document import BODY, END_STATEMENT
from onefactor.manuscripts.latex.files import NOTE_ENVIRONMENT, SourceEdit, SourceFile
from onefactor.manuscripts.latex.symbols import Symbol
from onefactor.manuscripts.pieces import sentence_around
from onefactor.manuscripts.results import FindingState, ManuscriptFinding
from onefactor.model.numbering import on_record
from onefactor.registry import catalogue
from onefactor.render.forms.latex import text_as_latex
from onefactor.render.text import Text, code, strong, text

_PREAMBLE = r"""
% This environment holds the notes that onefactor inserted. Nothing else in the paper is changed.
\RequirePackage{amsmath}
\newenvironment{NOTE}{\begin{list}{}{\leftmargin=0pt \topsep=3pt \parsep=2pt}\item\relax
  \normalfont\footnotesize\sffamily\sloppy\ifdefined\color\color[rgb]{0,0.2,0.6}\fi
  \rule[0.5ex]{1.5em}{2pt}~\ignorespaces}{\end{list}}
""".replace("NOTE", NOTE_ENVIRONMENT)
_INTRODUCTION = (
    "The notes in this type were inserted by onefactor, and the rest is the authors' text. Each definition "
    "of a set or a class is followed by the formulas that transcribe it, for you to compare. In them, "
    "$x mod m$ lies in $[m]$, $x mod [l, m]$ lies in $[l, m]$, and comments use the numbers of the audited "
    "version. Line numbers are those of the authors' files."
)
_NEAR = 6
"""How many pieces before and after a printed definition may belong to it."""


def annotated(examination: ExaminedManuscript) -> bytes:
    document = examination.comparison.document
    included = {each.file for each in document.inclusions if _is_typed(each.command.file, each.command.start)}
    edits: dict[SourceFile, list[SourceEdit]] = {file: [] for file in (document.main, *included)}
    notes: dict[tuple[SourceFile, int], str] = {}
    body = next(symbol for symbol in document.prose if symbol.text == BODY)
    for symbol, note in _notes(examination, body):
        stops = (
            stop for stop in document.stops[max(symbol.next_stop, body.next_stop) :] if stop.file in edits
        )
        stop = next(stops, (document.prose[-1].token.file, document.prose[-1].token.start))
        notes[stop] = (
            notes.get(stop, "") + f"%\n\\begin{{{NOTE_ENVIRONMENT}}}\n{note}\n\\end{{{NOTE_ENVIRONMENT}}}"
        )
    for (file, offset), note in notes.items():
        edits[file].append(SourceEdit(offset, offset, note + " "))
    edits[body.token.file].append(SourceEdit(body.token.start, body.token.start, _PREAMBLE))

    def whole(file: SourceFile) -> bytes:
        own = list(edits[file])
        if (end := document.ends.get(file)) is not None:
            own += [SourceEdit(at := file.text.rindex(r"\endinput", 0, end), at + len(r"\endinput"), "")]
            own += [SourceEdit(end, len(file.text), "")]
        commands = {each.command: each.file for each in document.inclusions if each.command.file is file}
        for command, inner in commands.items():
            if _is_typed(file, command.start):
                page = b"\\clearpage\n" if command.text == r"\include" else b""
                content = whole(inner).removeprefix(b"\xef\xbb\xbf").rstrip(b" \t\r\n")
                own.append(
                    SourceEdit(
                        command.start, command.end, b"%\n" + page + content + b"\n" + page + b"\\space "
                    )
                )
        return file.edited(own)

    return whole(document.main)


def _is_typed(file: SourceFile, offset: int) -> bool:
    r"""Tell whether an `\input` is in the file itself. One that a macro produces is left as it is."""
    return bool(re.compile(r"\\(input|include)(?![A-Za-z])").match(file.text, offset))


def _notes(examination: ExaminedManuscript, body: Symbol) -> Iterator[tuple[Symbol, str]]:
    """Yield each note in LaTeX, with the symbol after which it belongs."""
    result, comparison = examination
    overview = [
        text(strong(wording.headline(result)), " ", wording.counts(result)),
        text(_INTRODUCTION, " ", wording.EXISTENCE_THEOREM),
        *(text(item.title, " is missing.") for item in result.items if item.text == "missing"),
        *(wording.change(result, each) for each in result.changes),
        *(wording.label_fault(result, each) for each in result.labels),
    ]
    yield body, _paragraphs(overview)
    for item, verdict in zip(comparison.document.items, result.items, strict=False):
        state = text(f"It {wording.text_state(verdict)}.")
        said = [state, *wording.difference(result, verdict), *wording.judgement(verdict)]
        end = next(symbol for symbol in item.symbols if symbol.text == END_STATEMENT)
        yield end, _paragraphs([text(strong(f"Verdict on {verdict.title}."), " ", wording.joined(said))])
    for each in comparison.audited.transcriptions:
        if passage := comparison.passages.get(each.passage):
            yield _sentence_end(passage, (each.piece, each.piece + 1)), _transcribed(passage, each)
    numbered = {each.number: each for each in result.findings}
    findings = {each.key: numbered[each.number] for each in on_record(catalogue()) if each.number in numbered}
    for site in comparison.audited.sites:
        if passage := comparison.passages.get(site.passage):
            yield (
                _sentence_end(passage, site.pieces),
                _paragraphs([_finding(findings[site.key], passage.state(site))]),
            )
    for passage in comparison.passages.values():
        for pieces in (each.found for each in passage.differences):
            last = passage.pieces[
                sentence_around(passage.pieces, pieces[0], max(pieces[1], 1))[1] - 1
            ].symbols[-1]
            what = "Text was removed here." if pieces[0] == pieces[1] else "The text just above has changed."
            if last.next_stop > body.next_stop:
                yield last, _paragraphs([text(strong(what))])


def _paragraphs(texts: Sequence[Text]) -> str:
    return "\\endgraf\n".join(map(text_as_latex, texts))


def _sentence_end(passage: Alignment, pieces: PieceRange) -> Symbol:
    return passage.pieces[sentence_around(passage.pieces, *passage.found_at(pieces))[1] - 1].symbols[-1]


def _finding(finding: ManuscriptFinding, state: FindingState) -> Text:
    said = f"Finding {finding.number}, {wording.KINDS[finding.kind]}, {wording.STATES[state]}."
    return text(
        strong(said),
        " " if state == "standing" else " In the audited version: ",
        finding.printed,
        " ",
        finding.repair,
    )


def _transcribed(passage: Alignment, transcription: Transcription) -> str:
    file = formulas.parse(formulas.shipped(transcription.file))
    chosen = [selected(file, each) for each in transcription.definitions]
    signed = (case.replace("<=", "≤").replace(">=", "≥").replace("!=", "≠") for _, case in chosen if case)
    cases = (text(f", in the case ${case}$") for case in signed)
    heading = text(strong("Our transcription"), ", from ", code(f"{transcription.file}.of"), *cases, ".")
    around = (max(transcription.piece - _NEAR, 0), transcription.piece + _NEAR)
    if passage.touching(around):
        heading = text(heading, " ", strong("It follows the audited text, which has changed near here."))
    return _paragraphs([heading]) + "\n" + latex_of(file, [each for each, _ in chosen]).strip()


def selected(file: t.File, selector: str) -> tuple[t.Statement, str]:
    """Find a statement by its name, such as `take a`. Return it with its case, if it has only one.

    `class B#2` is the second statement of that name. `set I/2` is the second case of that set.
    """
    name, _, case = selector.partition("/")
    name, _, ordinal = name.partition("#")
    found = [each for each in file.statements if _name(each) == name][int(ordinal or 1) - 1]
    if not (case and isinstance(found, t.EdgeSet)):
        return found, ""
    lines = list(t.branches(found.lines).values())[int(case) - 1]
    condition = file.text.split("\n")[lines[0].line - 1].rpartition(" if ")[2]
    return replace(found, lines=tuple(replace(line, condition=None) for line in lines)), condition


def _name(statement: t.Statement) -> str:
    match statement:
        case t.Let(name):
            return f"let {name}"
        case t.Take(tables):
            return f"take {tables[0].name}"
        case t.EdgeSet(name):
            return f"set {name}"
        case t.Family(title):
            return f"class {title.letter}"
    return "claim"
