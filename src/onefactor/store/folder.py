"""A new audit is made under `.partial` in the output folder, and replaces the old one when it is whole."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from onefactor.core.errors import BadInput
from onefactor.core.signals import signals_held
from onefactor.registry import catalogue
from onefactor.store import envelopes, statements
from onefactor.store.leftovers import is_from_latex, is_litter, set_aside, was_set_aside
from onefactor.store.statements import INDEX, SCRIPT, SIGNER, SUFFIX, Index

PARTIAL = ".partial"
REPORTS = ("audit.json", "run.json", "audit.md", "audit.html", "audit.pdf", "findings.tex")


def files_below(folder: Path) -> list[str]:
    """List everything but folders, by relative name. A link is listed and never followed."""
    found = []
    with os.scandir(folder) as entries:
        for entry in entries:
            if is_litter(Path(entry)):
                continue
            if entry.is_dir(follow_symlinks=False):
                found += [f"{entry.name}/{name}" for name in files_below(Path(entry))]
            else:
                found.append(entry.name)
    return sorted(found)


def certificates_of(folder: Path) -> Path:
    """Return the folder with the index, given that folder or the audit's folder above it."""
    for place in (folder, folder / "certificates"):
        if (place / INDEX).is_file():
            return place
    if not folder.is_dir():
        raise BadInput(f"{folder} is not a folder of certificates")
    raise BadInput(f"{folder} has no {INDEX}: it is empty, unfinished, or not a whole set of certificates")


def _require_only_an_audit(out: Path) -> None:
    """Refuse to replace anything that an audit did not write."""
    if out.exists() and not out.is_dir():
        raise BadInput(f"the output folder {out} is a file")
    for entry in sorted(out.iterdir()) if out.exists() else []:
        if is_litter(entry) or was_set_aside(entry):
            continue
        if is_from_latex(entry) and (out / "certificates" / INDEX).exists():
            continue
        if entry.name not in ("certificates", "reports", PARTIAL) or entry.is_symlink() or not entry.is_dir():
            unexpected = [entry.name]
        elif entry.name == PARTIAL:
            unexpected = [
                f"{PARTIAL}/{path.name}"
                for path in entry.iterdir()
                if path.name not in _WORK and not is_litter(path)
            ]
        else:
            ours = _written_by_audit(out, entry.name)
            unexpected = [f"{entry.name}/{name}" for name in files_below(entry) if name not in ours]
        if unexpected:
            raise BadInput(
                f"the output folder {out} holds {unexpected[0]}, which is not part of an audit; choose "
                "another --out"
            )


def _written_by_audit(out: Path, part: str) -> set[str]:
    try:
        index = statements.parse(envelopes.read(out / "certificates" / INDEX).payload)
    except statements.NotOurs as error:
        raise BadInput(f"the output folder {out} holds certificates/{INDEX}: {error}") from None
    except (OSError, BadInput):
        return set()
    if not isinstance(index, Index):
        return set()
    if part == "reports":
        return {*REPORTS, *(path.name for path in (out / part).iterdir() if is_from_latex(path))}
    ends = {SUFFIX, *(f".{kind.suffix}" for kind in catalogue().kinds if kind.suffix)}
    return {INDEX, SIGNER, SCRIPT, *(name + end for name in index.certificates for end in ends)}


_WORK = ("lock", "journal", "new", "ready", "old")


class OutputFolder:
    """This folder is held under a lock. Write the new audit into `staging`, index last, and `commit`."""

    def __init__(self, out: Path) -> None:
        self.out, self._work = out, out / PARTIAL
        self.staging, self.journal = self._work / "new", self._work / "journal"

    def write(self, name: str, data: bytes) -> None:
        path = self.staging / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)

    def keep_only(self, names: set[str]) -> None:
        """Clear the staging folder of all else that an interrupted run left there."""
        if self.staging.exists():
            for name in set(files_below(self.staging)) - names:
                (self.staging / name).unlink()

    def commit(self) -> Path | None:
        """Replace the old audit. Return where any files compiled from its findings.tex went."""
        _require_only_an_audit(self.out)
        if hasattr(os, "sync"):
            os.sync()  # after a power cut, the renames below must not outlive the data
        with signals_held():
            self.staging.rename(self._work / "ready")
            return self.finish_commit()

    def finish_commit(self) -> Path | None:
        """Finish a replacement. If this is cut short, no file is lost, and the next run completes it."""
        ready, old = self._work / "ready", self._work / "old"
        if ready.exists():
            old.mkdir(exist_ok=True)
            with signals_held():
                self._swap()
            self.journal.unlink(missing_ok=True)
            shutil.rmtree(ready)
        if not old.exists():
            return None
        aside = set_aside(self.out, old)
        shutil.rmtree(old)
        return aside

    def _swap(self) -> None:
        """Do those of the four renames that are not yet done."""
        for part in ("reports", "certificates"):
            if (self._work / "ready" / part).exists():
                if (self.out / part).exists():
                    (self.out / part).rename(self._work / "old" / part)
                (self._work / "ready" / part).rename(self.out / part)


@contextmanager
def output_folder(out: Path) -> Iterator[OutputFolder]:
    work = out / PARTIAL
    try:
        if not (work / "ready").exists():
            _require_only_an_audit(out)
        work.mkdir(parents=True, exist_ok=True)
        # The workers of a killed audit take a moment to notice, and hold its lock until then.
        lock = FileLock(work / "lock", timeout=1)
        lock.acquire()
    except Timeout:
        raise BadInput(f"another audit is using the folder {out}") from None
    except OSError as error:
        raise BadInput(f"cannot write the output folder {out}: {error.strerror}") from None
    try:
        folder = OutputFolder(out)
        folder.finish_commit()
        _require_only_an_audit(out)
        yield folder
    finally:
        finished = set(os.listdir(work)) <= {"lock"}
        if finished and os.name == "posix":  # while it is still ours; Windows cannot remove an open file
            shutil.rmtree(work, ignore_errors=True)
        lock.release()
        if finished and os.name != "posix":
            shutil.rmtree(work, ignore_errors=True)
