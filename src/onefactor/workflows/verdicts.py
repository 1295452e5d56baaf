"""This module holds what `verify` found for one path, and the remarks that `regenerate` makes too."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, Literal

from onefactor.model.claims import Check
from onefactor.model.comparing import Difference
from onefactor.model.evidence import Certificate
from onefactor.store.statements import payload

Aspect = Literal["signature", "signer", "contents", "mathematics"]


@dataclass(frozen=True)
class Problem:
    file: str
    aspect: Aspect
    cause: str
    judged: bool = True
    """False if the file could not be judged, as opposed to being wrong."""


@dataclass(frozen=True)
class Remark:
    """A remark names something that differs from this release, but is no reason to reject a set."""

    file: str
    cause: str
    stored: str | None = None
    now: str | None = None
    """The stored text and today's, if the remark is about a text."""

    @property
    def shown(self) -> bool:
        """Say whether the two texts are sentences, which a terminal can show side by side."""
        return self.now is not None and not self.now.startswith("[")

    @classmethod
    def of(cls, file: object, difference: Difference) -> "Remark":
        return cls(str(file), str(difference), difference.stored, difference.now)


def incidental(
    file: object, check: Check, stored: Certificate, fresh: Certificate, replayed: bool
) -> Remark | None:
    """Return a remark if two certificates that differ still make the same statement.

    `replayed` is False if the check needs a flag that was not given.
    """
    if payload(check.facts(stored)) != payload(check.facts(fresh)):
        return None
    cause = "it claims the same statement as this release does, but from other sources"
    return Remark(
        str(file), f"{cause}; {'that statement was proved again' if replayed else 'it was not replayed'}"
    )


@dataclass
class Verification:
    """A verification is valid only if it ran to its end, checked something, and met no problem."""

    path: str
    trust_given: bool
    about: str = ""
    fingerprint: str | None = None
    """The fingerprint of the key whose signature was found sound."""
    trusted: bool = False
    finished: bool = False
    methods: Counter[str] = field(default_factory=Counter)
    """The number of certificates that were confirmed in each way."""
    problems: list[Problem] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    not_replayed: list[str] = field(default_factory=list)
    """The certificates that were not confirmed, because a flag such as `--lean` was not given."""
    files: dict[str, str] = field(default_factory=dict)
    """For each user's file in a set, its title and the statement that its certified text makes."""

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
            "remarks": [vars(remark) for remark in self.remarks],
            "not_replayed": self.not_replayed,
            "files": self.files if self.valid else {},
        }
