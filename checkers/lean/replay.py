"""The gate decides which statements of a challenge are proved by some compiled modules.

It does not matter how those modules were made. The gate compiles the challenge itself, and the kernel
checks each declaration that a proof uses: in `leanchecker`, or else in `Compare.lean`.
"""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from onefactor.checkers.lean.process import LeanOutput, LeanRunner, NotJudged
from onefactor.checkers.lean.sources import CHALLENGE, COMPARE, LIBRARY

COMPILED = "compiled"
"""The subfolder that holds the compiled modules."""
OPTIONS = ("-j1", "-DautoImplicit=false")
_STATED = "stated"
_KERNEL = r"(while replaying declaration .*\n.*)"
_COMPARISON = re.compile(
    r"Lean (?P<version>\S+)\n"
    r"(?P<verdicts>(proved \S+\n|rejected \S+: .+\n)+)"
    r"(?P<proved>\d+) of (?P<stated>\d+) statements are proved\n"
)


class Gate:
    """Each method raises `NotJudged` if Lean gives no verdict."""

    def __init__(self, runner: LeanRunner, version: str) -> None:
        self._runner, self._version = runner, version
        self._replayed: set[str] = set()

    def place_of(self, module: str) -> Path:
        """Return the path at which the compiled `module` belongs. No module can hide one of Lean's own."""
        if not re.fullmatch(rf"{LIBRARY}(\.\w+)*", module):
            raise NotJudged(f"the module {module} is not part of the library")
        return Path(self._runner.folder, COMPILED, *module.split(".")).with_suffix(".olean")

    def replay(
        self, modules: Sequence[str], threads: int, started: Callable[[str], None]
    ) -> tuple[str, str] | None:
        """Run `leanchecker` on these modules and all below them. Return the first that fails, and why."""
        names: list[str] = []

        def read(line: str) -> None:
            if found := re.fullmatch(r"replaying (\S+)\n", line):
                names.append(found[1])
                started(found[1])

        checked = self._runner.run("leanchecker", ["--verbose", *modules], [COMPILED], threads, read)
        if not checked.code:
            self._replayed.update(names)
            return None
        module, error = checked.complaint(rf"found a problem in (\S+)\n(?s:.*?){_KERNEL}")
        # leanchecker awaits the result for each module before it names the next one.
        self._replayed.update(names[: names.index(module)] if module in names else ())
        return module, error

    def has_replayed(self, module: str) -> bool:
        return module in self._replayed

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
        arguments = ["-j1", "--run", str(COMPARE.absolute()), *roots, "replayed:", *sorted(self._replayed)]
        compared = self._runner.run("lean", arguments, [_STATED, COMPILED])
        if compared.code and re.search(_KERNEL, compared.text):
            return dict.fromkeys(statements, f"the kernel rejects a proof: {compared.complaint(_KERNEL)[0]}")
        reasons = self._reasons(compared)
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
        verdicts = re.findall(r"(?m)^\w+ (\S+)(?:: (.+))?$", found["verdicts"])
        reasons = {name.removeprefix(f"{LIBRARY}."): reason or None for name, reason in verdicts}
        proved = list(reasons.values()).count(None)
        expected = (proved, len(reasons), len(reasons), 0 if proved == len(reasons) else 1)
        if (int(found["proved"]), int(found["stated"]), len(verdicts), compared.code) != expected:
            raise compared.not_judged()
        return reasons
