"""A construction is written as LaTeX that is ASCII, and needs no package but amsmath and amsthm."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from importlib.resources import files

from onefactor.checkers.formulas import tree as t
from onefactor.checkers.formulas.statement import stated
from onefactor.formats import tex
from onefactor.formulas.files import parse, shipped

from . import symbols as s
from .displays import PAGE, display
from .passages import PassageWriter, comments
from .symbols import in_paragraph, row, words

_REDUCTION = r"We write $x \bmod m$ for the number in $[m]$ that is congruent to $x$ modulo $m$."
_INTO_INTERVAL = (
    r"Likewise, $x \bmod [l, m]$ is the number in $[l, m]$ that is congruent to $x$ modulo $m - l + 1$."
)
_OVERLAP = "A set that is given by cases is the union of all the cases that apply."


def latex_of(file: t.File, statements: Iterable[t.Statement], *, with_comments: bool = True) -> str:
    """Typeset some definitions of a file. The result needs only amsmath, and defines no macro."""
    passages, said = PassageWriter(file), comments(file)
    text = ""
    for statement in statements:
        if isinstance(statement, t.ClaimStatement):
            continue
        if with_comments and said.get(statement.line):
            text += "\n" + _comments(said[statement.line])
        passage = passages.passage(statement)
        if not passage.defined:
            text += _wrapped(in_paragraph(passage.opening))
        elif passage.is_set or passage.cases or s.width(row(passage.defined, *passage.always)) > PAGE / 2:
            text += _wrapped(in_paragraph(passage.opening)) + display(passage) + "\n"
        else:
            equation = row(passage.opening, words(" "), passage.defined, "=", *passage.always, words("."))
            text += _wrapped(in_paragraph(equation))
    return text.lstrip("\n")


def proposition(file: t.File) -> str:
    """Typeset a whole file: its claim as a proposition, and then its construction.

    If the file opens with a short sentence in a comment, that is the proposition's title.
    """
    said, title = comments(file), ""
    opening = said[file.given.line]
    if opening and (found := re.fullmatch(r"(.{1,50}?)(?:\.|\. ([A-Z].*))?", opening[0])):
        title, opening = f"[{{{_escaped(found[1])}}}]", [*filter(None, [found[2]]), *opening[1:]]
    paragraphs = (
        f"\\begin{{proposition}}{title}\n{_wrapped(in_paragraph(row(*_claim(file))))}\\end{{proposition}}\n",
        _comments(opening + said[file.claim.line]) + _wrapped(" ".join(_conventions(file))),
        latex_of(file, file.statements),
    )
    return "\n".join(paragraphs)


def _claim(file: t.File) -> Iterator[s.Symbols]:
    passages, statement = PassageWriter(file), stated(file)
    claim, integers = statement.claim, "integers" if statement.parameters[1:] else "an integer"
    yield row(words("Let "), s.listed(map(s.name, statement.parameters)), words(f" be {integers} with "))
    yield passages.condition(statement.hypothesis, verb="")
    if statement.assumed:
        assumed = (
            row(words("a " if take.source == "orthogonal-squares" else "an "), passages.ingredient(take))
            for take in statement.assumed
        )
        yield row(words(". Suppose that there is "), s.listed(assumed))
    yield words(". Then the classes defined below form an ")
    if claim.distance == 3:
        yield row(passages.applied(s.upright(claim.kind), [claim.parts, claim.size]), words("."))
    else:
        graph = passages.graph(claim.parts, claim.size)
        yield row(words("optimal decomposition of "), graph, words(f" at distance {claim.distance}."))


def _conventions(file: t.File) -> Iterator[str]:
    """Explain as much of the notation as this file uses."""
    nodes = list(t.walk(file.statements))
    yield r"Here $[l, m] = \{l, \dots, m\}$ and $[m] = [1, m]$."
    if sides := stated(file).claim.sides:
        yield in_paragraph(PassageWriter(file).product_of_parts(sides))
    else:
        yield "The vertex $(x, a)$ has the label $a$ in the part $x$."
    if reductions := [node for node in nodes if isinstance(node, t.Reduction)]:
        yield _REDUCTION
    if any(node.interval.low != t.Number(1) for node in reductions):
        yield _INTO_INTERVAL
    if any(isinstance(node, t.Line) and node.condition for node in nodes):
        yield _OVERLAP


def _comments(texts: Iterable[str]) -> str:
    sentences = " ".join(each if each[-1] in ".:;,!?" else f"{each}." for each in texts)
    return sentences and _wrapped(f"\\emph{{{_escaped(sentences)}}}")


def _escaped(text: str) -> str:
    """Write any text so that LaTeX only prints it, and can break even a very long word."""
    pieces = (re.findall(".{1,10}", word) if len(word) > 25 else [word] for word in text.split())
    return " ".join(r"\allowbreak ".join(map(tex.escaped, word)) for word in pieces)


def _wrapped(source: str) -> str:
    return textwrap.fill(source, 100, break_long_words=False, break_on_hyphens=False) + "\n"


def existence_section() -> str:
    """Typeset the existence theorem as one section, with its proof and the formulas of its constructions."""
    from onefactor.constructions.example_2_2 import TABLE

    def formulas(found: re.Match[str]) -> str:
        file = parse(shipped(found[1]))
        return latex_of(file, file.statements, with_comments=False).rstrip("\n")

    rows = (" & ".join(edge.replace(" ", r"\,") for edge in each.split(", ")) for each in TABLE.values())
    text = files(__package__).joinpath("existence.tex").read_text(encoding="utf-8")
    return re.sub(r"<<(\w+)\.of>>", formulas, text).replace("<<table>>", " \\\\\n  ".join(rows))


def document(body: str, *, standalone: bool) -> str:
    """Declare the kinds of theorem that the body uses, and make it a whole document if that is wanted."""
    kinds = sorted(set(re.findall(r"(?m)^\\begin\{(theorem|lemma|proposition)\}", body)))
    if not standalone:
        declarations = (
            rf"\ifdefined\{kind}\else\newtheorem{{{kind}}}{{{kind.title()}}}\fi" for kind in kinds
        )
        return "\n".join(["% This needs \\usepackage{amsmath, amsthm}.", *declarations, "", body])
    preamble = [
        r"\documentclass[11pt]{article}",
        r"\usepackage{amsmath, amsthm}",
        *(rf"\newtheorem{{{kind}}}{{{kind.title()}}}" for kind in kinds),
        r"\setlength{\emergencystretch}{3em}",
    ]
    return "\n".join([*preamble, r"\begin{document}", "", body, "\\end{document}\n"])
