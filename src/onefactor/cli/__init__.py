"""This is the command line. Each command imports what it needs when it runs, so that `--help` is quick."""

from typing import Annotated

import typer

from onefactor.cli.auditing import audit, regenerate, report
from onefactor.cli.certificates import keygen, verify
from onefactor.cli.check import check
from onefactor.cli.claims import claims
from onefactor.cli.compare import compare
from onefactor.cli.designs import build, explain
from onefactor.cli.manuscript import manuscript
from onefactor.cli.process import run
from onefactor.cli.prove import prove
from onefactor.cli.show import show
from onefactor.cli.typeset import typeset
from onefactor.core.version import VERSION

app = typer.Typer(
    add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None
)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"onefactor {VERSION}")
        raise typer.Exit


@app.callback()
def _about(
    version: Annotated[
        bool, typer.Option("--version", help="Show the version.", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    """Check the paper arXiv:2602.16319v1, and designs and constructions of your own.

    The paper splits the edges of K_{n x g}, the complete multipartite graph with n parts of g vertices, into
    optimal constant-weight codes. A referee starts with `audit` and `manuscript`, an author with `prove`,
    and someone who has a design with `check`. `onefactor COMMAND --help` explains a command.

    The exit code is 0 if what you asked holds, 1 if it is wrong or does not exist, and 2 if it could not be
    judged.
    """


for _command in (
    audit,
    manuscript,
    verify,
    regenerate,
    report,
    build,
    show,
    check,
    compare,
    prove,
    typeset,
    explain,
    claims,
    keygen,
):
    app.command()(_command)


def main() -> None:
    run(app)
