"""This package compares the authors' LaTeX source with the audited version. docs/manuscript.md describes it.

    latex/                      reads a source: its files, tokens, macros, printed symbols and numbered items
    audited                     the digests of the audited version, which tools/manuscript_digests.py makes
    matching, comparing         which item is which, what differs, and the state of each finding
    grammar, statements         read a statement, and decide it
    constructions, tables       judge a construction and an example
    examining, results          put the answer together
    wording                     says the answer in sentences
    patching, annotating, letter    write the three outputs

Nothing heavy is imported until a manuscript is read.
"""

from os import PathLike
from pathlib import Path

from onefactor.manuscripts.results import ManuscriptResult

__all__ = ["ManuscriptResult", "manuscript"]


def manuscript(path: str | PathLike[str]) -> ManuscriptResult:
    """Compare a version of the paper with the audited one, and judge its statements, tables and findings.

    The path names a .tex file, a folder or an archive. The result has `items`, `findings`, `exit_code` and
    `as_json()`. A source that cannot be read raises BadInput.
    """
    from onefactor.manuscripts.examining import examine

    return examine(Path(path)).result
