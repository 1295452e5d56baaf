"""The generator returns Lean text in which each place leads back to a line of the `.of` file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

_MESSAGES = {
    "case": "some case meets all the hypotheses",
    "cases": "the hypothesis has no other cases",
    "computation": "the classes of each case form the design",
    "count": "the classes have as many edges as the graph",
    "derivation": "the statement follows from the constructions",
    "distance": "two edges of one class keep the distance",
    "graph": "the number of parts and their size suit the claim",
    "order": "an ingredient of this order exists",
    "repeated": "no edge comes twice",
    "size": "each class has the optimal size",
    "starting": "the given pairs form a one-factor",
    "statement": "the proof fits the statement of the file",
    "value": "an expression has the values that the proof expects",
    "vertex": "each line makes an edge of the graph",
}
_MARK = re.compile(r"/- (\w+):((?: \d+)*) -/")


class LeanStep(NamedTuple):
    """A step is a proof obligation, with the lines of the `.of` file that it is about."""

    obligation: str
    lines: tuple[int, ...] = ()

    @property
    def message(self) -> str:
        return _MESSAGES[self.obligation]

    @property
    def mark(self) -> str:
        """Return the Lean comment that stands before the proof of this step."""
        return f"/- {self.obligation}:{''.join(f' {line}' for line in self.lines)} -/"


class NoLeanProof(ValueError):
    """The generator has no rule for something in the file."""

    def __init__(self, reason: str, step: LeanStep) -> None:
        super().__init__(reason, step)
        self.reason, self.step = reason, step

    def __str__(self) -> str:
        return self.reason


@dataclass(frozen=True)
class GeneratedProof:
    """This is Lean text that nothing has checked yet."""

    root: str
    """The module that has the theorems, and imports the others."""
    modules: Mapping[str, str]
    """The text of each module, after those that it imports."""
    doubts: tuple[LeanStep, ...] = ()
    """The steps for which no proof was found. They are put to Lean all the same."""

    def step_at(self, module: str, line: int) -> LeanStep:
        """Return the step to which a line of a module belongs. Lines count from 1."""
        marks = _MARK.findall("\n".join(self.modules.get(module, "").split("\n")[:line]))
        obligation, lines = marks[-1] if marks else ("statement", "")
        return LeanStep(obligation, tuple(map(int, lines.split())))
