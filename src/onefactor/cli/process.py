"""The process around a command: its streams, its signals and its exit code."""

import io
import os
import sys

import typer

from onefactor.core.errors import DoesNotExist, OnefactorError
from onefactor.core.files import printable


def run(app: typer.Typer) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a narrow locale must not cost the verdict
    try:
        app(prog_name="onefactor")
    except Exception as error:
        if os.environ.get("ONEFACTOR_TRACEBACK"):
            raise
        print(f"onefactor: {printable(_cause(error))}", file=sys.stderr)
        sys.exit(1 if isinstance(error, DoesNotExist) else 2)


def _cause(error: Exception) -> str:
    if isinstance(error, OnefactorError):
        return str(error)
    if isinstance(error, OSError):
        return f"{error.filename}: {error.strerror}" if error.filename else str(error.strerror or error)
    if isinstance(error, MemoryError):
        return "out of memory"
    return f"crashed: {type(error).__name__}: {error} (set ONEFACTOR_TRACEBACK=1 to see where)"
