"""`onefactor typeset` writes a construction as LaTeX."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from onefactor import formulas
from onefactor.cli.claims import shipped_files
from onefactor.cli.designs import write
from onefactor.core.errors import BadInput
from onefactor.registry import catalogue

_EXISTENCE = "existence"


def typeset(
    source: Annotated[
        str,
        typer.Argument(
            metavar="FILE.of|ID",
            help="A file of formulas, or - for standard input; or a result, such as 4.9 or existence.",
        ),
    ],
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="OUT.tex", help="Write the LaTeX to this file.")
    ] = None,
    standalone: Annotated[
        bool, typer.Option("--standalone", help="Write a whole document, and not a piece to paste into one.")
    ] = False,
) -> None:
    """Write a construction as LaTeX.

    The LaTeX needs only amsmath and amsthm. This does not check the construction: use `onefactor prove` for
    that. `typeset existence` writes the solution of the paper's open cases as one section, with its proof.
    """
    from onefactor.formulas.typesetting import latex

    if source == "-":
        body = latex.proposition(formulas.read(sys.stdin.buffer, "standard input"))
    elif _is_file(source):
        body = latex.proposition(formulas.load(source))
        if output and output.exists() and output.samefile(source):
            raise BadInput(f"{output} is the file of formulas itself; give -o another name")
    elif (claim := catalogue().find(source)).id == _EXISTENCE:
        body = latex.existence_section()
    else:
        body = "\n".join(latex.proposition(formulas.parse(each.text)) for each in shipped_files(claim))
    write(output, lambda stream: stream.write(latex.document(body, standalone=standalone).encode("ascii")))


def _is_file(source: str) -> bool:
    """The name of a result wins over a file that happens to have the same name."""
    try:
        catalogue().find(source)
    except BadInput:
        return source.lower().endswith(".of") or Path(source).exists() or Path(source).name != source
    return False
