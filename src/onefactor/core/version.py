"""This module gives the package's version, and a name that identifies exactly this code."""

from functools import lru_cache
from hashlib import sha256
from importlib import import_module
from pathlib import Path

VERSION = "1.1.0"


@lru_cache(maxsize=1)
def _source_digest() -> str:
    files: dict[str, Path] = {}
    for package in ("onefactor", "onefactor.checkers", "onefactor.constructions"):
        root = Path(str(import_module(package).__file__)).parent
        files |= {
            ".".join([package, *path.relative_to(root).parts]): path
            for path in root.rglob("*")
            if path.suffix in (".py", ".of", ".lark")
        }
    digest = sha256()
    for name in sorted(files):
        digest.update(name.encode() + files[name].read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:16]


def code_version() -> str:
    """Identify this code. A cluster's worker or an interrupted run can be used only if it has the same."""
    return f"{VERSION}+{_source_digest()}"
