"""One design in many hands: each must pass, and fail once it is damaged."""

import json
from itertools import product

import pytest

from onefactor.core.errors import BadInput
from onefactor.reading.notations.edges import EdgeReader
from onefactor.reading.notations.patterns import SYMBOL
from onefactor.reading.notations.table import NOTATIONS, Notation
from reading.specimens import OF, checked, rounds, rules, written

TUPLES = "(({}, {}), ({}, {}))"
SUBSCRIPTS = str.maketrans("12", "₁₂")


def renamed(classes, part=str, label=str):
    return [[tuple((part(x), label(a)) for x, a in edge) for edge in edges] for edges in classes]


def word(edge, between=""):
    return between.join(str(dict(edge).get(x, 0)) for x in range(1, 7))


def halves(classes, joint, row="{}", rows="\n"):
    return (
        rows.join(
            row.format(written([c[:4]], whole="{}") + joint + written([c[4:]], whole="{}"), k)
            for k, c in enumerate(classes, 1)
        )
        + "\n"
    )


def table(classes, heading, row):
    return heading + "".join(row.format(k, *u, *v) for k, c in enumerate(classes, 1) for u, v in c)


FORMS = {
    "paper": written,
    "titled": lambda c: written(c, whole="Table 2: an OF(6,2), 12 March 2025\n\n{}\n# that is all"),
    "semicolons": lambda c: written(c, between="; "),
    "spaces only": lambda c: written(c, between=" "),
    "tabs": lambda c: written(c, "{}_{}\t{}_{}", "\t"),
    "dashes": lambda c: written(c, "{}_{}–{}_{}"),
    "dots": lambda c: written(c, "{}.{} {}.{}"),
    "run together": lambda c: written(c, "${}_{}{}_{}$"),
    "vertex cells": lambda c: written(c, "{}_{},{}_{}", ","),
    "one line": lambda c: written(c, rows="; "),
    "blank rows": lambda c: written(c, rows="\n\n"),
    "markdown": lambda c: written(
        c, between=" | ", row="| F{1} | {0} |", whole="| name | edges |\n|---|---|\n{}\n"
    ),
    "numbered": lambda c: written(c, row="{1}. {0}"),
    "numbered with brackets": lambda c: written(c, row="{1}) {0}"),
    "named": lambda c: written(c, row="Factor {1}: {0}"),
    "headed blocks": lambda c: written(c, between="\n", row="Class {1}\n{0}"),
    "commented blocks": lambda c: written(c, between="\n", row="# class {1}\n{0}"),
    "edge sets": lambda c: written(c, "{{{}_{}, {}_{}}}", row="F_{1} = {{{0}}}"),
    "wrapped after a comma": lambda c: halves(c, ",\n"),
    "wrapped and indented": lambda c: halves(c, "\n    "),
    "wrapped with names": lambda c: halves(c, "\n", "F{1}: {0}"),
    "wrapped in blocks": lambda c: halves(c, "\n", rows="\n\n"),
    "wrapped with no sign": lambda c: halves(c, "\n"),
    "pdf": lambda c: written(renamed(c, label=lambda a: str(a).translate(SUBSCRIPTS)), "{}{}{}{}", " "),
    "pdf, subscripts lost": lambda c: written(c, "{}{} {}{}", "  "),
    "tabular": lambda c: written(
        c,
        r"${}_{{{}}}\,{}_ {}$",
        " & ",
        r"$F_{{{1}}}$ & {0} \\ \hline",
        whole="\\begin{{tabular}}{{|l|p{{2cm}}|}}\n{}\n\\end{{tabular}}",
    ),
    "tabular, a cell a line": lambda c: written(c, r"${}_{}\text{{ }}{}_{}$", " &\n", r"{} \\"),
    "align": lambda c: written(
        c,
        r"{}_{}\ {}_{}",
        row=r"B_{{{1},1}}^{{2}} &= \bigl\{{{0}\bigr\}},\\",
        whole="\\begin{{align*}}\n{}\n\\end{{align*}}",
    ),
    "latex infinity": lambda c: written(
        renamed(c, lambda x: r"\infty" if x == 6 else x - 1), "${}_{}~{}_{}$"
    ),
    "infinity": lambda c: written(renamed(c, lambda x: "INF" if x == 1 else x - 2, lambda a: a - 1)),
    "lettered parts": lambda c: written(renamed(c, " abcdef".__getitem__), row="F_{1}: {0}"),
    "lettered labels": lambda c: written(renamed(c, label=" ab".__getitem__), "{}{} {}{}"),
    "python": repr,
    "python strings": lambda c: "design = " + repr(renamed(c, " uvwxyz".__getitem__)),
    "frozensets": lambda c: "\n".join(repr(frozenset(map(frozenset, edges))) for edges in c),
    "numpy scalars": lambda c: written(renamed(c, "np.int64({})".format), TUPLES, row="[{}]"),
    "gap": lambda c: written(
        c, "[ [ {}, {} ],\n  [ {}, {} ] ]", row="[ {} ]", rows=",\n", whole="D := [ {} ];;"
    ),
    "mathematica": lambda c: written(
        c, r"{{{}, {}}} \[UndirectedEdge] {{{}, {}}}", row="{{{}}}", rows=", ", whole="Out[3]= {{{}}}"
    ),
    "loose tuples": lambda c: written(c, "({},{})-({},{})"),
    "json": lambda c: json.dumps(
        {"G": 2, "classes": [[[*u, *v] for u, v in e] for e in c], "n": 6}, indent=1
    ),
    "json by name": lambda c: json.dumps({f"F{k}": edges for k, edges in enumerate(c)}),
    "codewords": lambda c: "\n\n".join("\n".join(map(word, edges)) for edges in c) + "\n",
    "codewords in rows": lambda c: "\n".join(" ".join(map(word, edges)) for edges in c) + "\n",
    "codewords as tuples": lambda c: str([[tuple(map(int, word(e))) for e in edges] for edges in c]),
    "csv": lambda c: table(c, "CLASS;X;A;Y;B\n", "{};{};{};{};{}\n") + ";;;;\n",
    "csv, no heading": lambda c: table(c, "", '"F{}","{}","{}","{}","{}"\n'),
    "csv, rearranged": lambda c: table(c, "x,y,note,a,b,class\n", "{1},{3},fine,{2},{4},{0}\n"),
    "csv, sorted": lambda c: "".join(
        sorted(table(c, "", "{},{},{},{},{}\n").splitlines(True), key=lambda r: r[::-1])
    ),
    "csv of vertices": lambda c: table(c, "class,u,v\n", "{},{}_{},{}_{}\n"),
    "columns": lambda c: written(zip(*c, strict=False)),
}


def damaged():
    (x, a), v = OF[2][1]
    yield [*OF[:2], [OF[2][0], ((x, 3 - a), v), *OF[2][2:]], *OF[3:]]
    yield OF[:-1]
    yield [*OF, OF[3]]
    yield [[OF[1][0], *OF[0][1:]], [OF[0][0], *OF[1][1:]], *OF[2:]]


@pytest.mark.parametrize("form", FORMS)
def test_each_form_is_read(form):
    [found] = checked(FORMS[form](OF)).objects
    assert (found.valid, found.n, found.g, found.distance) == (True, 6, 2, 3)


@pytest.mark.parametrize("form", FORMS)
def test_damage_is_found_in_each_form(form):
    for classes in damaged():
        [found] = checked(FORMS[form](classes)).objects
        assert (found.valid, found.n, found.g) == (False, 6, 2)
        assert rules(found) == rules(checked(written(classes)))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-32", "cp1252"])
@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_encodings_and_line_ends(encoding, ending):
    assert checked(("Première table\n" + written(OF)).replace("\n", ending).encode(encoding))


def complete(n, pair, between, row, names):
    return (
        "\n".join(
            row.format(between.join(pair.format(names[x - 1], names[y - 1]) for x, y in factor), number)
            for number, factor in enumerate(rounds(n), 1)
        )
        + "\n"
    )


@pytest.mark.parametrize("n", [4, 5, 8, 10])
@pytest.mark.parametrize("names", ["0123456789", "abcdefghij", "∞012345678"])
@pytest.mark.parametrize(
    "style",
    [
        ("({},{})", ", ", "{1}: [{0}]"),
        ("{{{}, {}}}", ", ", "F_{1} = {{{0}}}"),
        ("({}, {}, None)", ", ", "[{}]"),
        ("{}-{}", " ", "Round {1}: {0}"),
        ("{} {}", " | ", "{}"),
        ("{}{}", " ", "{}"),
        ("({}{})", "", "{}"),
    ],
)
def test_one_factorizations_of_complete_graphs(n, names, style):
    text = "One-factorization number 12\n" + complete(n, *style, names)
    [found] = checked(text).objects
    assert (found.valid, found.n, found.g) == (True, n, 1)
    assert not checked(text[: text.rindex("\n", 0, -1) + 1])


def test_points_with_subscripts_need_the_flag():
    names = ["0_1", "0_2", "1_1", "1_2", "2_1", "2_2"]
    text = complete(6, "{} {}", ", ", "{}", names)
    with pytest.raises(BadInput, match="-g 1"):
        checked(text)
    assert checked(text, g=1).objects[0].n == 6


PROOF = r"""
We start from the pairs $P=\{(1,2),(3,4)\}$ and colour them in the obvious way, which gives
$$C_{1}=P(1,1)\cup Q(2,2)=\{%s\},$$
where $P(1,1)=\{%s\}$. The other classes are found in much the same way.
"""


def test_prose_and_pieces_of_a_class():
    rest = written(OF[1:], row=r"$C_{{{1}1}}=\{{{0}\}}$,\\")
    first = written(OF[:1], whole="{}")
    [found] = checked(PROOF % (first, written([OF[0][:2]], whole="{}")) + rest).objects
    assert found.valid
    assert any("P(1,1)" in note for note in found.notes)
    with pytest.raises(BadInput, match=r"P\(1,1\) has an edge"):
        checked(PROOF % (first, written([OF[1][:2]], whole="{}")) + rest)
    # A set that no class names is a class, and a faulty one.
    assert not checked(
        (PROOF % (first, written([OF[0][:2]], whole="{}"))).replace("where $P", "where $R") + rest
    )


def test_a_new_notation_is_one_entry(monkeypatch):
    text, sheet = written(OF, "{}@{} {}@{}"), table(OF, "class,u,v\n", "{},{}@{},{}@{}\n")
    with pytest.raises(BadInput, match="--notation is one of"):
        checked(text, notation="at")
    entry = Notation("at", text=EdgeReader(f"({SYMBOL})@({SYMBOL})"))
    monkeypatch.setattr("onefactor.reading.notations.table.NOTATIONS", [*NOTATIONS, entry])
    for source, notation in product((text, sheet), (None, "at")):
        [found] = checked(source, notation=notation, strict=True).objects
        assert (found.valid, found.n, found.g) == (True, 6, 2)
