"""This module finds Lean in the version that the proofs pin. It never downloads anything."""

import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from platformdirs import user_data_path

from onefactor.checkers.lean import sources
from onefactor.checkers.lean.process import environment
from onefactor.core.errors import OnefactorError

COST = "fetches 780 MB and takes 3.7 GB"


@dataclass(frozen=True, eq=False)
class Toolchain:
    root: Path
    """The folder in which Lean is installed, with its programs in `bin`."""
    version: str


def needed_version() -> str:
    return sources.pinned_version(sources.read())


def own_folder(version: str) -> Path:
    """Return the folder where `python -m onefactor.lean` installs Lean."""
    return user_data_path("onefactor") / f"lean-{version}"


def find_toolchain() -> Toolchain:
    needed = needed_version()
    instead = []
    for path in _candidates(needed):
        found = version_of(path)
        if found == needed and (root := _answer(path, "--print-prefix")):
            return Toolchain(Path(root), needed)
        instead.append(f"{path} is Lean {found}" if found else f"{path} does not run")
    elan = f", or run `elan toolchain install leanprover/lean4:v{needed}`" if shutil.which("elan") else ""
    raise OnefactorError(
        f"Lean {needed} is needed, but {instead[0] if instead else 'it is not installed'}: get it with "
        f"`make proofs` or `python -m onefactor.lean`, which {COST}{elan}"
    )


def version_of(lean: Path) -> str | None:
    """Return the version of the program `lean`, or None if it does not run."""
    found = re.match(r"Lean \(version ([\w.+-]+),", _answer(lean, "--version"))
    return found[1] if found else None


def _answer(lean: Path, flag: str) -> str:
    try:
        done = subprocess.run(
            [lean, flag],
            env=environment(),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=120,
            check=True,
        )
    except (OSError, subprocess.SubprocessError):
        return ""
    return os.fsdecode(done.stdout).strip()


def _candidates(version: str) -> Iterator[Path]:
    elan = Path(os.environ.get("ELAN_HOME") or os.path.expanduser("~/.elan"))
    folders: list[str | Path] = [
        *os.get_exec_path(),
        elan / "toolchains" / f"leanprover--lean4---v{version}" / "bin",
        own_folder(version) / "bin",
    ]
    for folder in folders:
        found = shutil.which("lean", path=folder)
        if found and not _is_elan(Path(found)):
            yield Path(found).absolute()


def _is_elan(path: Path) -> bool:
    """The `lean` beside elan is a stand-in, which may download a toolchain even to print its version."""
    real = path.resolve()
    return real.name.startswith("elan") or any(
        os.path.exists(real.with_name(x)) for x in ("elan", "elan.exe")
    )
