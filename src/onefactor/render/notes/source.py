"""This module turns a file of notes into clean text, and refuses characters that a letter cannot show."""

import re
import unicodedata
from collections.abc import Callable

from onefactor.core.errors import BadInput
from onefactor.core.text import text_of

MAX_BYTES = 200_000

_INVISIBLE = re.compile("\x1b\\[[0-9;]{0,20}m|[\x1a\xad\u200b-\u200f\u2060\ufeff]")
"""A terminal's colour codes, the end-of-file mark of Windows, soft hyphens and zero-width characters."""
_LINE_END = re.compile("[\x0b\x0c\x85\u2028\u2029]")


def source_of(data: bytes) -> str:
    """Return the text of the notes, without the invisible characters that pasting leaves behind."""
    if len(data) > MAX_BYTES:
        raise BadInput(f"notes may have at most {MAX_BYTES:,} bytes")
    source = _LINE_END.sub("\n", _INVISIBLE.sub("", text_of(data)))
    if not source.strip():
        raise BadInput("the file is empty")
    if source.startswith("{\\rtf"):
        raise BadInput("the file is rich text; save it as plain text")
    require_characters(source, _is_visible, "is a control character or a damaged one; delete it")
    # Text that was pasted from a web page may have only no-break spaces, and its lines would never break.
    return unicodedata.normalize("NFC", source.replace("\N{NO-BREAK SPACE}", " "))


def _is_visible(character: str) -> bool:
    return character != "\ufffd" and unicodedata.category(character) not in ("Cc", "Cf", "Co", "Cs")


def require_characters(source: str, allowed: Callable[[str], object], otherwise: str) -> None:
    """Raise `BadInput`, with the line, for the first character that is not allowed."""
    for character in dict.fromkeys(source):
        if character not in "\t\n" and not allowed(character):
            line = source.count("\n", 0, source.index(character)) + 1
            shown = f"{character} " if character.isprintable() else ""
            raise BadInput(f"line {line}: {shown}(U+{ord(character):04X}) {otherwise}")
