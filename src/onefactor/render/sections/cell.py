"""The page has a panel for the selected square of the map, with what `explain` says and the evidence."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from onefactor.core.limits import edge_count
from onefactor.core.plurals import counted
from onefactor.model.numbering import concerns
from onefactor.model.results import Audit, Cell, ClaimRecord, DerivationRecord, Finding
from onefactor.registry import catalogue
from onefactor.render.blocks import Commands, Items, Meaning, Paragraph
from onefactor.render.sections import answers
from onefactor.render.sections.findings import builders, for_authors, square_of
from onefactor.render.sections.lean_statements import lean_anchor, lean_check
from onefactor.render.sections.subjects import (
    DETACHMENT,
    EVEN_PARTS,
    FORMULAS,
    LEAN,
    ODD_PARTS,
    SIMPLE_DOUBLING,
)
from onefactor.render.text import Piece, Span, Text, code, design_name, joined, ref, strong, text

USUALLY_KEPT = 5000
"""The default of `--keep-witnesses`. The results do not say what it was in their run."""
_STATES = {
    "exists": "states that it exists",
    "excepted": "lists it as a possible exception",
    "impossible": "rules it out",
}
_DETACHMENT = ref("detachment", f"item-{DETACHMENT}")
_BY_DETACHMENT = text("We built it by ", _DETACHMENT, ", a known method that the paper does not use.")

Body = list[Paragraph | Items | Commands]
Row = tuple[str, Body]
Numbered = list[tuple[int, Finding, tuple[int, int] | None]]
"""The findings, each with its number and the square of its example."""


@dataclass(frozen=True)
class Panel:
    title: Text
    rows: list[Row]
    numbers: list[int]
    """The numbers in which it differs from other panels with the same words, n and g first."""


def panels(audit: Audit, meanings: dict[tuple[int, int], Meaning]) -> Iterator[Panel]:
    found = [(number, each, square_of(audit, each)) for number, each in enumerate(for_authors(audit), 1)]
    for (n, g), meaning in meanings.items():
        cell = audit.cell[n, g]
        rows = [
            ("Answer", _answer(audit, cell)),
            ("In the paper", _in_the_paper(cell)),
            _route(cell),
            ("In general", _in_general(audit, cell)),
            ("Findings", _findings(audit, cell, found)),
            ("Certificate", _certificate(audit, cell)),
            ("The design", _design(cell, cell.certificate, cell.derivation.by) if cell.derivation else []),
            ("Best possible", _best_possible(cell) if cell.paper == "impossible" else []),
            ("Other designs", [*_detached(cell), *_explicit(audit, cell)]),
        ]
        words = f"Built by {meaning.words}" if meaning.square.look == "paper" else meaning.words
        inputs = [node.parameters.get("n", n) for node in _nodes(cell.derivation)]
        numbers = [n, g, *_shape(cell), edge_count(n, g), g * (n - 1) // 2, *inputs]
        yield Panel(text(design_name(n, g), ". ", words), [row for row in rows if row[1]], numbers)


def _said(*pieces: Piece) -> Body:
    return [Paragraph(said)] if (said := text(*pieces)) else []


def _shape(cell: Cell) -> tuple[int, int]:
    """Return the number of optimal codes in the best partition, and their size."""
    n, g = cell.n, cell.g
    return (g * (n - 1), g * n // 2) if n > g else (g * g, n * (n - 1) // 2)


def _nodes(node: DerivationRecord | None) -> list[DerivationRecord]:
    return [*(each for child in node.inputs for each in _nodes(child)), node] if node else []


def _answer(audit: Audit, cell: Cell) -> Body:
    name, (classes, size) = design_name(cell.n, cell.g), _shape(cell)
    shape = f"{counted(classes, 'class', 'classes')} of {counted(size, 'edge')}"
    if not audit.trustworthy:
        return _said(strong("This audit cannot be relied on:"), " see ", ref("the verdict", "verdict"), ".")
    if cell.paper == "impossible":
        return _said("It does not exist." if cell.verified else f"This audit does not rule out an {name}.")
    if not (cell.verified or cell.detachment_certificate):
        return _said(f"This audit built no {name} that passed. One would have {shape}.")
    if cell.settled_by in ("paper", "paper-lemmas"):
        return _said(f"An {name} exists: {shape}. The paper's own method built it.")
    return _said(f"An {name} exists: {shape}. ", _BY_DETACHMENT)


def _in_the_paper(cell: Cell) -> Body:
    said = [f"Theorem 4.11({part}) {_STATES[state]}." for part, state in cell.parts.items()]
    if cell.paper == "open":
        lemmas = ", although its own lemmas build it" if cell.settled_by == "paper-lemmas" else ""
        said.append(f"So the paper leaves it open{lemmas}.")
    return _said(" ".join(said))


def _route(cell: Cell) -> Row:
    steps = [*map(_step, cell.route)]
    label = "Not confirmed" if not cell.verified else "Derivation" if cell.derivation else "Reason"
    return label, [Items(steps)] if cell.derivation else [*map(Paragraph, steps)]


def _step(said: str) -> Text:
    """Set the letters and the graphs of a route, which is plain text, as mathematics."""
    if "$" in said:
        return (Span("words", said),)
    graphs = re.sub(r"(K_\{\d+) x (\d+\})", r"$\1×\2$", said)
    return text(re.sub(r"(?<![A-Za-z])[gmn](?![A-Za-z])", r"$\g<0>$", re.sub(r"-(?=\d)", "−", graphs)))


def _in_general(audit: Audit, cell: Cell) -> Body:
    """An example is one design, so nothing more general is to be said of it."""
    names = [
        name
        for name in builders(cell.derivation)
        if name in audit.selected and not name.startswith("example-")
    ]
    return [
        Paragraph(text(ref(audit.title(name), f"item-{name}"), ": ", _proofs(audit, audit.selected[name])))
        for name in names
    ]


def _proofs(audit: Audit, claim: ClaimRecord) -> Text:
    given = answers.assumed(audit, claim)
    construction = text(
        ref("its construction", f"formulas-{claim.id}"),
        " is proved for all parameters",
        f", assuming {given}." if given else ".",
        lean_check(claim),
    )
    statement = text(
        ref("its statement", lean_anchor(audit, claim)), " is proved in Lean, for all parameters."
    )
    if FORMULAS in claim.proofs:
        return text(construction, text(" In addition, ", statement) if LEAN in claim.proofs else "")
    return statement if LEAN in claim.proofs else text("this audit has no proof of it for all parameters.")


def _findings(audit: Audit, cell: Cell, found: Numbered) -> Body:
    claims, built_by = catalogue(audit.plan), builders(cell.derivation)
    examples = [number for number, _, square in found if square == (cell.n, cell.g)]
    others = [
        number
        for number, each, _ in found
        if number not in examples and concerns(claims, each, cell.n, cell.g, built_by)
    ]
    also = " also" if examples else ""
    return _said(
        text("This case is the example of ", _links(examples), ". ") if examples else "",
        text(f"For this case, or the results that build it, see{also} ", _links(others), ".")
        if others
        else "",
    )


def _links(numbers: list[int]) -> Text:
    links = joined(ref(str(number), f"finding-{number}") for number in numbers)
    return text("findings " if numbers[1:] else "finding ", links)


def _file(name: str, suffix: str) -> Span:
    path = f"certificates/{name}.{suffix}"
    return Span("link", path, target=f"../{path}")


def _certified(name: str, *what: Piece) -> Body:
    return [
        *_said(_file(name, "dsse.json"), " is a signed file for programs to read. It records that ", *what),
        Commands([f"onefactor verify certificates/{name}.dsse.json"]),
    ]


def _passed(cell: Cell) -> str:
    edges = counted(edge_count(cell.n, cell.g), "edge")
    aim = "the best possible partition" if cell.paper == "impossible" else f"an {design_name(cell.n, cell.g)}"
    return (
        f"the checker found this design to be {aim}: each of the {edges} lies in exactly one class, and "
        "each class is a code of distance 3. To check that again:"
    )


def _certificate(audit: Audit, cell: Cell) -> Body:
    if not cell.certificate:
        return _said("None in this audit", ", but see below." if cell.detachment_certificate else ".")
    if cell.derivation:
        return _certified(cell.certificate, _passed(cell))
    claim = audit.selected[cell.certificate.partition("/")[0]]
    steps = (text(" ", check.says) for check in claim.checks if check.certificate == cell.certificate)
    return _certified(
        cell.certificate, f"a program proved this step of {claim.title}:", *steps, " To check that again:"
    )


def _show(cell: Cell, by: str) -> str:
    command = f"onefactor show {cell.n} {cell.g} --by {by}"
    return f"{command} --best-possible" if cell.paper == "impossible" else command


def _design(cell: Cell, name: str | None, by: str) -> Body:
    if not name:
        return []
    option = code("--keep-witnesses")
    if edge_count(cell.n, cell.g) > USUALLY_KEPT:
        stored = text("A design of this size is stored only if the audit ran with a higher ", option)
    else:
        listed = text(_file(name, "txt"), " lists its classes, one on each line")
        stored = text(listed, ", unless the audit ran with a lower ", option)
    return [*_said(stored, ". This prints it:"), Commands([_show(cell, by)])]


def _best_possible(cell: Cell) -> Body:
    codes, name = _shape(cell)[0], cell.detachment_certificate
    best = _said(
        f"A partition can have at most {codes:,} optimal codes, since only {codes // 2:,} edges are then "
        "left. In the best possible partition, those edges form one more code. ",
        _BY_DETACHMENT if name else "This audit did not build it.",
    )
    return [*best, *_certified(name, _passed(cell)), *_design(cell, name, DETACHMENT)] if name else best


def _detached(cell: Cell) -> Body:
    name = cell.detachment_certificate
    if not name or name == cell.certificate or cell.paper == "impossible":
        return []
    if not cell.certificate:
        return [*_certified(name, _passed(cell)), *_design(cell, name, DETACHMENT)]
    built = text("We also built one by ", _DETACHMENT, ". Its certificate is ")
    return [
        *_said(built, _file(name, "dsse.json"), ", and this prints it:"),
        Commands([_show(cell, DETACHMENT)]),
    ]


def _explicit(audit: Audit, cell: Cell) -> Body:
    """Name our own constructions that give this case too, if this audit proved them."""
    n, g = cell.n, cell.g
    half = audit.cell.get((n // 2, g))
    doubled = n % 2 == 0 and n // 2 > g and half and half.derivation
    gives = {
        ODD_PARTS: n > g and n % 2 == 1 and g % 2 == 0,
        EVEN_PARTS: n > g >= 3 and n % 2 == 0,
        SIMPLE_DOUBLING: doubled and audit.listed[doubled.by].of_paper,
    }
    said = ", a construction of ours that is proved for all parameters, gives one too:"
    body: Body = []
    for name in gives:
        if gives[name] and answers.proved(audit, name, FORMULAS):
            body += [*_said(ref(audit.title(name), f"formulas-{name}"), said), Commands([_show(cell, name)])]
    return body
