"""This module renders a stored audit again, or writes a referee's letter from it."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from onefactor.core import strict_json
from onefactor.core.errors import BadInput
from onefactor.core.files import atomic_write
from onefactor.model.loading import load
from onefactor.render import render_reports
from onefactor.render.sections.findings import for_authors
from onefactor.render.sections.letter import letter
from onefactor.store import keys
from onefactor.store.folder import PARTIAL, REPORTS
from onefactor.store.leftovers import is_from_latex, is_litter, was_set_aside
from onefactor.store.statements import INDEX, SIGNER
from onefactor.workflows.letters import LetterFile, errors_about

_PARTS = ("certificates", "reports", PARTIAL)


def render_again(folder: Path) -> Path:
    """Render the reports again, and return their folder. None is replaced until all are rendered."""
    results = _results_in(folder)
    signer = results.resolve().parent.parent / "certificates" / SIGNER
    fingerprint = keys.fingerprint(keys.load_public(signer)) if signer.is_file() else None
    with errors_about(results):
        rendered = render_reports(strict_json.loads(results.read_bytes()), fingerprint)
    for name, data in rendered.items():
        with atomic_write(results.with_name(name)) as stream:
            stream.write(data)
    return results.parent


def write_letter(folder: Path, out: Path, notes: Path | None, omit: Sequence[str]) -> list[str]:
    """Write the letter, and return what was not understood in the notes and so is shown as typed."""
    file = LetterFile(out, notes)
    results = _results_in(folder)
    _require_outside(out, results, notes)
    with errors_about(results):
        audit = load(strict_json.loads(results.read_bytes()))
    file.write(letter(audit, file.remarks, _numbers(omit, len(for_authors(audit)))))
    return file.as_typed


def _results_in(folder: Path) -> Path:
    for path in (folder / "reports" / "audit.json", folder / "audit.json", folder):
        if path.is_file():
            return path
    raise BadInput(f"{folder} holds no audit.json")


def _numbers(omit: Sequence[str], total: int) -> set[int]:
    """Read the numbers of the findings to omit.

    >>> sorted(_numbers(["7-9, 15", "2"], 20))
    [2, 7, 8, 9, 15]
    """
    numbers: set[int] = set()
    for given in omit:
        for piece in re.split(r"[,;\s]+", re.sub(r"\s*[-–]\s*", "-", given).strip(", ")):
            ends = re.fullmatch(r"([0-9]{1,9})(?:-([0-9]{1,9}))?", piece)
            if not ends or (first := int(ends[1])) > (last := int(ends[2] or ends[1])):
                raise BadInput(f"--omit takes numbers of findings, such as 7-9,15, not {given!r}")
            if first < 1 or last > total:
                known = f"its findings are numbered 1 to {total}" if total else "it has none"
                raise BadInput(f"--omit: this audit has no finding {first and last}; {known}")
            numbers.update(range(first, last + 1))
    return numbers


def _require_outside(out: Path, results: Path, notes: Path | None) -> None:
    """Refuse a letter that would lie inside this audit or any other, wherever symbolic links lead."""
    target, results = Path(os.path.realpath(out)), Path(os.path.realpath(results))
    if target == results or (target.parent == results.parent and target.name.lower() in REPORTS):
        raise BadInput(f"the letter {out} would replace a report of the audit; give it another name")
    own = {target, Path(os.path.realpath(notes or out))}
    for place in target.parents:
        is_part = place.name.lower() in _PARTS and _holds_audit(place.parent)
        if is_part or (place / INDEX).is_file() or (_holds_audit(place) and _nothing_else(place, own)):
            audit = place.parent if is_part else place
            raise BadInput(f"the letter {out} would lie inside an audit; write it outside {audit}")


def _holds_audit(folder: Path) -> bool:
    return any((folder / name).exists() for name in (f"certificates/{INDEX}", "reports/audit.json", PARTIAL))


def _nothing_else(folder: Path, own: set[Path]) -> bool:
    """Say whether the folder holds only these paths. No audit is written into one that holds more."""
    return all(
        entry.name in _PARTS
        or entry in own
        or is_litter(entry)
        or is_from_latex(entry)
        or was_set_aside(entry)
        for entry in folder.iterdir()
    )
