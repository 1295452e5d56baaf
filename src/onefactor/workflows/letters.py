"""This module writes any letter, as LaTeX, PDF or Markdown, with the referee's own notes in it."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from onefactor.core.errors import BadInput
from onefactor.core.files import atomic_write
from onefactor.render.blocks import Block, Report
from onefactor.render.forms import latex, pdf
from onefactor.render.forms.markdown import as_markdown


class LetterFile:
    """A letter that is about to be written. Its name and the notes are checked at once."""

    def __init__(self, out: Path, notes: Path | None) -> None:
        self._out, self._form = out, out.suffix.lower()
        if self._form not in (".tex", ".pdf", ".md"):
            raise BadInput(f"the letter's name must end in .tex, .pdf or .md, but it is {out}")
        self.remarks: list[Block] = []
        """The referee's notes as blocks; empty if there are no notes."""
        self.as_typed: list[str] = []
        """Whatever was not understood in the notes, and so is shown as it was typed, each with its line."""
        if notes:
            self._read(notes)

    def _read(self, path: Path) -> None:
        from onefactor.render.notes.reader import read_notes
        from onefactor.render.notes.source import MAX_BYTES, require_characters

        if self._out.exists() and self._out.samefile(path):
            raise BadInput(f"the letter {self._out} would replace your notes; give it another name")
        with errors_about(path), path.open("rb") as stream:
            notes = read_notes(stream.read(MAX_BYTES + 1))
            if self._form == ".tex":
                advice = "cannot be set by pdflatex; write the letter as .pdf or .md"
                require_characters(notes.source, latex.can_show, advice)
            elif self._form == ".pdf" and not pdf.can_show("".join(set(notes.source) - set("\t\n"))):
                advice = "is not in the PDF's fonts; write the letter as .md"
                require_characters(notes.source, pdf.can_show, advice)
        self.remarks, self.as_typed = notes.blocks, notes.as_typed

    def write(self, letter: Report) -> None:
        """Write the letter whole or not at all."""
        if self._form == ".pdf":
            data = pdf.as_pdf(letter, letter=True)
        else:
            data = (latex.letter_as_latex if self._form == ".tex" else as_markdown)(letter).encode()
        with atomic_write(self._out) as target:
            target.write(data)


@contextmanager
def errors_about(path: Path) -> Iterator[None]:
    """Put the file's name before the message of any `BadInput`."""
    try:
        yield
    except BadInput as error:
        raise BadInput(f"{path}: {error}") from None
