r"""This module typesets the name of a class or a vertex. It may come from a user's file, so it stays text.

>>> [as_latex(name) for name in ("C_{1,3}^2", "inf_10", r"\input{x}")]
['$C_{1,3}^{2}$', '$\\infty_{10}$', '\\mbox{\\textbackslash{}input\\{x\\}}']
"""

import re
from functools import lru_cache
from html import escape
from typing import NamedTuple
from xml.etree.ElementTree import Element

from onefactor.core.files import printable
from onefactor.formats.svg import add
from onefactor.formats.tex import escaped

_SCRIPT = r"(?:([A-Za-z0-9,-]+)|\{([A-Za-z0-9,()-]+)\})"
_SYMBOL = re.compile(rf"([A-Za-z]'*|[0-9]+|∞|inf|\\infty)(?:_{_SCRIPT})?(?:\^{_SCRIPT})?")
_RAISED = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")


class _Symbol(NamedTuple):
    base: str
    below: str
    above: str


@lru_cache(maxsize=1 << 12)
def _symbol(name: str) -> _Symbol | None:
    """Split a name that is a letter or a number with indices. Return None for any other."""
    if not (match := _SYMBOL.fullmatch(re.sub("[₀-₉]+", r"_\g<0>", name).translate(_RAISED))):
        return None
    base = "∞" if "inf" in match[1] else match[1]
    return _Symbol(base, match[2] or match[3] or "", match[4] or match[5] or "")


def as_latex(name: str) -> str:
    if not (symbol := _symbol(name)):
        return f"\\mbox{{{escaped(printable(name))}}}"
    base, below, above = symbol
    return (
        "$" + base.replace("∞", r"\infty") + (below and f"_{{{below}}}") + (above and f"^{{{above}}}") + "$"
    )


def as_html(name: str) -> str:
    if not (symbol := _symbol(name)):
        return escape(printable(name)).replace("$", "<span>$</span>")  # a notebook typesets $...$
    base, below, above = map(escape, symbol)
    return base + (below and f"<sub>{below}</sub>") + (above and f"<sup>{above}</sup>")


def add_to_svg(parent: Element, name: str, x: float, y: float, size: float) -> None:
    """Add the name, centred on the point."""
    base, below, above = _symbol(name) or (printable(name), "", "")
    label = add(parent, "text", base, x=x, y=y + size / 4, font_size=size, text_anchor="middle")
    small = 0.7 * size
    if above:
        add(label, "tspan", above, dy=-0.4 * size, font_size=small)
    if below:
        down = size * (0.7 if above else 0.25)
        add(label, "tspan", below, dx=-0.55 * small * len(above), dy=down, font_size=small)


def width(name: str) -> float:
    """Estimate how many digits wide the name is printed."""
    if not (symbol := _symbol(name)):
        return 1.2 * (len(printable(name)) + 7 * escaped(name).count("(U+"))
    base = len(symbol.base) if symbol.base.isdigit() else 1 + len(symbol.base)
    scripts = max(len(symbol.below), len(symbol.above))
    return base + (scripts and 0.87 * scripts + 0.12)
