"""This is Markdown. GitHub shows no inline SVG, so the map is in characters and the graph in Mermaid."""

import re
from itertools import groupby

from onefactor.render.blocks import Graph, ListingBlock, Map, MapSquare, Report
from onefactor.render.drawings.layers import essential_arrows
from onefactor.render.drawings.map import panels
from onefactor.render.forms.templating import fill
from onefactor.render.formulas import Atom, Formula, prime
from onefactor.render.text import Span, Text

_ACTIVE = re.compile(r"[\\`*_\[\]&|$#~@]|<(?! )|:(?=/|[\w+-]+:)|(?<=www)\.", re.IGNORECASE)
"""Markup, and what GitHub would turn into mathematics, a link or an emoji."""
_BLOCK_START = re.compile(r"^(\d*)((?<=\d)[.)](?= |$)|(?<!\d)[-+=>])")


def as_markdown(report: Report) -> str:
    return fill(
        "audit.md.j2",
        {
            "text": _text,
            "words": _words,
            "grid": _map,
            "mark": _mark,
            "graph": _graph,
            "fenced": _fenced,
            "listing": _listing,
            "formula": lambda formula: _formula(formula, spaced=True),
            "under": _under,
        },
        report=report,
    )


def _words(words: str) -> str:
    return _ACTIVE.sub(r"\\\g<0>", words)


def _text(text: Text) -> str:
    source = ""
    for piece in map(_run, text):
        source += f"<!-- -->{piece}" if source.endswith("*") and piece.startswith("*") else piece
    return _BLOCK_START.sub(r"\1\\\2", source.strip())


def _under(source: str, first: str, rest: str) -> str:
    """Indent the blocks of a quote, or of a point of a list."""
    lines = enumerate(source.strip("\n").split("\n"))
    return "\n".join(
        (rest if index else first) + line if line else (rest if index else first).rstrip()
        for index, line in lines
    )


def _ticks(content: str, least: int) -> str:
    return "`" * max([least, *(len(run) + 1 for run in re.findall("`+", content))])


def _fenced(lines: list[str]) -> str:
    fence = _ticks("".join(lines), 3)
    return "\n".join([f"{fence}text", *lines, fence])


def _listing(listing: ListingBlock) -> str:
    return "<br>\n".join("&emsp;" * 2 * indent + _text(line) for indent, line in listing.lines)


def _run(run: Span) -> str:
    match run.style:
        case "formula":
            return _formula(run.formula, spaced=len(run.formula) > 1)
        case "code":
            ticks, padding = _ticks(run.text, 1), " " if "`" in run.text else ""
            return f"{ticks}{padding}{run.text}{padding}{ticks}"
        case "strong" if run.text[:1].isalnum() and not run.text.endswith(" "):
            return f"**{_words(run.text)}**"
        case "link":
            return f"[{_words(run.text)}]({run.target})"
    source = _words(run.text).replace("\n", "<br>")
    # These are tags, since what asterisks mean depends on their neighbours.
    source = f"<em>{source}</em>" if run.italic else source
    return f"<strong>{source}</strong>" if run.bold or run.style == "strong" else source


def _formula(formula: Formula, spaced: bool = False) -> str:
    """Neighbouring letters share one pair of asterisks, since two in a row would mean bold."""
    pieces = _pieces(formula, spaced)
    return "".join(
        ("*{}*" if italic else "{}").format("".join(piece for _, piece in group))
        for italic, group in groupby((each for each in pieces if each[1]), key=lambda each: each[0])
    )


def _atom(atom: Atom, spaced: bool) -> list[tuple[bool, str]]:
    """Return the pieces of an atom, each with whether it is italic."""
    below, above = _formula(atom.below), _formula(atom.above)
    if atom.role == "binomial":
        return [(False, f"C({above},{below})")]
    if atom.role == "fraction":
        return [(False, f"{_bracketed(atom.above)}/{_bracketed(atom.below)}")]
    scripts = prime(atom) + (below and f"<sub>{below}</sub>") + (above and f"<sup>{above}</sup>")
    gap = "\N{THIN SPACE}" if atom.role in ("function", "large") else ""
    return [*_base(atom, spaced), (False, scripts + gap)]


def _base(atom: Atom, spaced: bool) -> list[tuple[bool, str]]:
    match atom.role:
        case "group":
            return _pieces(atom.body, spaced, enclosed=not (atom.above or atom.below))
        case "root":
            return [(False, f"√{_bracketed(atom.body, always=len(atom.body) > 1)}")]
        case "accent" if [each.role for each in atom.body] == ["variable"] and not atom.body[
            0
        ].below + atom.body[0].above:
            return [(True, atom.body[0].text + atom.text + prime(atom.body[0]))]
        case "accent":
            return [(False, _bracketed(atom.body, always=len(atom.body) > 1) + atom.text)]
        case "fenced":
            left, right = (_words(each.strip(".")) for each in atom.text)
            return [(False, left), *_pieces(atom.body, spaced), (False, right)]
    padded = spaced and atom.role in ("relation", "operator")
    return [(atom.role == "variable", _words(f" {atom.text} " if padded else atom.text))]


def _pieces(formula: Formula, spaced: bool, enclosed: bool = True) -> list[tuple[bool, str]]:
    """A fraction is written on one line, so it needs brackets beside whatever could be read as part of it."""
    pieces = []
    for index, atom in enumerate(formula):
        before, after = formula[index - 1 : index], formula[index + 1 : index + 2]
        apart = all(_separates(each, "([{⌊⌈") for each in before) and all(
            _separates(each, ")]}⌋⌉.") for each in after
        )
        own = _atom(atom, spaced)
        pieces += (
            [(False, "("), *own, (False, ")")] if _is_fraction(atom) and not (apart and enclosed) else own
        )
    return pieces


def _is_fraction(atom: Atom) -> bool:
    bare = atom.role == "group" and not (atom.above or atom.below)
    return atom.role == "fraction" or (bare and any(map(_is_fraction, atom.body)))


def _separates(atom: Atom, brackets: str) -> bool:
    return atom.role == "relation" or atom.text in ("+", "−", ", ", *brackets)


def _bracketed(formula: Formula, always: bool = False) -> str:
    single = len(formula) == 1 and formula[0].role not in ("fraction", "group")
    plain = not always and (single or all(atom.role == "number" for atom in formula))
    return _formula(formula) if plain else f"({_formula(formula)})"


def _mark(square: MapSquare) -> str:
    return f"*{square.mark}" if square.look == "paper-lemmas" else square.mark


def _square(square: MapSquare, line: str, width: int) -> str:
    return line + _mark(square).rjust(width - len(line))


def _map(chart: Map) -> str:
    width = 4 if chart.ns[-1] >= 100 else 3
    lines = []
    for ns, gs in panels(chart, 90 // width, len(chart.gs)):
        lines += ["", "g \\ n" + "".join(f"{n:>{width}}" for n in ns)]
        for g in gs:
            marks = (_square(chart.squares[n, g], "|" if n == g + 1 else "", width) for n in ns)
            lines.append(f"{g:>3}  " + "".join(marks))
    return _fenced(lines[1:])


def _graph(graph: Graph) -> str:
    key = {name: f"r{index}" for index, name in enumerate(graph.nodes)}
    lines = ["flowchart LR"]
    for name, node in graph.nodes.items():
        title = re.sub(r"[^A-Za-z0-9 .]", lambda found: f"#{ord(found[0])};", node.title) or name
        lines.append(f'  {key[name]}["{title}{" !" if node.look == "failed" else ""}"]:::{node.look}')
    arrows = essential_arrows({name: node.rests_on for name, node in graph.nodes.items()})
    lines += [f"  {key[used]} --> {key[user]}" for used, user in arrows]
    lines += [
        "  classDef failed fill:#a31515,color:#fff",
        "  classDef unchecked fill:none,stroke-dasharray:4 3",
    ]
    return "\n".join(["```mermaid", *lines, "```"])
