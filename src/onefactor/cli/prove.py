"""The `prove` command."""

import json
import re
import sys
from collections.abc import Callable, Generator
from contextlib import closing
from functools import partial
from itertools import count
from pathlib import Path
from typing import Annotated, Any

import typer

from onefactor import formulas
from onefactor.core.errors import BadInput, OnefactorError
from onefactor.core.files import atomic_write, printable
from onefactor.core.limits import require_integer

Work = Callable[[], formulas.ProofResult]


def prove(
    files: Annotated[
        list[str], typer.Argument(metavar="FILE...", help="Files of formulas; - is standard input.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print the verdicts as JSON.")] = False,
    jobs: Annotated[
        int | None, typer.Option(metavar="J", help="Files to judge at once. [default: all cores]")
    ] = None,
    save_queries: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write the prover's queries there, as SMT-LIB.")
    ] = None,
) -> None:
    """Prove a construction for all parameters, or refute it, from its formulas in a .of file."""
    if jobs is not None:
        require_integer("--jobs", jobs, 1)
    if save_queries:
        save_queries.mkdir(parents=True, exist_ok=True)
    stems = [save_queries and save_queries / stem for stem in _stems(files)]
    entries: list[dict[str, Any]] = []
    with closing(_started(list(map(_work, files, stems)), jobs)) as results:
        for file, result in zip(files, results, strict=True):
            try:
                judged = result()
            except Exception as error:  # whatever stops one file must not hide the verdicts on the others
                cause = _cause(file, error)
                entries.append(
                    {"file": file, "verdict": "undecided", "witness": None, "assumes": [], "error": cause}
                )
                print(f"onefactor: {printable(cause)}", file=sys.stderr, flush=True)
                continue
            entries.append({"file": file, **judged.as_json()})
            if not as_json:
                print(f"{printable(_name(file))}: {judged}", flush=True)
    if as_json:
        print(json.dumps({"files": entries}))
    verdicts = {"error" if "error" in entry else entry["verdict"] for entry in entries}
    raise typer.Exit(
        0 if verdicts == {"proved"} else 1 if "refuted" in verdicts and "error" not in verdicts else 2
    )


def _name(file: str) -> str:
    return "standard input" if file == "-" else file


def _cause(file: str, error: Exception) -> str:
    if isinstance(error, BadInput):
        return str(error)
    if isinstance(error, OnefactorError | OSError):
        return f"{_name(file)}: {error}"
    if isinstance(error, MemoryError):
        return f"{_name(file)}: there is not enough memory to judge it"
    return f"{_name(file)}: not judged, because of an error in onefactor itself: {error!r}"


def _stems(files: list[str]) -> list[str]:
    """A different name for the queries of each file."""
    stems: list[str] = []
    for file in files:
        stem = wanted = "input" if file == "-" else Path(file).stem[:100]
        for number in count(2):
            if stem.casefold() not in map(str.casefold, stems):
                break
            stem = f"{wanted}.{number}"
        stems.append(stem)
    return stems


def _work(file: str, stem: Path | None) -> Work:
    """The file is read here, since a worker does not share standard input."""
    try:
        parsed = formulas.read(sys.stdin.buffer, _name(file)) if file == "-" else formulas.load(file)
    except Exception as error:
        return partial(_raise, error)
    return partial(_judge, parsed, stem)


def _raise(error: Exception) -> formulas.ProofResult:
    raise error


def _judge(file: formulas.File, stem: Path | None) -> formulas.ProofResult:
    if not stem:
        return formulas.judge(file)
    queries: list[str] = []
    result = formulas.judge(file, lambda title, query: queries.append(query))
    for number, query in enumerate(queries, 1):
        with atomic_write(stem.with_name(f"{stem.name}-{number:05}.smt2")) as stream:
            stream.write(query.encode())
    for path in stem.parent.iterdir():  # those of a longer proof of this file would pass for part of this one
        if (
            (old := re.fullmatch(rf"{re.escape(stem.name)}-(\d{{5}})\.smt2", path.name))
            and queries
            and int(old[1]) > len(queries)
        ):
            path.unlink()
    return result


def _started(works: list[Work], jobs: int | None) -> Generator[Work, None, None]:
    """For each work, what waits for its result."""
    from onefactor.core.pool import LocalPool, available_cores

    if (workers := min(jobs or available_cores(), len(works))) == 1:
        yield from works
        return
    with closing(LocalPool(workers)) as pool:
        yield from [pool.executor.submit(work).result for work in works]
