"""This package compares the authors' LaTeX source with the audited version. docs/manuscript.md describes it.

    latex/                          reads a source's files, macros, printed symbols and numbered items
    audited, pieces                 hold the digests that tools/manuscript_digests.py makes, and make new ones
    matching, comparing             tell which item is which, what differs, and the state of each finding
    places, dependents              give the lines and quotations, and the items that rest on a change
    statements/, constructions,     judge a statement, a construction and an example
    tables
    examining, results              put the answer together
    wording, terminal               say it in sentences
    outputs                         writes the files that patching, annotating and letter make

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
