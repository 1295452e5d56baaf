"""Reading a file as people save it."""

import pytest

from onefactor import BadInput, formulas

TEXT = "# Thérèse's\ngiven n with n >= 2\nclaim OF(2 × 1, 1)\nclass A: (1, 1) (2, 1)\n"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
def test_encodings_and_line_ends(encoding, end, tmp_path):
    (path := tmp_path / "a.of").write_bytes(TEXT.replace("\n", end).encode(encoding))
    assert formulas.load(path).text == TEXT


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b" \n", "a.of: the file is empty"),
        (b"PK\x03\x04", "not plain text"),
        (TEXT.encode("utf-16")[:-1], "truncated"),
        (b"#" * 10**6, "at most 262,144 bytes"),
        (TEXT.replace("(2, 1)", "(2 1)").encode(), r"a.of, line 4, column 20: expected .*, but found \"1\""),
    ],
    ids=["empty", "zip", "cut", "large", "syntax"],
)
def test_bad_files(data, words, tmp_path):
    (path := tmp_path / "a.of").write_bytes(data)
    with pytest.raises(BadInput, match=words):
        formulas.load(path)


@pytest.mark.parametrize(
    ("old", "new", "hint"),
    [
        ("class", "given n with n > 0\nclass", "save each by itself"),
        ("claim", "Claim", "small letters"),
        ("#", "%", "starts with #"),
        ("(2, 1)\n", "(2, 1)\n  for x in [1]\n", "on one line"),
        ("class", "h = 2\nclass", "let h = ..."),
        (">= 2", ">= 2.", "without punctuation"),
        (">= 2", "≡ 0 mod 4", "n = 4k"),
        (">= 2", "prime", '"odd" and "even"'),
        (">= 2", "is odd", "g != 6"),
        (">= 2", "=> 2", "> and >="),
        ("(2, 1)", "(2, 1 (mod n))", "lies in [1, n]"),
        ("(2, 1)", "(2, floor(n/2))", 'n/2 else (n-1)/2"'),
        ("(2, 1)", "(2, n/n)", "n = k*g"),
        ("(2, 1)", "(∞, 1)", "stand for ∞"),
        ("(2, 1)", "(2, 1) otherwise", 'after "if"'),
        ("class", "take l from Latin square(n)\nclass", "latin-square"),
        ("A:", "A if n even:", "an end of its interval"),
        ("A:", "A_1:", "for a single class"),
        ("(2, 1)", "(2, 1) for x in [n] and y in [n]", "between indices"),
        ("(2, 1)", "(2, 1) for x in [n], x != 2", "each interval"),
        ("(2, 1)", "(2, 1) for x, y in [n]", "[low, high]"),
        ("(2, 1)", "(2, 1) for x in [1..n]", "[low, high]"),
        ("(1, 1) (2, 1)", "{(1, 1), (2, 1)}", "(x, a) (y, b)"),
        ("(1, 1) (2, 1)", "(1, 1), (2, 1)", "(x, a) (y, b)"),
        ("(2, 1)", "(2, l_{1,1})", "a[i,w]"),
        ("class", "take l from latin-square(n)\nlet h = l(1, 1)\nclass", "a[i,w]"),
        ("class", "let n_1 = 2\nclass", "for another name"),
        ("(2, 1)", "(2, n^2)", "n*n"),
        ("(2, 1)", "(2, (n-1)(n+1))", "(...)*(...)"),
        ("(2, 1)", "(2, k)", '"k" is not declared'),
    ],
)
def test_an_error_says_how_to_write_it(old, new, hint):
    with pytest.raises(BadInput) as caught:
        formulas.parse(TEXT.replace(old, new))
    assert str(caught.value).endswith(hint)


def test_only_a_construction_is_shipped():
    with pytest.raises(BadInput, match="among the constructions"):
        formulas.shipped("../tests/data/formulas/bad_late_fault")
