"""Write a file whole or not at all, and show safely the text that came from a file."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from hashlib import file_digest
from pathlib import Path
from typing import BinaryIO

from onefactor.core.signals import before_being_killed


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """Open a stream whose bytes replace `path` only if the block ends without an error."""
    if path.exists() and not path.is_file():
        with path.open("wb") as stream:  # a pipe or a device must be written to, never replaced
            yield stream
        return
    target = Path(os.path.realpath(path))
    scratch = target.with_name(f".{secrets.token_hex(6)}.tmp")
    with before_being_killed(scratch.unlink):
        try:
            with scratch.open("xb") as stream:
                yield stream
            if target.exists():
                shutil.copymode(target, scratch)
            scratch.replace(target)
        except OSError as error:
            error.filename = str(path)
            raise
        finally:
            scratch.unlink(missing_ok=True)


def digest_of(path: Path) -> str:
    """Return the SHA-256 of a regular file, or an empty string for a link, a device or a missing file."""
    if path.is_symlink() or not path.is_file():
        return ""
    with path.open("rb") as stream:
        return file_digest(stream, "sha256").hexdigest()


def printable(text: str) -> str:
    r"""Spell out line breaks and control characters, so that they cannot act on a terminal.

    >>> print(printable("a\x1b[2Jb"))
    a\x1b[2Jb
    """
    return "".join(c if c.isprintable() else c.encode("unicode_escape").decode() for c in text)
