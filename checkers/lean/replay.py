"""The gate decides which statements of a challenge are proved by some compiled modules.

It does not matter how those modules were made. The gate compiles the challenge itself, has `leanchecker`
send every declaration to the kernel, and runs `Compare.lean`.
"""

import re
from collections.abc import Mapping, Sequence
from hashlib import sha256
from pathlib import Path

from onefactor.checkers.lean.process import LeanOutput, LeanRunner, NotJudged
from onefactor.checkers.lean.sources import CHALLENGE, COMPARE, GENERATED, LIBRARY

COMPILED = "compiled"
"""The subfolder that holds the compiled modules."""
OPTIONS = ("-j1", "-DautoImplicit=false")
_STATED = "stated"
_COMPARISON = re.compile(
    r"Lean (?P<version>\S+)\n"
    r"(?P<modules>(module \S+\n)+)"
    r"(?P<verdicts>(proved \S+\n|rejected \S+: .+\n)+)"
    r"(?P<proved>\d+) of (?P<stated>\d+) statements are proved\n"
)


class Gate:
    """Each method raises `NotJudged` if Lean gives no verdict."""

    def __init__(self, runner: LeanRunner, version: str) -> None:
        self._runner, self._version = runner, version
        self._replayed: set[str] = set()
        self._earlier: Mapping[str, str] = {}

    def place_of(self, module: str) -> Path:
        """Return the path at which the compiled `module` belongs. No module can hide one of Lean's own."""
        if not re.fullmatch(rf"{LIBRARY}(\.\w+)*", module):
            raise NotJudged(f"the module {module} is not part of the library")
        return Path(self._runner.folder, COMPILED, *module.split(".")).with_suffix(".olean")

    def replay(self, modules: Sequence[str], threads: int) -> tuple[str, str] | None:
        """Run `leanchecker` on these modules and all below them. Return the first that fails, and why."""
        checked = self._runner.run("leanchecker", ["--verbose", *modules], [COMPILED], threads)
        names = re.findall(r"(?m)^replaying (\S+)$", checked.text)
        if not checked.code:
            self._replayed.update(names)
            return None
        module, error = checked.complaint(r"a problem in (\S+)\n(?s:.*?)(while replaying declaration .*\n.*)")
        # leanchecker awaits the result for each module before it names the next one.
        self._replayed.update(names[: names.index(module)] if module in names else ())
        return module, error

    def has_replayed(self, module: str) -> bool:
        return module in self._replayed

    def recall(self, record: Mapping[str, str]) -> None:
        """Count the modules in an earlier `record` as replayed, unless one of them now has other bytes."""
        present = self._digests()
        if all(record.get(module, digest) == digest for module, digest in present.items()):
            self._earlier = record
            self._replayed.update(present.keys() & record.keys())

    def record(self) -> Mapping[str, str]:
        """Return the digests of library modules that have passed `leanchecker`, with all that they import."""
        present = self._digests()
        return {**self._earlier, **present} if present.keys() <= self._replayed else self._earlier

    def _digests(self) -> dict[str, str]:
        """Generated modules are left out, so they are replayed on every run."""
        folder = self._runner.folder / COMPILED
        paths = {".".join(x.relative_to(folder).with_suffix("").parts): x for x in folder.rglob("*.olean")}
        return {
            module: sha256(path.read_bytes()).hexdigest()
            for module, path in paths.items()
            if not module.startswith(f"{GENERATED}.")
        }

    def compare(
        self, challenge: bytes, statements: Sequence[str], roots: Sequence[str]
    ) -> dict[str, str | None]:
        """For each statement, return why the modules `roots` do not prove it, or None if they do.

        `statements` are the names that the caller expects. Lean must find exactly these in the challenge.
        """
        (self._runner.folder / _STATED).mkdir()
        (self._runner.folder / _STATED / f"{CHALLENGE}.lean").write_bytes(challenge)
        source, target = (f"{_STATED}/{CHALLENGE}.{suffix}" for suffix in ("lean", "olean"))
        stated = self._runner.run("lean", [*OPTIONS, f"--root={_STATED}", "-o", target, source])
        if stated.code:
            raise stated.not_judged()
        arguments = ["-j1", "--run", str(COMPARE.absolute()), *roots]
        reasons = self._reasons(self._runner.run("lean", arguments, [_STATED, COMPILED]))
        if not statements or sorted(reasons) != sorted(statements):
            odd = ", ".join(sorted(set(reasons) ^ set(statements)))
            raise NotJudged(f"Lean does not find the expected statements in the challenge: {odd}")
        return {name: reasons[name] for name in statements}

    def _reasons(self, compared: LeanOutput) -> dict[str, str | None]:
        """Read the output of Compare.lean, all of which must be as expected."""
        found = _COMPARISON.fullmatch(compared.text)
        if not found:
            raise compared.not_judged()
        if found["version"] != self._version:
            raise NotJudged(f"Lean {found['version']} ran, and not {self._version}")
        if missed := sorted(set(found["modules"].split()[1::2]) - self._replayed):
            raise NotJudged(f"leanchecker did not replay {missed[0]}")
        verdicts = re.findall(r"(?m)^\w+ (\S+)(?:: (.+))?$", found["verdicts"])
        reasons = {name.removeprefix(f"{LIBRARY}."): reason or None for name, reason in verdicts}
        proved = list(reasons.values()).count(None)
        expected = (proved, len(reasons), len(reasons), 0 if proved == len(reasons) else 1)
        if (int(found["proved"]), int(found["stated"]), len(verdicts), compared.code) != expected:
            raise compared.not_judged()
        return reasons
