"""What `verify` found for one path."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, Literal

Aspect = Literal["signature", "signer", "contents", "mathematics"]


@dataclass(frozen=True)
class Problem:
    file: str
    aspect: Aspect
    cause: str
    judged: bool = True
    """False if the file could not be judged, as opposed to being wrong."""


@dataclass
class Verification:
    """It fails closed: it is valid only if it ran to its end, checked something, and met no problem."""

    path: str
    trust_given: bool
    about: str = ""
    fingerprint: str | None = None
    """Of the key whose signature was found sound."""
    trusted: bool = False
    finished: bool = False
    methods: Counter[str] = field(default_factory=Counter)
    """How many certificates were confirmed in each way."""
    problems: list[Problem] = field(default_factory=list)

    def add(self, file: object, aspect: Aspect, cause: object, judged: bool = True) -> None:
        self.problems.append(Problem(str(file), aspect, str(cause), judged))

    def _wrong(self, aspect: Aspect) -> bool:
        return any(problem.aspect == aspect and problem.judged for problem in self.problems)

    @property
    def signature(self) -> str:
        return "broken" if self._wrong("signature") else "sound" if self.fingerprint else "not-checked"

    @property
    def signer(self) -> str:
        return (
            "wrong"
            if self._wrong("signer")
            else "trusted"
            if self.trusted and self.signature == "sound"
            else "not-authenticated"
        )

    @property
    def mathematics(self) -> str:
        complete = self.finished and all(problem.aspect == "signer" for problem in self.problems)
        return (
            "fails"
            if self._wrong("mathematics")
            else "holds"
            if complete and self.methods
            else "not-confirmed"
        )

    @property
    def valid(self) -> bool:
        return self.signature == "sound" and self.mathematics == "holds" and not self.problems

    @property
    def exit_code(self) -> int:
        return 0 if self.valid else 1 if any(problem.judged for problem in self.problems) else 2

    def as_json(self) -> dict[str, Any]:
        names = ("path", "valid", "signature", "fingerprint", "signer", "mathematics")
        problems = [{"file": problem.file, "cause": problem.cause} for problem in self.problems]
        return {
            **{name: getattr(self, name) for name in names},
            "certificates": self.methods.total(),
            "problems": problems,
        }
