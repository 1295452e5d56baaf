"""This module saves confirmed proofs as a Lake project, which builds with Lean alone."""

import re
from collections.abc import Iterable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

from onefactor.checkers.lean import sources
from onefactor.core.errors import BadInput
from onefactor.core.files import atomic_write, digest_of
from onefactor.lean.builds import imports_of, path_of
from onefactor.lean.confirming import Confirmation

RECORD = "onefactor.sha256"
"""This file lists what was saved. Only those files, and only if unchanged, are ever replaced or removed."""
_README = """# Lean proofs of constructions

onefactor wrote this project from the files in `formulas/`. It needs only Lean, in the version that
`lean-toolchain` names.

Read `Challenge.lean`. It defines codes and one-factorizations, and ends with two statements for each
file: `holds` says that the construction works for all parameters and ingredients, and `has_case` says
that some case meets all the hypotheses. Each `sorry` there stands for a proof in the folder `OneFactor`.

To check the proofs, run these commands. Each must end with exit code 0.

    lake build OneFactor Challenge
    lake env leanchecker OneFactor
    lake env lean --run Compare.lean

The last one checks that the theorems are exactly those statements, and that they use no axiom but
`propext`, `Classical.choice` and `Quot.sound`.
"""
_COPIED = ("lakefile.toml", "lean-toolchain", "Challenge.lean")
_MADE = ("README.md", "Compare.lean", "OneFactor.lean")


def require_room(folder: Path, names: Iterable[str] = (*_COPIED, *_MADE)) -> dict[str, str]:
    """Raise `BadInput` if a file of the user's has one of these names. Return our own files' digests."""
    if folder.exists() and not folder.is_dir():
        raise BadInput(f"--save-lean {folder}: it is not a folder")
    record = folder / RECORD
    lines = record.read_bytes().decode("ascii", "replace").splitlines() if digest_of(record) else []
    listed = [re.fullmatch(r"([0-9a-f]{64})  ((?:\w+/)*\w[\w.-]*)", line) for line in lines]
    ours = {found[2]: found[1] for found in listed if found and digest_of(folder / found[2]) == found[1]}
    for name in (*names, *([] if listed and all(listed) else [RECORD])):
        if name not in ours and ((folder / name).exists() or (folder / name).is_symlink()):
            raise BadInput(
                f"--save-lean would replace {folder / name}, which onefactor did not write or which was "
                "edited since; move that file, or choose another folder"
            )
    return ours


def save(confirmation: Confirmation, folder: Path) -> None:
    project = confirmation.confirmed_project()
    root = "".join(f"import {module}\n" for module in project.roots)
    made = (_README.encode(), sources.COMPARE.read_bytes(), root.encode())
    kept = [*_COPIED, *map(path_of, imports_of(project.files, project.roots))]
    files = {name: project.files[name] for name in kept} | dict(zip(_MADE, made, strict=True))
    for name, left in confirmation.files.items():
        if left is None:
            files[f"formulas/{name}.of"] = confirmation.proofs.files[name].text.encode()
    before = require_room(folder, files)
    now = {name: sha256(content).hexdigest() for name, content in files.items()}
    # The record lists both versions until the end, so that a run that is cut short can be repeated.
    _write(folder / RECORD, _listing([*before.items(), *now.items()]))
    for name, content in files.items():
        _write(folder / name, content)
    for name in before.keys() - files.keys():
        (folder / name).unlink()
        with suppress(OSError):
            (folder / name).parent.rmdir()
    _write(folder / RECORD, _listing(now.items()))


def _listing(digests: Iterable[tuple[str, str]]) -> bytes:
    return "".join(f"{digest}  {name}\n" for name, digest in sorted(digests)).encode()


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with atomic_write(path) as stream:
        stream.write(content)
