"""This form is the page, audit.html. It is one file, and asks for nothing from the network."""

import re
from base64 import b64encode
from collections.abc import Callable
from functools import cache, partial
from hashlib import sha256
from typing import Any

from markupsafe import Markup, escape

from onefactor.model.results import Audit
from onefactor.render.blocks import Commands, Items, Map, Paragraph, Report
from onefactor.render.drawings import map as draw_map
from onefactor.render.drawings.design import design_drawing
from onefactor.render.drawings.graph import graph_drawing
from onefactor.render.forms.links import Links, with_anchors
from onefactor.render.forms.templating import fill, template_source
from onefactor.render.formulas import Atom, Formula, prime
from onefactor.render.sections.cell import Body, panels
from onefactor.render.text import Span, Text, text

_COMMAND = re.compile(r"(onefactor|pip|python3) \S+ \S")
_PLACEHOLDER = re.compile(r"(?<= )[A-Z]{2,}(?![^ /.])")
"""A word such as ID or DIR, which the reader must replace. A command with one has no Copy button."""
_FIRST_SHOWN = ("failed", "paper-lemmas", "paper")
"""The map opens on a cell that has something to tell."""
_OPTION = re.compile(r"(?<!\S)(--[a-z-]+)")
_LONGEST_UNBROKEN = 18
"""The characters of a formula that fit in the narrowest column of a phone."""
_NUMBER = re.compile(r"[0-9]+(?:,[0-9]{3})*")

Typeset = Callable[[Text], Markup]


def as_html(report: Report, audit: Audit) -> str:
    report = with_anchors(report)
    links, script = Links(report, audit), template_source("audit.js")
    run = cache(partial(_run, links))

    def typeset(said: Text, here: str = "") -> Markup:
        return Markup().join(run(each, here) for each in said)

    filters = {
        "text": typeset,
        "words": lambda words: typeset(text(Span("words", words))),
        "bare": lambda said: "".join(each.text for each in said),
        "commands": _commands,
        "lines": lambda source: [(len(line) - len(line.lstrip()), line) for line in source.split("\n")],
        "grid": lambda chart: [(Markup(svg), width) for svg, width in draw_map.axis_and_squares(chart)],
        "swatch": lambda square: Markup(draw_map.swatch(square)),
        "graph": lambda graph: Markup(graph_drawing(graph)[0]),
        "design": lambda sample: Markup(design_drawing(sample)),
        "cells": lambda chart: _cells(chart, audit, typeset),
    }
    return fill(
        "audit.html.j2",
        filters,
        report=report,
        links=links,
        style=Markup(template_source("audit.css")),
        script=Markup(script),
        script_digest=b64encode(sha256(script.encode()).digest()).decode(),
    )


def _cells(chart: Map, audit: Audit, typeset: Typeset) -> dict[str, Any]:
    """Return each cell's panel, row by row, as its numbers and the pieces into which the script puts them.

    Thousands of cells say the same few things of different numbers, so the page holds each piece once.
    """
    legend = {each.square: each for each in chart.legend}
    meanings = {(n, g): legend[chart.squares[n, g]] for g in chart.gs for n in chart.ns}
    pieces: dict[str, int] = {}
    cells = []
    for panel in panels(audit, meanings):
        numbers = list(dict.fromkeys(f"{number:,}" for number in panel.numbers))
        rows = (Markup("<dt>{}</dt><dd>{}</dd>").format(a, _body(b, typeset)) for a, b in panel.rows)
        blanked = (_blanked(each, numbers) for each in (typeset(panel.title), *rows))
        cells.append([" ".join(numbers), *(pieces.setdefault(each, len(pieces)) for each in blanked)])
    shown = (cell for look in _FIRST_SHOWN for cell, each in meanings.items() if each.square.look == look)
    return {
        "grid": {"side": draw_map.SIDE, "left": draw_map.LEFT, "top": draw_map.TOP},
        "maxN": chart.ns[-1],
        "maxG": chart.gs[-1],
        "first": next(shown, (2, 2)),
        "pieces": list(pieces),
        "cells": cells,
    }


def _blanked(source: Markup, numbers: list[str]) -> str:
    """Put `<k>` for the k-th number. No tag is a number, and any `<` of a text has been escaped."""
    blanks = {number: f"<{index}>" for index, number in enumerate(numbers)}
    return _NUMBER.sub(lambda found: blanks.get(found[0], found[0]), str(source))


def _body(body: Body, typeset: Typeset) -> Markup:
    def shown(block: Paragraph | Items | Commands) -> Markup:
        if isinstance(block, Paragraph):
            return Markup("<p>{}</p>").format(typeset(block.text))
        if isinstance(block, Items):
            steps = (Markup("<li>{}</li>").format(typeset(each)) for each in block.items)
            return Markup("<ol>{}</ol>").format(Markup().join(steps))
        return _commands(block.lines)

    return Markup().join(map(shown, body))


def _commands(lines: list[str]) -> Markup:
    return Markup("\n").join(Markup("<pre>{}</pre>").format(_code(line, command=True)) for line in lines)


def _code(source: str, command: bool) -> Markup:
    """Mark up code so that a browser does not break a line between the two hyphens of an option."""
    pieces = (
        Markup('<span class="option">{}</span>').format(piece) if index % 2 else piece
        for index, piece in enumerate(_OPTION.split(source))
    )
    tag = (
        '<code class="command">{}</code>'
        if command and not _PLACEHOLDER.search(source)
        else "<code>{}</code>"
    )
    return Markup(tag).format(Markup().join(pieces))


def _run(links: Links, run: Span, here: str) -> Markup:
    """Typeset one span. `here` is the anchor of the place where it stands, to which it needs no link."""

    def to(words: str, anchor: str, tag: str = '<a class="mention" href="#{}">{}</a>') -> Markup:
        return (
            Markup(tag).format(anchor, words) if anchor in links.anchors and anchor != here else escape(words)
        )

    words = re.sub(r"'s\b", "’s", run.text)
    match run.style:
        case "formula":
            look = "math long" if _length(run.formula) > _LONGEST_UNBROKEN else "math"
            return Markup('<span class="{}">{}</span>').format(look, _formula(run.formula, spaced=True))
        case "code":
            if _COMMAND.match(run.text):
                return Markup('<span class="offered">{}</span>').format(_code(run.text, command=True))
            return _code(run.text, command=False)
        case "link":
            return Markup('<a href="{}" rel="noreferrer">{}</a>').format(run.target, words)
        case "ref":
            return to(words, run.target, '<a href="#{}">{}</a>')
    linked = Markup().join(to(*each) for each in links.mentions(words))
    if run.italic:
        return Markup("<em>{}</em>").format(linked)
    return Markup("<strong>{}</strong>").format(linked) if run.style == "strong" else linked


def _formula(formula: Formula, spaced: bool = False) -> Markup:
    return Markup().join(_atom(atom, spaced and len(formula) > 1) for atom in formula)


def _typed(signs: str) -> Markup:
    """These signs are unseen, but copied. Without them, the edge 1_1 2_2 would be pasted as 11 22."""
    return Markup('<span class="typed">{}</span>').format(signs) if signs else Markup()


def _atom(atom: Atom, spaced: bool) -> Markup:
    if atom.role == "binomial":
        return Markup('<span class="binomial">{}<sup class="over">{}</sup>{}<sub>{}</sub>{}</span>').format(
            _typed("C("), _formula(atom.above), _typed(","), _formula(atom.below), _typed(")")
        )
    base = Markup("<i>{}</i>").format(atom.text) if atom.role == "variable" else escape(atom.text)
    gap = " " if spaced and atom.role in ("relation", "operator") else ""
    scripts = [each for each in (("sub", "_", atom.below), ("sup", "^", atom.above)) if each[2]]
    # Of two scripts the shorter comes first and takes no room, so that they stand one above the other.
    scripts.sort(key=lambda each: _length(each[2]))
    shown = (_script(*each, over=each is not scripts[-1]) for each in scripts)
    return gap + base + prime(atom) + Markup().join(shown) + gap


def _length(formula: Formula) -> int:
    return sum(len(atom.text) + max(_length(atom.below), _length(atom.above)) for atom in formula)


def _script(tag: str, sign: str, formula: Formula, over: bool) -> Markup:
    braced = len(formula) > 1 or bool(formula[0].below or formula[0].above)
    left, right = ("{", "}") if braced else ("", "")
    start = Markup('<{} class="over">' if over else "<{}>").format(tag)
    return Markup("{}{}{}</{}>{}").format(_typed(sign + left), start, _formula(formula), tag, _typed(right))
