"""This form is PDF. A report or a letter reaches Typst as JSON data, and never as source."""

import json
from typing import Any

import typst

from onefactor.render.blocks import Block, DesignBlock, Graph, Map, Report
from onefactor.render.drawings.graph import graph_drawing
from onefactor.render.drawings.map import map_panel, panels, size, swatch
from onefactor.render.forms.templating import template_source

_PANEL = 52, 50
"""The columns and rows of the map that fit on a page."""


def as_pdf(report: Report, letter: bool = False) -> bytes:
    pdf: bytes = typst.compile(
        template_source("audit.typ").encode(),
        sys_inputs={"report": json.dumps(report, default=_data), "letter": json.dumps(letter)},
        ignore_system_fonts=True,
    )
    return pdf


def can_show(characters: str) -> bool:
    """Say whether Typst's fonts have these characters. Typst reports a missing one only in PDF/A."""
    try:
        typst.compile(
            b"#set document(date: datetime(year: 2000, month: 1, day: 1))\n#sys.inputs.characters",
            sys_inputs={"characters": " ".join(characters)},
            ignore_system_fonts=True,
            pdf_standards="a-2b",
        )
    except typst.TypstError:
        return False
    return True


def _data(value: Any) -> dict[str, Any]:
    fields: dict[str, Any]
    match value:
        case Map():
            fields = {
                "description": value.description,
                "panels": [(map_panel(value, *each), size(*each)[0]) for each in panels(value, *_PANEL)],
                "legend": [(swatch(each.square), each.words, each.cases) for each in value.legend],
            }
        case Graph():
            fields = {"description": value.description, "drawing": graph_drawing(value)}
        case DesignBlock():
            fields = {}
        case _:
            fields = vars(value)
    return {**fields, "kind": value.kind} if isinstance(value, Block) else fields
