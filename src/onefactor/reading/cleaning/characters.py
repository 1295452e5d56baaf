"""From bytes to text, with LF line ends and no control characters."""

import codecs
import re

import numpy as np

from onefactor.core.errors import BadInput
from onefactor.reading import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_CONTAINERS = {
    b"%PDF-": "a PDF: paste the table into a text file",
    b"PK\x03\x04": "a zip archive, a workbook or a Word file: save it as CSV or plain text",
    b"\xd0\xcf\x11\xe0": "a workbook or a Word file: save it as CSV or plain text",
    b"{\\rtf": "rich text: save it as plain text",
    b"\x1f\x8b": "compressed: unpack it first",
}
_INVISIBLE = re.compile("\x1b\\[[0-9;]{0,20}m|[\x1a\xad\u200b-\u200f\u2060\ufeff]")
_LINE_END = re.compile("[\x0b\x0c\x85\u2028\u2029]")
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f]")


def decode(data: bytes) -> str:
    r"""The text of a file in UTF-8, UTF-16, UTF-32 or a Western code page.

    >>> decode("1_1 2_1\r\n".encode("utf-16"))
    '1_1 2_1\n'
    """
    for start, what in _CONTAINERS.items():
        if data.startswith(start):
            raise BadInput(f"the file is {what}")
    limits.within(len(data), limits.FILE_BYTES, "the size of the file in bytes")
    text = _characters(data)
    if "\0" in text or len(_CONTROL.findall(_INVISIBLE.sub("", text[:4096]))) > 16 + len(text[:4096]) // 25:
        raise BadInput("the file is binary, not text")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if not text.replace("\n", "").replace("\t", "").isprintable():
        text = _CONTROL.sub("\ufffd", _LINE_END.sub("\n", _INVISIBLE.sub("", text)))
    if not text or text.isspace():
        raise BadInput("the file is empty")
    limits.within(text.count("\n"), limits.LINES, "the number of lines")
    _limit_nesting(text)
    return text


def _characters(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    head = data[:4096]
    for offset, name in ((1, "utf-16-le"), (0, "utf-16-be")):
        if not encoding and head[offset::2].count(0) > len(head) // 4 > 4 * head[1 - offset :: 2].count(0):
            encoding = name
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding or (error.reason == "unexpected end of data" and not data[: error.start].isascii()):
            raise BadInput(f"the file is truncated or damaged at byte {error.start:,}") from None
        return data.decode("cp1252", "replace")


def _limit_nesting(text: str) -> None:
    steps = bytes(1 if byte in b"([{" else 255 for byte in range(256))
    others = bytes(byte for byte in range(256) if byte not in b"()[]{}")
    depth = 0
    for start in range(0, len(text), 1 << 20):
        brackets = text[start : start + (1 << 20)].encode("ascii", "ignore").translate(steps, others)
        # Labels such as `1)` close what was never opened, and must not pay for later brackets.
        walk = np.concatenate([[depth], np.frombuffer(brackets, np.int8)]).cumsum()
        walk -= np.minimum(np.minimum.accumulate(walk), 0)
        limits.within(int(walk.max()), limits.NESTING, "the nesting of brackets")
        depth = int(walk[-1])
