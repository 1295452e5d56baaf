"""The only place where the bytes of a user's file become text."""

import re

from onefactor.core.errors import BadInput

_ENCODINGS = ["utf_8", "utf_16", "utf_32", "utf_16_le", "utf_16_be", "cp1252"]


def text_of(data: bytes) -> str:
    r"""Decode UTF-8, UTF-16, UTF-32 or Windows-1252, with LF for every line end and no byte order mark.

    >>> text_of("n ≥ 3\r\n".encode("utf-16"))
    'n ≥ 3\n'
    """
    from charset_normalizer import from_bytes

    match = from_bytes(data, threshold=1.0, cp_isolation=_ENCODINGS).best()
    if match is None or "\0" in str(match):
        raise BadInput("the file is not plain text, or is damaged; save it as plain text in UTF-8")
    return re.sub(r"\r\r?\n|\r", "\n", str(match))
