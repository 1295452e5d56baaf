"""This module divides a manuscript into its numbered items and the text around them."""

import re
from dataclasses import dataclass, field

from onefactor.core.errors import BadInput, LimitExceeded
from onefactor.manuscripts.latex.counters import LatexCounters
from onefactor.manuscripts.latex.definitions import DEFINITION
from onefactor.manuscripts.latex.files import LatexSource, SourceFile
from onefactor.manuscripts.latex.groups import leaves, nested
from onefactor.manuscripts.latex.macros import Expander, Inclusion
from onefactor.manuscripts.latex.symbols import (
    END_EQUATION,
    EQUATION,
    HEADINGS,
    THEOREM_DECLARATION,
    USUAL_THEOREMS,
    LabelMark,
    Printer,
    Stop,
    Symbol,
)

MAX_ITEMS = 200

BODY = r"\begin{document}"
STATEMENT, END_STATEMENT = r"\begin{statement ", r"\end{statement}"
"""Whatever an item's environment is called, it is compared as this one, with the item's printed word."""
_ACKNOWLEDGEMENTS = re.compile(r"\{acknowledge?ments?([.:]?)\}", re.IGNORECASE)
_THANKS = re.compile(
    r"thank|grate|gratit|indebt|appreciat|acknowledg|support|fund|financ|grant", re.IGNORECASE
)
_EMPHASES = (r"\textbf", r"\emph")
_TABLES = ("center", "table", "table*", "tabular")


@dataclass(eq=False)
class Numbered:
    """This is something that a label can name: an item, with its proof and its table, or an equation."""

    word: str
    number: str
    symbols: list[Symbol]
    labels: list[str] = field(default_factory=list)

    @property
    def title(self) -> str:
        return f"{self.word} {self.number}".strip()

    @property
    def statement(self) -> list[Symbol]:
        """Return what the environment holds, without a name or a citation in square brackets at its start."""
        texts = [symbol.text for symbol in self.symbols]
        end = texts.index(END_STATEMENT)
        start = texts.index("]") + 1 if texts[1] == "[" and "]" in texts[:end] else 1
        return self.symbols[1 if any(each.formula for each in self.symbols[:start]) else start : end]


@dataclass(eq=False)
class LatexDocument:
    source: LatexSource
    main: SourceFile
    items: list[Numbered]
    equations: list[Numbered]
    prose: list[Symbol]
    """The preamble, and all the text that belongs to no item."""
    item_places: list[int]
    """For each item, the index in `prose` before which it stands."""
    labels: list[LabelMark]
    targets: dict[str, Numbered | None]
    """What each label names. As in LaTeX, the last use of a repeated label counts."""
    references: list[Symbol]
    bibliography: set[str] | None
    """The keys of the works listed, if the source lists them itself."""
    stops: list[Stop]
    inclusions: list[Inclusion]
    ends: dict[SourceFile, int]


def read_document(source: LatexSource) -> LatexDocument:
    """Read the source's main file. Of several files with a class, that is the only one with items."""
    documents = [_read(source, name) for name in source.candidates]
    papers = [document for document in documents if document.items] or documents
    if len(papers) > 1:
        names = ", ".join(document.main.name for document in papers)
        raise BadInput(f"{source.path} holds several documents ({names}); name the .tex file of the paper")
    return papers[0]


def _read(source: LatexSource, name: str) -> LatexDocument:
    main = source.file(name)
    if not main or not main.text.strip():
        raise BadInput(f"{source.path}: the file is empty")
    expander, printer = Expander(source, main), Printer()
    tree = nested(expander.tokens())
    if all(node.text != BODY for node in tree):
        raise BadInput(f"{name} has no \\begin{{document}}; give the main file of the paper, or its folder")
    printer.read(tree)
    symbols = printer.symbols
    items, spans = _items(symbols)
    equations = [
        (Numbered("Equation", "", symbols[start:end]), start, end)
        for start, symbol in enumerate(symbols)
        if symbol.text == EQUATION and (end := _after(symbols, start, EQUATION, END_EQUATION))
    ]
    statements = [
        (item, a, _after(symbols, a, "", END_STATEMENT)) for item, (a, _) in zip(items, spans, strict=True)
    ]
    targets: dict[str, Numbered | None] = {}
    for label in printer.labels:
        around = (each for each, start, end in equations + statements if start < label.position < end)
        targets[label.name] = target = next(around, None)
        if target:
            target.labels.append(label.name)
    prose, places, done = [], [], 0
    for start, end in [*spans, (len(symbols), len(symbols))]:
        prose += _without_acknowledgements(symbols[done:start])
        places.append(len(prose))
        done = end
    spelling = "".join(token.text for token in leaves(tree))
    listed = set(re.findall(r"\\bibitem *(?:\[[^\]]*\])? *\{([^{}]*)\}", spelling))
    return LatexDocument(
        source,
        main,
        items,
        [each for each, _, _ in equations],
        prose,
        places[:-1],
        printer.labels,
        targets,
        [symbol for symbol in symbols if symbol.refers_to or symbol.text.startswith(r"\cite")],
        listed or None,
        printer.stops,
        expander.inclusions,
        expander.ends,
    )


def _plain(name: str) -> str:
    """Keep only what is safe to print in any output."""
    return re.sub(r"\\(?:bf|textbf|sc|textsc)|[^\w.-]|_", "", name)[:40]


def _after(symbols: list[Symbol], start: int, opening: str, closing: str) -> int:
    """Return the index after the symbol that closes the one at `start`."""
    depth = 0
    for index in range(start + 1, len(symbols)):
        depth += (symbols[index].text == opening) - (symbols[index].text == closing)
        if depth < 0:
            return index + 1
    return len(symbols)


def _items(symbols: list[Symbol]) -> tuple[list[Numbered], list[tuple[int, int]]]:
    """Number the items as LaTeX would, and return them with the range of symbols that each has."""
    counters = LatexCounters()
    kinds = {rf"\begin{{{name}}}": (name.title(), name) for name in USUAL_THEOREMS}
    items: list[Numbered] = []
    starts, statement_end = [], 0
    for index, symbol in enumerate(symbols):
        text = symbol.text
        if not text.startswith("\\"):
            continue
        if declared := THEOREM_DECLARATION.fullmatch(text):
            counter = "" if declared["star"] else declared["shares"] or declared["name"]
            kinds[rf"\begin{{{declared['name']}}}"] = (_plain(declared["word"]), counter)
            if declared["within"]:
                counters.number_within(counter, declared["within"])
        elif text in HEADINGS:
            counters.step(text[1:])
        elif text in kinds:
            word, counter = kinds[text]
            number = _plain(counters.step(counter)) if counter else ""
            if index >= statement_end:  # an item within a statement is part of that statement
                statement_end = _after(symbols, index, text, text.replace(r"\begin", r"\end", 1))
                symbol.text, symbols[statement_end - 1].text = f"{STATEMENT}{word}}}", END_STATEMENT
                items.append(Numbered(word, number, []))
                starts.append((index, statement_end))
        else:
            counters.obey(text)
    if len(items) > MAX_ITEMS:
        raise LimitExceeded(f"a manuscript may have at most {MAX_ITEMS} numbered items")
    limits = [start for start, _ in starts[1:]] + [len(symbols) - 1]
    spans = [
        (start, _item_end(symbols, end, limit)) for (start, end), limit in zip(starts, limits, strict=False)
    ]
    for item, (start, end) in zip(items, spans, strict=True):
        item.symbols = symbols[start:end]
    return items, spans


def _item_end(symbols: list[Symbol], index: int, limit: int) -> int:
    """An item goes on to the end of its proof or, if it has none, of the tables that follow it."""
    limit = next((at for at in range(index, limit) if symbols[at].text.rstrip("*") in HEADINGS[:2]), limit)
    proof = next((at for at in range(index, limit) if symbols[at].text == r"\proof"), None)
    if proof is not None:
        return min(_after(symbols, proof, r"\proof", r"\qed"), limit)
    while index < limit and (opening := symbols[index].text) in (rf"\begin{{{name}}}" for name in _TABLES):
        index = _after(symbols, index, opening, opening.replace(r"\begin", r"\end"))
    return min(index + (index < limit and symbols[index].text == r"\qed"), limit)


def _without_acknowledgements(symbols: list[Symbol]) -> list[Symbol]:
    kept, index = [], 0
    while index < len(symbols):
        if (end := _end_of_acknowledgements(symbols, index)) == index:
            kept.append(symbols[index])
        index = max(end, index + 1)
    return kept


def _end_of_acknowledgements(symbols: list[Symbol], index: int) -> int:
    """They are the paragraphs of thanks after that heading. The first may be any words without a formula."""
    opening = symbols[index]
    run_in = opening.text.rstrip("*") == r"\paragraph" or (
        opening.text in _EMPHASES and opening.opens_paragraph
    )
    if not (run_in or opening.text.rstrip("*") in HEADINGS):
        return index
    title = _ACKNOWLEDGEMENTS.match("".join(each.text for each in symbols[index + 1 : index + 5]))
    if not title:
        return index
    end = start = index + (5 if title[1] else 4)
    while paragraph := _paragraph_at(symbols, end):
        plain = end == start and not any(each.variable for each in paragraph)
        if (
            (end > start and (run_in or paragraph[0].text in _EMPHASES))
            or any(each.token.doubtful or each.text.startswith(DEFINITION) for each in paragraph)
            or not (plain or any(_THANKS.match(each.text) for each in paragraph))
        ):
            break
        end += len(paragraph)
    return end


def _paragraph_at(symbols: list[Symbol], start: int) -> list[Symbol]:
    """Return the symbols up to the next paragraph, heading or environment."""
    for at in range(start, len(symbols)):
        closes = symbols[at].text.startswith((*HEADINGS, r"\begin{", r"\end{", r"\appendix"))
        if closes or (at > start and symbols[at].opens_paragraph):
            return symbols[start:at]
    return symbols[start:]
