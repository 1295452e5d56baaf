"""These classes hold what `prove` answers."""

from dataclasses import dataclass
from typing import Any, Literal

from onefactor.checkers.objects.verdict import Edge
from onefactor.core.plurals import counted

from .origins import Origin, assigned


@dataclass(frozen=True)
class Witness:
    """A witness is a fault that shows when the file is run with real ingredients."""

    n: int
    """The number of parts."""
    g: int
    parameters: dict[str, int]
    rule: str
    message: str
    classes: tuple[str, ...]
    edges: tuple[Edge, ...]
    lines: tuple[int, ...]
    origins: tuple[Origin, ...] = ()
    """The origin of each edge that the file makes, or the place at which it has no value."""
    ingredients: str = "standard"
    """Which ingredients were used: `standard`, or for instance `drawn with seed 2`."""
    smallest: bool = True
    """Whether each smaller case is proved, or was run if it could be."""

    def as_json(self) -> dict[str, Any]:
        return {
            "n": self.n,
            "g": self.g,
            "parameters": dict(self.parameters),
            "rule": self.rule,
            "message": self.message,
            "classes": list(self.classes),
            "edges": [[list(vertex) for vertex in edge] for edge in self.edges],
            "lines": list(self.lines),
            "origins": [str(origin) for origin in self.origins],
            "ingredients": self.ingredients,
            "smallest": self.smallest,
        }


@dataclass(frozen=True)
class Searched:
    """Running found no fault in the `cases` that have at most `bound` parts, of size at most `bound`."""

    bound: int = 0
    """The greatest number of parts, or size of a part, among the cases that were tried."""
    cases: int = 0
    skipped: int = 0
    """The number of further cases in that range that lack a known ingredient, or could not be judged."""
    largest: tuple[int, int] | None = None
    """The number of parts and their size in the last case that was run."""

    def __str__(self) -> str:
        if not self.largest:
            return "No case could be run in full"
        n, g = self.largest
        which = "with" if self.cases == 1 else "of which the largest has"
        said = f"Running found no fault in {counted(self.cases, 'case')}, {which} {n} parts of size {g}"
        return f"{said}; {self.skipped:,} more could not be run" if self.skipped else said

    def as_json(self) -> dict[str, Any]:
        return {**vars(self), "largest": self.largest and list(self.largest)}


@dataclass(frozen=True)
class Duty:
    """This is the proof obligation that could not be shown."""

    name: str
    message: str
    lines: tuple[int, ...]

    def as_json(self) -> dict[str, Any]:
        return {"duty": self.name, "message": self.message, "lines": list(self.lines)}

    def __str__(self) -> str:
        return f"{_lines(self.lines)}: {self.message}" if self.lines else self.message


@dataclass(frozen=True, order=True)
class FileWarning:
    """A line says something that is legal, but probably not meant."""

    line: int
    message: str


@dataclass(frozen=True)
class ProofResult:
    verdict: Literal["proved", "refuted", "undecided"]
    claim: str
    """The claim and its hypothesis in words, in the file's parameters alone."""
    searched: Searched
    assumes: tuple[str, ...] = ()
    """The sources that a proof takes for granted: `orthogonal-squares`, `plane`, `OF`, `ODAR`."""
    assumptions: tuple[str, ...] = ()
    """Each such ingredient in words, in the file's parameters alone."""
    witness: Witness | None = None
    left: Duty | None = None
    """What is left to show, if the verdict is undecided."""
    queries: int = 0
    warnings: tuple[FileWarning, ...] = ()
    lean: Literal["confirmed", "not-confirmed"] | None = None
    """Whether Lean confirmed the proof, if it was asked to."""
    lean_left: Duty | None = None
    """The obligation that Lean did not confirm."""

    @property
    def proved(self) -> bool:
        return self.verdict == "proved"

    def as_json(self) -> dict[str, Any]:
        found: dict[str, Any] = {
            "verdict": self.verdict,
            "witness": self.witness and self.witness.as_json(),
            "assumes": list(self.assumes),
            "claim": self.claim,
            "assumptions": list(self.assumptions),
            "warnings": [dict(vars(warning)) for warning in self.warnings],
        }
        if self.left:
            found |= {"left": self.left.as_json(), "searched": self.searched.as_json()}
        if self.lean:
            found["lean"] = self.lean
        if self.lean_left:
            found["lean_left"] = self.lean_left.as_json()
        return found

    def __str__(self) -> str:
        if witness := self.witness:
            case = assigned(witness.parameters)
            if (witness.parameters.get("n"), witness.parameters.get("g")) != (witness.n, witness.g):
                case += f" ({counted(witness.n, 'part')} of size {witness.g})"
            lines = [f"refuted at {case}", f"{_lines(witness.lines)}: {witness.message} [{witness.rule}]"]
            lines += [f"from {origin}" for origin in witness.origins]
            if witness.ingredients != "standard":
                lines.append(f"The ingredients were {witness.ingredients}.")
            if not witness.smallest:
                lines.append(f"A smaller case may fail too. {self.searched}.")
        elif self.left:
            lines = ["undecided", str(self.left), f"{self.searched}."]
        else:
            lines = [f"proved: {self.claim}", *(f"assumes {words}" for words in self.assumptions)]
        if self.lean == "confirmed":
            lines.append("confirmed by Lean's kernel")
        elif self.lean:
            cause = f": {self.lean_left}" if self.lean_left else ""
            lines.append(f"not confirmed by Lean, which does not refute it{cause}")
        lines += [f"warning: line {warning.line}: {warning.message}" for warning in self.warnings]
        return "\n  ".join(lines)


def _lines(numbers: tuple[int, ...]) -> str:
    return f"{'lines' if len(numbers) > 1 else 'line'} {', '.join(map(str, numbers))}"
