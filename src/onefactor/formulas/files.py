"""These functions read a `.of` file: a user's, or one of those in `constructions/`."""

from importlib.resources import files
from os import PathLike, fspath
from typing import BinaryIO

from onefactor.checkers.formulas.tree import File, MalformedFile
from onefactor.core.errors import BadInput
from onefactor.core.text import text_of

from .hints import hint

MAX_BYTES = 1 << 18
_NOT_PLAIN = (b"%PDF-", b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"\x1f\x8b")


def parse(text: str, name: str = "") -> File:
    """Parse a text. A syntax error raises BadInput, with the name, the place and what was expected."""
    from onefactor.checkers.formulas import syntax

    try:
        return syntax.parse(text)
    except MalformedFile as error:
        said = f"{error}{hint(text, error)}"
        raise BadInput(f"{name}, {said}" if name else said) from error


def load(path: str | PathLike[str]) -> File:
    """Read and parse the file at this path, in any encoding that `text_of` knows."""
    name = fspath(path)
    try:
        with open(path, "rb") as stream:
            return read(stream, name)
    except OSError as error:
        raise BadInput(f"{name}: {error.strerror}") from None


def read(stream: BinaryIO, name: str) -> File:
    return parse(_text(stream.read(MAX_BYTES + 1), name), name)


def _text(data: bytes, name: str) -> str:
    if len(data) > MAX_BYTES:
        raise BadInput(f"{name}: a file of formulas may have at most {MAX_BYTES:,} bytes")
    try:
        if data.startswith(_NOT_PLAIN):
            raise BadInput("the file is not plain text; save it as plain text in UTF-8")
        text = text_of(data).removesuffix("\x1a")
    except BadInput as error:
        raise BadInput(f"{name}: {error}") from None
    if not text.strip():
        raise BadInput(f"{name}: the file is empty")
    return text


def shipped_names() -> list[str]:
    entries = files("onefactor.constructions").iterdir()
    return sorted(entry.name.removesuffix(".of") for entry in entries if entry.name.endswith(".of"))


def shipped(name: str) -> str:
    """Return the text of constructions/NAME.of."""
    if name not in shipped_names():
        raise BadInput(f"there is no file {name}.of among the constructions")
    return files("onefactor.constructions").joinpath(f"{name}.of").read_text(encoding="utf-8")
