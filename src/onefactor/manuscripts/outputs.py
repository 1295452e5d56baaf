"""This module writes the files that `onefactor manuscript` is asked for. It never replaces the source."""

import os
from pathlib import Path

from onefactor.core.errors import BadInput
from onefactor.core.files import atomic_write
from onefactor.core.plurals import counted
from onefactor.manuscripts.audited import audited_text
from onefactor.manuscripts.comparing import VersionComparison
from onefactor.manuscripts.examining import examined
from onefactor.manuscripts.latex.document import read_document
from onefactor.manuscripts.latex.files import open_source
from onefactor.manuscripts.results import ManuscriptResult
from onefactor.model.numbering import on_record
from onefactor.registry import catalogue


def examine_and_write(
    source: Path, patch: Path | None, annotate: Path | None, letter: Path | None, notes: Path | None
) -> tuple[ManuscriptResult, list[str]]:
    """Return the result, and sentences that say what was written. All names are checked before the work."""
    if notes and not letter:
        raise BadInput("--notes needs --letter, since the notes go into the letter")
    outputs = [each for each in (patch, annotate, letter) if each]
    named = [os.path.realpath(each) for each in (*outputs, notes) if each]
    if len(set(named)) < len(named):
        raise BadInput(
            "the patch, the annotated paper, the letter and the notes each need a name of their own"
        )
    document = read_document(open_source(source))
    for each in outputs:
        document.source.require_apart(each)
        if each.is_dir() or not each.parent.is_dir():
            raise BadInput(f"{each} is a folder" if each.is_dir() else f"there is no folder {each.parent}")
    if letter:
        from onefactor.workflows.letters import LetterFile

        letter_file = LetterFile(letter, notes)
    examination = examined(VersionComparison(document, audited_text()))
    contents, said = {}, []
    if patch:
        from onefactor.manuscripts import patching

        made = patching.patch(examination.comparison)
        contents[patch] = made.diff
        corrects = (
            f"corrects {counted(len(made.corrected), 'finding')}"
            if made.diff
            else "is empty: nothing is left to correct"
        )
        said.append(f"The patch {patch} {corrects}.")
        if made.diff:
            where = f"in the folder that holds {document.main.name}"
            said.append(f"Apply it {where}, with `git apply` or `patch -p1`.")
        said += [
            f"Finding {each.number} must be corrected by hand, as our correction does not fit its LaTeX."
            for each in on_record(catalogue())
            if each.key in made.left
        ]
    if annotate:
        from onefactor.manuscripts.annotating import annotated

        contents[annotate] = annotated(examination)
        said.append(f"The annotated paper is {annotate}.")
    if letter:
        from onefactor.manuscripts.letter import second_letter

        letter_file.write(second_letter(examination.result, letter_file.remarks))
        said += [f"The letter is {letter}.", *(f"{notes}: {each}" for each in letter_file.as_typed)]
    for path, data in contents.items():
        with atomic_write(path) as stream:
            stream.write(data)
    return examination.result, said
