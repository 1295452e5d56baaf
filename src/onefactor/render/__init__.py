"""This package makes the reports from the results alone. docs/report.md describes them.

    formulas, text, blocks      the view model
    report, sections/           what is said
    notes/, letters             a referee's own remarks, for the letter
    drawings/                   the figures
    forms/                      how it is shown

Each function raises `BadInput` for results that are damaged or contradict themselves.
"""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from onefactor.core.files import printable
from onefactor.model.loading import load
from onefactor.render.drawings.map import standalone_map
from onefactor.render.forms import terminal
from onefactor.render.forms.html import as_html
from onefactor.render.forms.latex import as_latex
from onefactor.render.forms.markdown import as_markdown
from onefactor.render.forms.pdf import as_pdf
from onefactor.render.report import report
from onefactor.render.sections.coverage import cell_map

__all__ = ["render_map", "render_reports", "verdict_lines"]


def render_reports(results: Any, fingerprint: str | None) -> dict[str, bytes]:
    """Return the four files by name. Their bytes depend on the two arguments only."""
    audit = load(results)
    view = report(audit, fingerprint and printable(fingerprint))
    with ThreadPoolExecutor(1) as beside:  # Typst lets Python run while it works
        pdf = beside.submit(as_pdf, view)
        return {
            "audit.md": as_markdown(view).encode(),
            "audit.html": as_html(view, audit).encode(),
            "findings.tex": as_latex(audit).encode(),
            "audit.pdf": pdf.result(),
        }


def verdict_lines(results: Any, where: Sequence[str] = ()) -> list[str]:
    """Return the lines with which the terminal ends an audit. `where` says where the report is."""
    return terminal.lines(load(results), where)


def render_map(results: Any) -> bytes:
    """Return the map with its legend, as an SVG file that reads on a light or a dark page."""
    return standalone_map(cell_map(load(results))).encode()
