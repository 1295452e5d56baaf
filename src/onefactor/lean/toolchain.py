"""Finding a `lake` of the version that the proofs pin. Nothing here downloads anything."""

import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from platformdirs import user_data_path

from onefactor.checkers.lean import lake, sources
from onefactor.core.errors import OnefactorError

COST = "fetches 780 MB and takes 3.7 GB"


@dataclass(frozen=True, eq=False)
class Toolchain:
    lake: Path
    version: str


def needed_version() -> str:
    return sources.pinned_version(sources.read())


def own_folder(version: str) -> Path:
    """Where `python -m onefactor.lean` installs Lean."""
    return user_data_path("onefactor") / f"lean-{version}"


def find_toolchain() -> Toolchain:
    needed = needed_version()
    instead = []
    for path in _candidates(needed):
        found = version_of(path)
        if found == needed:
            return Toolchain(path, needed)
        instead.append(f"{path} is Lean {found}" if found else f"{path} does not run")
    elan = f", or run `elan toolchain install leanprover/lean4:v{needed}`" if shutil.which("elan") else ""
    raise OnefactorError(
        f"Lean {needed} is needed, but {instead[0] if instead else 'it is not installed'}: get it with "
        f"`make proofs` or `python -m onefactor.lean`, which {COST}{elan}"
    )


def version_of(path: Path) -> str | None:
    """The version of Lean to which the `lake` at `path` belongs."""
    try:
        done = subprocess.run(
            [path, "--version"],
            env=lake.environment(),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=120,
            check=True,
        )
    except (OSError, subprocess.SubprocessError):
        return None
    found = re.search(rb"\(Lean version ([\w.+-]+)\)", done.stdout)
    return found[1].decode() if found else None


def _candidates(version: str) -> Iterator[Path]:
    elan = Path(os.environ.get("ELAN_HOME") or os.path.expanduser("~/.elan"))
    folders: list[str | Path] = [
        *os.get_exec_path(),
        elan / "toolchains" / f"leanprover--lean4---v{version}" / "bin",
        own_folder(version) / "bin",
    ]
    for folder in folders:
        found = shutil.which("lake", path=folder)
        if found and not _is_elan(Path(found)):
            yield Path(found).absolute()


def _is_elan(path: Path) -> bool:
    """elan's `lake` is a stand-in, which may download a toolchain even to print its version."""
    real = path.resolve()
    return real.name.startswith("elan") or os.path.exists(real.with_name("elan"))
