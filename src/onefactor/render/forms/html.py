"""audit.html: one file, which asks for nothing from the network."""

from base64 import b64encode
from hashlib import sha256
from typing import Any

from markupsafe import Markup, escape

from onefactor.model.results import Audit
from onefactor.render.blocks import Map, Report
from onefactor.render.drawings import map as draw_map
from onefactor.render.drawings.design import design_drawing
from onefactor.render.drawings.graph import graph_drawing
from onefactor.render.forms.templating import fill, template_source
from onefactor.render.formulas import Atom, Formula
from onefactor.render.text import Run, Text

_STYLES = {
    "words": Markup("{text}"),
    "strong": Markup("<strong>{text}</strong>"),
    "code": Markup("<code>{text}</code>"),
    "ref": Markup('<a href="#{target}">{text}</a>'),
    "link": Markup('<a href="{target}" rel="noreferrer">{text}</a>'),
}


def as_html(report: Report, audit: Audit) -> str:
    script = template_source("audit.js")
    filters = {
        "text": _text,
        "bare": lambda text: "".join(run.text for run in text),
        "grid": lambda chart: Markup(draw_map.map_panel(chart, chart.ns, chart.gs)),
        "swatch": lambda square: Markup(draw_map.swatch(square)),
        "graph": lambda graph: Markup(graph_drawing(graph)[0]),
        "design": lambda sample: Markup(design_drawing(sample)),
        "cells": lambda chart: _cells(chart, audit),
    }
    return fill(
        "audit.html.j2",
        filters,
        report=report,
        style=Markup(template_source("audit.css")),
        script=Markup(script),
        script_digest=b64encode(sha256(script.encode()).digest()).decode(),
    )


def _cells(chart: Map, audit: Audit) -> dict[str, Any]:
    """What the script shows of each cell, row by row."""
    meaning = {each.square: index for index, each in enumerate(chart.legend)}
    cells = [audit.cell[n, g] for g in chart.gs for n in chart.ns]
    return {
        "grid": {"side": draw_map.SIDE, "left": draw_map.LEFT, "top": draw_map.TOP},
        "maxN": chart.ns[-1],
        "maxG": chart.gs[-1],
        "meanings": [{"look": each.square.look, "words": each.words} for each in chart.legend],
        "cells": [
            [
                meaning[chart.squares[cell.n, cell.g]],
                cell.parts,
                cell.route,
                cell.certificate,
                cell.detachment_certificate,
            ]
            for cell in cells
        ],
    }


def _text(text: Text) -> Markup:
    return Markup().join(map(_run, text))


def _run(run: Run) -> Markup:
    if run.style == "formula":
        return Markup('<span class="math">{}</span>').format(_formula(run.formula, spaced=True))
    words = run.text if run.style == "code" else run.text.replace("'s ", "’s ")
    return _STYLES[run.style].format(text=words, target=run.target)


def _formula(formula: Formula, spaced: bool = False) -> Markup:
    return Markup().join(_atom(atom, spaced and len(formula) > 1) for atom in formula)


def _atom(atom: Atom, spaced: bool) -> Markup:
    below, above = _formula(atom.below), _formula(atom.above)
    stacked = Markup('<span class="stack"><sup>{}</sup><sub>{}</sub></span>').format(above, below)
    if atom.role == "binomial":
        return Markup('<span class="binomial">{}</span>').format(stacked)
    base = Markup("<i>{}</i>").format(atom.text) if atom.role == "variable" else escape(atom.text)
    if spaced and atom.role in ("relation", "operator"):
        base = Markup(" {} ").format(base)
    base += "′" * atom.primed
    if above and below:
        return base + stacked
    return (
        base
        + (above and Markup("<sup>{}</sup>").format(above))
        + (below and Markup("<sub>{}</sub>").format(below))
    )
