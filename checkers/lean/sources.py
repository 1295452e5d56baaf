"""This module reads the Lean project that this release ships."""

import hashlib
import re
from collections.abc import Mapping
from pathlib import Path

Files = Mapping[str, bytes]
"""The contents of files, by relative path."""

LIBRARY = "OneFactor"
CHALLENGE = "Challenge"
GENERATED = "OneFactor.Generated"
LANGUAGE = "OneFactor/Formulas/Language.lean"
# Not resolved: in an editable install each file is a link, and only the installed tree has this shape.
SHIPPED = Path(__file__).parents[2] / "proofs"
COMPARE = Path(__file__).with_name("Compare.lean")


def read(folder: Path = SHIPPED) -> Files:
    """Return the sources in `folder`, with Unix line ends. Anything else, such as a build, is left out."""
    names = ["lakefile.toml", "lean-toolchain", f"{CHALLENGE}.lean", f"{LIBRARY}.lean"]
    names += [path.relative_to(folder).as_posix() for path in (folder / LIBRARY).rglob("[!.]*.lean")]
    return {name: (folder / name).read_bytes().replace(b"\r\n", b"\n") for name in sorted(names)}


def digest(sources: Files) -> str:
    """Return the SHA-256 of what `sha256sum` prints for the files, in the order of their names."""
    lines = [f"{hashlib.sha256(sources[name]).hexdigest()}  {name}\n" for name in sorted(sources)]
    return hashlib.sha256("".join(lines).encode()).hexdigest()


def pinned_version(sources: Files) -> str:
    return re.sub(r"^leanprover/lean4:v", "", sources["lean-toolchain"].decode().strip())
