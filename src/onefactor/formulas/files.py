"""Reading a `.of` file: a user's, or one of those in `constructions/`."""

import codecs
import re
from importlib.resources import files
from os import PathLike, fspath
from typing import BinaryIO

from onefactor.checkers.formulas.tree import File, MalformedFile
from onefactor.core.errors import BadInput

from .hints import hint

MAX_BYTES = 1 << 18

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_PLAIN = (b"%PDF-", b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"\x1f\x8b")


def parse(text: str, name: str = "") -> File:
    """A slip raises BadInput, with the name, the line, the column and what was expected."""
    from onefactor.checkers.formulas import syntax

    try:
        return syntax.parse(text)
    except MalformedFile as slip:
        said = f"{slip}{hint(text, slip)}"
        raise BadInput(f"{name}, {said}" if name else said) from slip


def load(path: str | PathLike[str]) -> File:
    """A file in UTF-8, UTF-16, UTF-32 or a Western code page. Its `text` has LF line ends and no mark."""
    name = fspath(path)
    try:
        with open(path, "rb") as stream:
            return read(stream, name)
    except OSError as error:
        raise BadInput(f"{name}: {error.strerror}") from None


def read(stream: BinaryIO, name: str) -> File:
    return parse(_decode(stream.read(MAX_BYTES + 1), name), name)


def _decode(data: bytes, name: str) -> str:
    if len(data) > MAX_BYTES:
        raise BadInput(f"{name}: a file of formulas may have at most {MAX_BYTES:,} bytes")
    encoding = next((encoding for mark, encoding in _MARKS.items() if data.startswith(mark)), None)
    if not encoding and data[:2].count(0) == 1:
        encoding = "utf-16-le" if data[0] else "utf-16-be"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        text = "\0" if encoding else data.removeprefix(codecs.BOM_UTF8).decode("cp1252", "replace")
    if "\0" in text or data.startswith(_NOT_PLAIN):
        raise BadInput(f"{name}: the file is not plain text, or is damaged; save it as plain text in UTF-8")
    text = re.sub(r"\r\r\n|\r\n?", "\n", text.removeprefix("\ufeff").removesuffix("\x1a"))
    if not text.strip():
        raise BadInput(f"{name}: the file is empty")
    return text


def shipped_names() -> list[str]:
    entries = files("onefactor.constructions").iterdir()
    return sorted(entry.name.removesuffix(".of") for entry in entries if entry.name.endswith(".of"))


def shipped(name: str) -> str:
    """The text of constructions/NAME.of."""
    if name not in shipped_names():
        raise BadInput(f"there is no file {name}.of among the constructions")
    return files("onefactor.constructions").joinpath(f"{name}.of").read_text(encoding="utf-8")
