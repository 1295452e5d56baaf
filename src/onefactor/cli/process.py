"""Set up the process for a command, and turn the command's result into an exit code."""

import gc
import os
import sys

import typer

from onefactor.cli.streams import guard_streams, loss
from onefactor.core.errors import DoesNotExist, OnefactorError
from onefactor.core.files import printable
from onefactor.core.threads import forgo_blas_threads


def run(app: typer.Typer) -> None:
    forgo_blas_threads()
    gc.set_threshold(100_000)  # the libraries load many objects, and hardly any is garbage
    guard_streams()
    output, errors = sys.stdout, sys.stderr
    code, error = _outcome(app)
    if lost := loss(output):  # no verdict goes to standard error alone, so a loss there changes nothing
        code, error = 2, OnefactorError(f"cannot write to standard output: {lost}")
    if error:
        if os.environ.get("ONEFACTOR_TRACEBACK"):
            raise error
        print(f"onefactor: {printable(_cause(error))}", file=errors)
    gc.freeze()  # Python would search them all once more on its way out
    sys.exit(code)


def _outcome(app: typer.Typer) -> tuple[int | str, BaseException | None]:
    """Run the command, and return its exit code and the error that is still to be reported."""
    try:
        app(prog_name="onefactor")
    except SystemExit as leaving:
        # Typer and Rich answer a broken pipe or an early end of file with 1, which here means "wrong".
        cause = leaving.__context__
        if isinstance(cause, BrokenPipeError | typer.Abort):
            return 2, cause.__cause__ or cause
        return leaving.code or 0, None
    except Exception as error:
        return 1 if isinstance(error, DoesNotExist) else 2, error
    return 0, None


def _cause(error: BaseException) -> str:
    if isinstance(error, OnefactorError):
        return str(error)
    if isinstance(error, OSError):
        return f"{error.filename}: {error.strerror}" if error.filename else str(error.strerror or error)
    if isinstance(error, MemoryError):
        return "out of memory"
    return f"crashed: {type(error).__name__}: {error} (set ONEFACTOR_TRACEBACK=1 to see where)"
