"""Reading a file as people save it, and typesetting it."""

import random
import re

import pytest

from onefactor import BadInput, formulas
from onefactor.formulas.typesetting import Typesetter
from onefactor.formulas.values import Evaluator, Undefined

TEXT = "# Thérèse's\ngiven n with n >= 2\nclaim OF(2 × 1, 1)\nclass A: (1, 1) (2, 1)\n"


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(encoding, end, tmp_path):
    (path := tmp_path / "a.of").write_bytes(TEXT.replace("\n", end).encode(encoding))
    assert formulas.load(path).text == TEXT


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b" \n", "a.of: the file is empty"),
        (b"PK\x03\x04", "not plain text"),
        (TEXT.encode("utf-16")[:-1], "damaged"),
        (b"#" * 10**6, "at most 262,144 bytes"),
        (TEXT.replace("(2, 1)", "(2 1)").encode(), r"a.of, line 4, column 20: expected .*, but found \"1\""),
    ],
    ids=["empty", "zip", "cut", "large", "slip"],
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
        ("(2, 1)", "(2, floor(n/2))", "n/2 for even n"),
        ("(2, 1)", "(∞, 1)", "stand for ∞"),
        ("(2, 1)", "(2, 1) otherwise", 'after "if"'),
        ("class", "take l from Latin square(n)\nclass", "latin-square"),
        ("A:", "A_1:", "for a single class"),
        ("(2, 1)", "(2, 1) for x in [n] and y in [n]", "between indices"),
        ("(2, 1)", "(2, 1) for x in [n], x != 2", "each interval around it"),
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
def test_a_slip_says_how_to_write_it(old, new, hint):
    with pytest.raises(BadInput) as caught:
        formulas.parse(TEXT.replace(old, new))
    assert str(caught.value).endswith(hint)


def test_a_comma_never_stands_for_or():
    file = formulas.parse(TEXT.replace("n >= 2", "n = 2 or n = 3 or n > 5"))
    assert Typesetter(file).statement().endswith("with $n = 2$ or $n = 3$ or $n > 5$")


def test_only_a_construction_is_shipped():
    with pytest.raises(BadInput, match="among the constructions"):
        formulas.shipped("../tests/data/formulas/bad_late_fault")


def with_value(expression, names="a, b"):
    return formulas.parse(
        f"given {names} with a > 0\nclaim OF(2, 1)\nlet v = {expression}\nclass A: (1, 1) (2, 1)"
    )


def shown(file):
    return Typesetter(file).expression(file.lets["v"].value)


@pytest.mark.parametrize(
    ("expression", "printed"),
    [
        ("((a)+(b-1))", "a + b - 1"),
        ("a-(b-1)", "a - (b - 1)"),
        ("a+(-b)", "a + (-b)"),
        ("(2*a)*(b+1)", "2a(b + 1)"),
        ("a*2*3", "a·2·3"),
        ("(a*b)/2 + a*(b/2)", "ab/2 + a(b/2)"),
        ("(a+1 mod b)+1", "(a + 1 mod b) + 1"),
        ("(a+1) mod b-1", "a + 1 mod (b - 1)"),
        ("a mod [1, 2b]", "a mod 2b"),
        ("1+(if a != b then 1 else 2)", "1 + (if a ≠ b then 1 else 2)"),
    ],
)
def test_brackets_stand_where_the_meaning_needs_them(expression, printed):
    assert shown(with_value(expression)) == printed


def test_a_product_cannot_pass_for_a_name():
    assert shown(with_value("a*b+ab", "a, b, ab")) == "a·b + ab"


def expression(draw, depth):
    if not depth:
        return draw.choice("aabb123")
    forms = (
        "{}+{}",
        "{}-{}",
        "{}*{}",
        "{}*{}",
        "-{}",
        "{}/2",
        "{} mod {}",
        "{} mod [{}, {}]",
        "if {} < {} then {} else 1",
    )
    return "(" + draw.choice(forms).format(*(expression(draw, draw.randrange(depth)) for _ in range(3))) + ")"


def values(file):
    for a, b in (4, 8), (3, 7), (8, 2), (5, 4):
        try:
            yield Evaluator(file, {"a": a, "b": b}).number(file.lets["v"].value)
        except Undefined:
            yield None


def test_what_is_typeset_means_what_was_parsed():
    draw = random.Random(1)
    for _ in range(200):
        file = with_value(expression(draw, 4))
        typed = re.sub(r"(?<=[ab\d)])(?=[ab(])|·", "*", shown(file))
        assert [*values(with_value(typed))] == [*values(file)], typed


def test_a_whole_file():
    lines = formulas.typeset(formulas.parse(formulas.shipped("proposition_4_9")))
    start = lines.index((0, "Let $H(r, c, d)$ be the union of"))
    assert lines[start + 1 : start + 3] == [
        (1, "if $r < n$:"),
        (2, "${{(p_{r,t}, c), (q_{r,t}, d)} : t ∈ [h]}$"),
    ]
    assert (1, "$∪_{c ∈ [g]} H(i + c mod (2n - 1), c, c)$") in lines


@pytest.mark.parametrize("name", formulas.shipped_names())
def test_all_markup_is_closed_and_within_dollars(name):
    for _, text in formulas.typeset(formulas.parse(formulas.shipped(name))):
        parts = text.split("$")
        assert len(parts) % 2 and not re.search(r"[_^{}]", "".join(parts[::2]))
        assert all(part.count("{") == part.count("}") for part in parts)
        assert not re.search(r"[_^][^{]|[\\*']", text)
