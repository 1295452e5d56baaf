"""This module writes our corrections as a unified diff against the manuscript's own files."""

import difflib
import io
import re
from collections.abc import Iterator, Mapping
from itertools import count
from typing import NamedTuple

from onefactor.core.errors import BadInput
from onefactor.manuscripts.audited import FindingSite
from onefactor.manuscripts.comparing import VersionComparison
from onefactor.manuscripts.latex.document import LatexDocument, read_document
from onefactor.manuscripts.latex.files import SourceEdit, SourceFile

_REFERENCE = re.compile(r"\\ref\{([^{}]*)\}")


class CorrectionPatch(NamedTuple):
    diff: bytes
    corrected: set[str]
    """The keys of the findings that it corrects at some place."""
    left: set[str]
    """The keys of standing findings whose correction does not fit the way in which the source is typed."""


def patch(comparison: VersionComparison) -> CorrectionPatch:
    """Correct the faults that stand. The patched source is read again, and only what is right is kept."""
    standing = [
        site for site in comparison.audited.sites if site.corrected and comparison.state(site) == "standing"
    ]
    edits = {site: edit for site in standing if (edit := _edit(comparison, site))}
    renamings = list(_renamed_labels(comparison.document))
    files = _edited([*edits.values(), *renamings])
    if not (after := _read_again(comparison, files)):
        edits = {site: edit for site, edit in edits.items() if _read_again(comparison, _edited([edit]))}
        after = _read_again(comparison, _edited([*edits.values(), *renamings]))
    edits = {site: edit for site, edit in edits.items() if after and after.state(site) == "corrected"}
    diff = b"".join(_diff(file, data) for file, data in _edited([*edits.values(), *renamings]).items())
    return CorrectionPatch(
        diff, {site.key for site in edits}, {site.key for site in standing if site not in edits}
    )


def correcting(
    correction: str, file: SourceFile, start: int, end: int, labels: Mapping[str, str]
) -> SourceEdit:
    """Return the edit that makes a correction. `labels` has the manuscript's label for each of our ids."""
    written = correction.replace("@", "\0")
    written = _REFERENCE.sub(lambda match: rf"\ref{{{labels[match[1]]}}}", written).replace(
        "\0", file.text[start:end]
    )
    if re.search(r"\\[A-Za-z]+$", written) and file.text[end : end + 1].isalpha():
        written += " "
    return SourceEdit(start, end, written)


def _edit(comparison: VersionComparison, site: FindingSite) -> tuple[SourceFile, SourceEdit] | None:
    tokens = [symbol.token for symbol in comparison.passages[site.passage].fault(site)]
    file, start, end = tokens[0].file, tokens[0].start, tokens[-1].end
    labels = {comparison.referents[label]: label for label in comparison.document.targets}
    cited = set(_REFERENCE.findall(site.correction or ""))
    if not (
        tokens[0].literal
        and tokens[-1].literal
        and tokens[-1].file is file
        and start < end
        and cited <= set(labels)
    ):
        return None
    return file, correcting(site.correction or "", file, start, end, labels)


def _renamed_labels(document: LatexDocument) -> Iterator[tuple[SourceFile, SourceEdit]]:
    """Give a new name to each later use of a label, unless something refers to it."""
    taken, seen = set(document.targets), set()
    for label in document.labels:
        typed = re.compile(r"\\label\s*\{([^{}%]*)\}").match(label.token.file.text, label.token.start)
        if label.name in seen and typed and all(each.refers_to != label.name for each in document.references):
            suffix = next(f"-{number}" for number in count(2) if f"{label.name}-{number}" not in taken)
            taken.add(label.name + suffix)
            yield label.token.file, SourceEdit(typed.end(1), typed.end(1), suffix)
        seen.add(label.name)


def _edited(edits: list[tuple[SourceFile, SourceEdit]]) -> dict[SourceFile, bytes]:
    files = sorted({file for file, _ in edits}, key=lambda file: file.name)
    return {file: file.edited(edit for each, edit in edits if each is file) for file in files}


def _read_again(comparison: VersionComparison, files: Mapping[SourceFile, bytes]) -> VersionComparison | None:
    document = comparison.document
    source = document.source.with_files(document.main.name, {file.name: data for file, data in files.items()})
    try:
        return VersionComparison(read_document(source), comparison.audited)
    except BadInput:
        return None


def _diff(file: SourceFile, data: bytes) -> bytes:
    """The names begin with a/ and b/, so `git apply` and `patch -p1` both find the files."""
    old, new = [
        f"{side}/{file.name}".encode(errors="surrogateescape") + (b"\t" if " " in file.name else b"")
        for side in "ab"
    ]
    lines = difflib.diff_bytes(
        difflib.unified_diff, list(io.BytesIO(file.data)), list(io.BytesIO(data)), old, new
    )
    return b"".join(
        line if line.endswith(b"\n") else line + b"\n\\ No newline at end of file\n" for line in lines
    )
