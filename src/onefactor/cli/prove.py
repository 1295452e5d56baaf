"""This module is the `prove` command."""

import json
import re
import sys
from collections.abc import Callable, Generator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Annotated, Any

import typer

from onefactor import formulas, proving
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
    lean: Annotated[
        bool,
        typer.Option("--lean", help="Have Lean's kernel check each file that is proved. This needs Lean."),
    ] = False,
    save_lean: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Do as --lean does, and save the proofs there as a Lake project."),
    ] = None,
) -> None:
    """Prove or refute a construction for all parameters.

    The construction is a file of formulas (.of).
    """
    if jobs is not None:
        require_integer("--jobs", jobs, 1)
    if save_lean:
        from onefactor.lean.saving import require_room

        require_room(save_lean)
    if save_queries:
        save_queries.mkdir(parents=True, exist_ok=True)
    lean = lean or save_lean is not None
    answers = list(map(_read, files))
    stems = proving.distinct((answer.stem for answer in answers), ".")
    works: list[Work] = [
        partial(_judge, answer.file, save_queries and save_queries / stem)
        for answer, stem in zip(answers, stems, strict=True)
        if answer.file
    ]
    with closing(_started(works, jobs)) as results:
        for answer in answers:
            try:
                answer.result = next(results)() if answer.file else None
            except Exception as error:  # whatever stops one file must not hide the verdicts on the others
                answer.error = _cause(answer.name, error)
            if answer.error:
                _say(f"onefactor: {answer.error}")
            elif not as_json and not lean:
                answer.show()
    failure = _confirm(answers, jobs, save_lean) if lean else None
    if as_json:
        print(json.dumps({"files": [answer.as_json() for answer in answers]}))
    elif lean:
        for answer in answers:
            answer.show()
    if failure:
        _say(f"onefactor: {failure}")
    if failure or any(answer.error for answer in answers):
        raise typer.Exit(2)
    judged = [answer.result for answer in answers if answer.result]
    if any(result.verdict == "refuted" for result in judged):
        raise typer.Exit(1)
    raise typer.Exit(0 if all(result.proved and result.lean != "not-confirmed" for result in judged) else 2)


@dataclass
class _FileAnswer:
    name: str
    """The path as it was typed."""
    file: formulas.File | None = None
    result: formulas.ProofResult | None = None
    error: str = ""

    @property
    def stem(self) -> str:
        return "input" if self.name == "-" else Path(self.name).stem[:100]

    def show(self) -> None:
        if self.result:
            unchecked = "\n  not checked by Lean" if self.error else ""
            print(f"{printable(_name(self.name))}: {self.result}{unchecked}", flush=True)

    def as_json(self) -> dict[str, Any]:
        undecided: dict[str, Any] = {"verdict": "undecided", "witness": None, "assumes": [], "warnings": []}
        entry = {"file": self.name, **(self.result.as_json() if self.result else undecided)}
        return {**entry, "error": self.error} if self.error else entry


def _read(name: str) -> _FileAnswer:
    """The file is read here, since a worker does not share standard input."""
    try:
        file = formulas.read(sys.stdin.buffer, _name(name)) if name == "-" else formulas.load(name)
    except Exception as error:
        return _FileAnswer(name, error=_cause(name, error))
    return _FileAnswer(name, file)


def _confirm(answers: list[_FileAnswer], jobs: int | None, save_in: Path | None) -> str | None:
    """Add Lean's verdict to each answer that is a proof. Return what went wrong, if anything did."""
    proved = [answer for answer in answers if answer.result and answer.result.proved]
    given = [(answer.stem, answer.file, answer.result) for answer in proved if answer.file and answer.result]
    done = 0
    try:
        for result in proving.with_lean(given, _say, jobs, save_in) if given else ():
            proved[done].result, done = result, done + 1
    except (OnefactorError, OSError) as error:
        for answer in proved[done:]:
            answer.error = str(error)
        return str(error)
    if save_in and not any(answer.result and answer.result.lean == "confirmed" for answer in proved):
        _say(f"Lean confirmed no file, so nothing was written to {save_in}.")
    return None


def _say(line: str) -> None:
    print(printable(line), file=sys.stderr, flush=True)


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
    """For each piece of work, yield a function that waits for its result."""
    from onefactor.core.pool import LocalPool, available_cores

    if (workers := min(jobs or available_cores(), len(works))) <= 1:
        yield from works
        return
    with closing(LocalPool(workers)) as pool:
        yield from [pool.executor.submit(work).result for work in works]
