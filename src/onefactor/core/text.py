"""This is the only place where the bytes of a user's file become text."""

import re

from onefactor.core.errors import BadInput

_ENCODINGS = ["utf_8", "utf_16", "utf_32", "cp1252"]


def text_of(data: bytes) -> str:
    r"""Decode UTF-8, Windows-1252, or UTF-16 or UTF-32 with a byte order mark. Every line end becomes LF.

    >>> text_of("n ≥ 3\r\n".encode("utf-16"))
    'n ≥ 3\n'
    """
    from charset_normalizer import from_bytes

    # With no sample to score, the first encoding that fits wins. The scores take mathematics for noise.
    match = from_bytes(
        data, steps=1, chunk_size=0, cp_isolation=_ENCODINGS, preemptive_behaviour=False
    ).best()
    if match is None or "\0" in str(match):
        raise BadInput(
            "the file is binary or truncated, or is UTF-16 without a byte order mark: "
            "save it as plain text in UTF-8"
        )
    return re.sub(r"\r\r?\n|\r", "\n", str(match))
