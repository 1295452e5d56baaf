"""Bytes become the text that was saved, however short it is and whatever signs it holds."""

import pytest

from onefactor.core.errors import BadInput
from onefactor.core.text import text_of

WESTERN = ["", "1", "Good.\n\nBut $\\foo$.", "–", "Première table\n1–2\n", "1\xa02\n", "% coding: cp1252\né"]
SIGNS = ["∞", "{∞,0}", "∞0 12\n∞1 02\n∞2 01\n", "Aα Bβ Cγ\nBγ Cα Aβ\nCβ Aγ Bα\n", "# 4.5 ≥ # #", "1₂ 2₁"]


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
def test_each_encoding_and_line_end(encoding, ending):
    for text in WESTERN if encoding == "cp1252" else WESTERN + SIGNS:
        for whole in (text, text * 500):
            assert text_of(whole.replace("\n", ending).encode(encoding)) == whole


def test_big_endian_with_a_mark():
    assert text_of("\ufeff1₂ 2₁".encode("utf-16-be")) == "1₂ 2₁"


@pytest.mark.parametrize("data", [bytes(range(256)), "1-2".encode("utf-16-le"), "1-2".encode("utf-16")[:-1]])
def test_the_refusal_names_the_causes(data):
    with pytest.raises(BadInput, match="binary or truncated, or is UTF-16 without a byte order mark"):
        text_of(data)
