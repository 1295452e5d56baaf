"""What a text means, where an error is reported, and the limits."""

from importlib.resources import files
from random import Random

import pytest

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.syntax import parse

HEAD = "given n, g with n > g\nclaim OF(n, g)\n"
CLASS = "class A: (1, 1) (2, 1)\n"


def value(text):
    return parse(f"{HEAD}let v = {text}\n{CLASS}").lets["v"].value


def error(text):
    with pytest.raises(t.MalformedFile) as caught:
        parse(text)
    return caught.value


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("n+g mod 2n-1", "(n+g) mod [1, (2*n)-1]"),
        ("n mod g mod 3", "(n mod g) mod 3"),
        ("n-g-1", "(n-g)-1"),
        ("-n+g", "(-n)+g"),
        ("n+g*n/2", "n+((g*n)/2)"),
        ("3n/2", "(3*n)/2"),
        ("1/2*n*g", "(n*g)/2"),
        ("n*(3/2)", "(n*3)/2"),
        ("n/2*g", "(n/2)*g"),
        ("2(n+1)", "2*(n+1)"),
        ("n−g·n", "n-g*n"),
        ("if n ≤ g then 1 else n mod g", "if n <= g then 1 else (n mod g)"),
        ("if 1 < n ≠ g then 1 else 2", "if 1 < n and n != g then 1 else 2"),
    ],
)
def test_precedence_and_spelling(text, meaning):
    assert value(text) == value(meaning)


def test_and_binds_before_or_and_or_before_a_comma():
    condition = value("if n odd or g odd and n even, g even then 1 else 2").condition
    n_odd, n_even, g_odd, g_even = (t.Parity(t.Name(x), odd) for x in "ng" for odd in (True, False))
    assert condition == t.Junction(
        "and", (t.Junction("or", (n_odd, t.Junction("and", (g_odd, n_even)))), g_even)
    )


@pytest.mark.parametrize(
    ("title", "pattern", "indices"),
    [
        ("B(i, j)", "B_{%d,%d}", "ij"),
        ("B_{j,i}", "B_{%d,%d}", "ji"),
        ("B^1(i, j)", "B_{%d,%d}^{1}", "ij"),
        ("C'_{i,j}^{2}", "C'_{%d,%d}^{2}", "ij"),
        ("E_j^i", "E_{%d}^{%d}", "ji"),
        ("G_{(i,j)}", "G_{(%d,%d)}", "ij"),
    ],
)
def test_names_of_classes(title, pattern, indices):
    found = parse(f"{HEAD}class {title} for i in [n], j ∈ [g]: (1, 1) (2, 1)").families[0].title
    assert (found.pattern, found.indices) == (pattern, tuple(indices))


def test_layout_and_comments_say_nothing():
    untidy = "\ufeff# é\r\n\r\ngiven n,g with n>g # (\r\nclaim\tOF( n, g )\rclass A:\n\n  (1,1)(2,1)"
    assert parse(untidy) == parse(HEAD + CLASS)


# § marks the place of the error.
@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("§claim OF(2, 1)", 'expected "given"'),
        ("given n §n > 1", '"with"'),
        ("given n with n §mod 4 = 0\nclaim OF(n, 1)\n" + CLASS, "write n = 4k"),
        ("given n with n§/2 > 0\nclaim OF(n, 1)\n" + CLASS, "write n = 4k"),
        ("given n, §n with n > 0\nclaim OF(n, 1)\n" + CLASS, "expected a new name"),
        ("§given n with n > 0\n" + CLASS, "exactly one claim"),
        ("given n with n > 0\n§claim OF(n, 1)", 'at least one "class"'),
        ("given n with n > 0\nclaim §OF(n)", "expected OF(N, G)"),
        ("given n with n > 0\nclaim decomposition(n, 1, §3)", "the distance 2 or 4"),
        ("given n with n > 0\nclaim OF(n, 1) on §[0, n] * [1]", "starts at 1"),
        ("given n with n > 0\nclaim OF(n §mod 3, 1)\n" + CLASS, "the claim may not depend"),
        *[
            (f"{HEAD}{text}\n{CLASS}", words)
            for text, words in [
                ("§claim OF(n, g)", "exactly one claim"),
                ("let h = n +§", "expected an expression, but found the end of the line"),
                ("let h = (n-1§", '")"'),
                ("let h = n/§g", 'expected a number, but found "g"'),
                ("let h = n/§0", "a divisor other than 0"),
                ("let h = n §% 2", 'the sign "%"'),
                ("let h = §\x00", "U+0000"),
                *[(f"# hidden§{end}{CLASS}", "no part of the language") for end in "\v\f\x85\u2028\u2029"],
                ("let f(x) = 1\ntake a from plane(§f(n mod g))", "order may not depend"),
                ("take a from latin-square(n)\ntake b from latin-square(§a[1,1])", "depend on a table"),
                ("let h = §gn", "write a product as g*n"),
                ("let h = §g(n-1)", "write a product as g*(...)"),
                ("let h = §h+1", "may not use itself"),
                ("let h = §k\nlet k = 1", "before it is declared, on line 4"),
                ("let §n = 1", "already has a meaning on line 1"),
                ("let f(§g) = 1", "expected a new name"),
                ("let f(x, §x) = 1", "expected a new name"),
                ("let f(x) = x\nlet h = §f(1, 2)", "expected 1 argument for f, but found 2"),
                ("let f(x) = x\nlet h = §f", "is an abbreviation with arguments"),
                ("take a from §square(n)", "expected one of one-factorization"),
                ("§take a from one-factorization(n)", "expected 2 tables"),
                ("take a from latin-square(§n, g)", "expected 1 argument"),
                ("take a from latin-square(n) §starting (w, w) for w", "only a one-factorization"),
                ("take a from latin-square(n)\nlet h = §a[1]", "expected 2 indices"),
                ("set S: §S", "may not use itself"),
                ("set S: §T\nset T: S", "before it is declared"),
                ("set S: (1, 1)§", '"("'),
                ("set S: (§1, 1, 1) (2, 1)", "expected 2 numbers in a vertex"),
                ("set S: (1, 1) (2, 1) for x in [n], §x in [n]", "expected a new name"),
                ("set S: (1, 1) (2, 1) for x in [§y], y in [n]", '"y" is not declared'),
                ("class §B(i) for i in [n], j in [n]: (1, 1) (2, 1)", "the indices in the name"),
                ("class §B(i, i) for i in [n]: (1, 1) (2, 1)", "the indices in the name"),
                ("class §B^1: (1, 1) (2, 1)\nclass B^s for s in [1]: (1, 1) (2, 1)", "all numbers or all"),
            ]
        ],
    ],
)
def test_an_error_has_its_place_and_what_was_expected(text, words):
    before = text[: text.index("§")].split("\n")
    found = error(text.replace("§", ""))
    assert words in found.message
    assert str(found).startswith(f"line {len(before)}, column {len(before[-1]) + 1}: ")


def chain(first, step, count):
    return "\n".join([first, *(step.format(k + 1, k) for k in range(count))])


LIMITS = {
    "50,000 characters": "#" * 50_000,
    "9 digits": "let h = 1234567890",
    "50 levels of nesting": "let h = " + "+".join("n" * 20_000),
    "50,000 symbols": chain("let h0 = n", "let h{0} = h{1}+h{1}", 20),
    "12 factors": chain("let h0 = n", "let h{0} = h{1}*h{1}", 4),
    "12 indices": "set S: (1, 1) (2, 1) for " + ", ".join(f"x{k} in [n]" for k in range(13)),
    "200 lines of edges": chain("set S0: (1, 1) (2, 1)", "set S{0}:\nS{1}\nS{1}", 8) + "\nclass B: S8",
    "levels of nesting": chain("set S0: (1, 1) (2, 1)", "set S{0}: S{1}", 60),
    "symbols": chain("set S0: (1, 1) (2, 1)", "set S{0}:\nS{1}\nS{1}", 40),
}


@pytest.mark.parametrize("limit", LIMITS)
def test_limits(limit):
    assert limit in error(f"{HEAD}{LIMITS[limit]}\n{CLASS}").message


def test_the_limit_on_parameters():
    assert "6 parameters" in error(f"given a, b, c, d, e, f, g with a > 0\nclaim OF(a, b)\n{CLASS}").message


def test_brackets_leave_no_node_however_many():
    assert value("(" * 10_000 + "n" + ")" * 10_000) == t.Name("n")


def test_a_damaged_file_is_read_or_is_an_error():
    paths = sorted(files("onefactor.constructions").iterdir(), key=str)
    texts, random, errors = [p.read_text("utf-8") for p in paths if p.name.endswith(".of")], Random(3), 0
    for _ in range(150):
        text = random.choice(texts)
        at, start = random.randrange(len(text)), random.randrange(len(text))
        try:
            parse(text[:at] + text[start : start + random.randrange(6)] + text[at + random.randrange(6) :])
        except t.MalformedFile as found:
            assert 1 <= found.line <= text.count("\n") + 5
            errors += 1
    assert 50 < errors < 150
