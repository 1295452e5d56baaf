"""The package's version, and a name for exactly this code."""

from functools import lru_cache
from hashlib import sha256
from importlib import import_module
from pathlib import Path

VERSION = "1.0.0"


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
    """Work is shared, with a cluster's worker or with an interrupted run, only if this is equal."""
    return f"{VERSION}+{_source_digest()}"
