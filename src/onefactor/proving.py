"""A file of formulas goes to the prover, and then to Lean if that is asked for."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from os import PathLike
from pathlib import Path

from onefactor import formulas
from onefactor.formulas import ProofResult


def prove(path: str | PathLike[str], *, lean: bool = False) -> ProofResult:
    """Prove the construction in a `.of` file for all parameters and ingredients, or refute it.

    The result's `verdict` is "proved", with what it `assumes`; "refuted", with a `witness`; or "undecided",
    with the obligation that is `left` and the range that was `searched`. A syntax error raises BadInput.

    With `lean`, Lean's kernel then checks a file that is proved. The result's `lean` is "confirmed", or
    "not-confirmed" with the obligation in `lean_left`; that refutes nothing. If Lean is missing or is
    killed, OnefactorError is raised.
    """
    file = formulas.load(path)
    result = formulas.judge(file)
    if lean and result.proved:
        (result,) = with_lean([(Path(path).stem, file, result)])
    return result


def with_lean(
    proved: Sequence[tuple[str, formulas.File, ProofResult]],
    notice: Callable[[str], None] = lambda line: None,
    jobs: int | None = None,
    save_in: Path | None = None,
) -> Iterator[ProofResult]:
    """Yield each result with Lean's verdict, given its file and that file's stem. Then save the project."""
    from onefactor.lean import confirming, find_toolchain, saving

    names = distinct((re.sub(r"[^A-Za-z0-9]", "_", stem)[:40] or "_" for stem, _, _ in proved), "_")
    files = {name: file for name, (_, file, _) in zip(names, proved, strict=True)}
    confirmation = confirming.confirm(find_toolchain(), files, notice, jobs=jobs, trusts_record=True)
    for name, (_, _, result) in zip(names, proved, strict=True):
        left = confirmation.files[name]
        yield replace(result, lean="not-confirmed" if left else "confirmed", lean_left=left)
    if save_in and None in confirmation.files.values():
        saving.save(confirmation, save_in)
        notice(f"The Lean project is in {save_in}. Its README.md says how to check it.")


def distinct(names: Iterable[str], separator: str) -> list[str]:
    """Add numbers to the names where needed, so that they differ even on a disk that ignores case.

    >>> distinct(["a", "b", "A"], ".")
    ['a', 'b', 'A.2']
    """
    found: dict[str, str] = {}
    for wanted in names:
        name, numbers = wanted, count(2)
        while name.casefold() in found:
            name = f"{wanted}{separator}{next(numbers)}"
        found[name.casefold()] = name
    return list(found.values())
