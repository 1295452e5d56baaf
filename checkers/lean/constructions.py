"""This module writes the challenge that Lean's proofs of some files of formulas must meet.

It has the definitions of `Challenge.lean`, those of `Language.lean`, and the printed statement of each file.
"""

import re
from collections.abc import Mapping, Sequence

from onefactor.checkers.formulas.tree import File
from onefactor.checkers.lean import statement
from onefactor.checkers.lean.sources import CHALLENGE, LANGUAGE, LIBRARY, Files


def theorems_of(name: str) -> list[str]:
    """Return the statements that must all be proved for the file called `name` to be confirmed."""
    return [theorem.removeprefix(f"{LIBRARY}.") for theorem in statement.theorems(name)]


def derived_name(theorem: str) -> str:
    return f"Derived.{theorem}"


def challenge_of(
    sources: Files, files: Mapping[str, File], derived: Mapping[str, Sequence[str]]
) -> tuple[str, list[str]]:
    """Return the text of the challenge, and the names of its statements.

    `derived` maps a theorem of `Challenge.lean` to the files from which it is to follow. It is stated again
    with those files' theorems named before its `sorry`, and `Compare.lean` demands that the proof use them.
    """
    text = sources[f"{CHALLENGE}.lean"].decode()
    paragraphs = text[text.index(f"\nnamespace {LIBRARY}\n") :].split("\n\n")
    definitions = [each for each in paragraphs if not re.search(r":= sorry\Z|\A/-! .* -/\Z", each)]
    language = sources[LANGUAGE].decode().removeprefix(f"import {LIBRARY}.Defs\n")
    parts = [*definitions, language, *(statement.stated(file, name) for name, file in files.items())]
    for theorem, names in derived.items():
        (original,) = (each for each in paragraphs if f"\ntheorem {theorem} " in each)
        used = "".join(f"\n  have := {statement.theorems(name)[0]}" for name in names)
        copy = original.replace(f"\ntheorem {theorem} ", f"\ntheorem {derived_name(theorem)} ")
        parts.append(f"namespace {LIBRARY}\n\n{copy.removesuffix(' sorry')}{used}\n  sorry\n\nend {LIBRARY}")
    statements = [theorem for name in files for theorem in theorems_of(name)]
    return "\n\n".join(part.strip() for part in parts) + "\n", [*statements, *map(derived_name, derived)]
