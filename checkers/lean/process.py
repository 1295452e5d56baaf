"""This module runs Lean's programs, and tells a verdict from an accident such as a full disk."""

import os
import re
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

_KILLED = "Lean was killed, perhaps for lack of memory"
_ACCIDENTS = {
    r"no space left|quota exceeded|file too large": "the disk is full",
    r"out of memory|cannot allocate|bad_alloc|excessive memory": "Lean ran out of memory",
    r"failed to create thread|resource exhausted|resource temporarily|stack overflow|deep recursion": (
        "Lean ran out of resources"
    ),
    r"failed to (read|write|open|create) |permission denied|input/output error|object file .* not exist": (
        "Lean could not use a file"
    ),
}
# The guard runs a program, and kills it when its own input ends. That happens even if onefactor is killed.
_GUARD = """
import os, signal, subprocess, sys, threading
signal.signal(signal.SIGINT, signal.SIG_IGN)
child = subprocess.Popen(sys.argv[1:], stdin=subprocess.DEVNULL)
threading.Thread(target=lambda: (os.read(0, 1), child.kill()), daemon=True).start()
code = child.wait()
os._exit(code if 0 <= code < 128 else 137)
"""


class NotJudged(Exception):
    """Lean gave no verdict, for or against. The message is one line."""


@dataclass(frozen=True)
class LeanOutput:
    code: int
    text: str

    def complaint(self, pattern: str) -> list[str]:
        """Return the groups of `pattern`, if Lean stopped because it found a fault in the proofs."""
        found = re.search(pattern, self.text)
        if self.code != 1 or not found or self._accident():
            raise self.not_judged()
        return [" ".join(group.split()) for group in found.groups()]

    def not_judged(self) -> NotJudged:
        lines = [line.strip() for line in self.text.splitlines() if line.strip()]
        errors = [line for line in lines if re.search(r"\berror\b|^uncaught", line)] or lines[-1:]
        said = f"said: {errors[0][:200]}" if errors else "said nothing"
        return NotJudged(self._accident() or f"Lean ended with code {self.code} and {said}")

    def _accident(self) -> str | None:
        for pattern, cause in _ACCIDENTS.items():
            if re.search(pattern, self.text, re.IGNORECASE):
                return cause
        return _KILLED if self.code < 0 or self.code > 128 else None


def environment() -> dict[str, str]:
    """Return the user's environment, without the variables that would lead Lean to other files."""
    return {name: value for name, value in os.environ.items() if not re.match(r"(LEAN|LAKE|ELAN)(_|$)", name)}


class LeanRunner:
    """Run the programs of the Lean that is installed in `root`, in `folder`, from any thread."""

    def __init__(self, root: Path, folder: Path) -> None:
        self.root, self.folder = root, folder
        # The input of every guard is this one pipe, into which nothing is written.
        reading, writing = os.pipe()
        self._input, self._lifeline = os.fdopen(reading, "rb"), os.fdopen(writing, "wb")

    def run(
        self, program: str, arguments: Sequence[str], imports: Sequence[str] = (), threads: int = 1
    ) -> LeanOutput:
        """Run one program. It finds modules in the subfolders `imports`, and in Lean's own library."""
        settings = {"LEAN_SYSROOT": str(self.root), "LEAN_NUM_THREADS": str(threads)}
        if imports:
            settings["LEAN_PATH"] = os.pathsep.join(imports)
        with subprocess.Popen(
            [sys.executable, "-IS", "-c", _GUARD, self.root / "bin" / program, *arguments],
            cwd=self.folder,
            env=environment() | settings,
            stdin=self._input,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        ) as process:
            try:
                text, _ = process.communicate()
            except BaseException:
                self.stop()
                raise
        return LeanOutput(process.returncode, text)

    def stop(self) -> None:
        """Kill every program that is running, and any that is started later."""
        self._lifeline.close()

    def close(self) -> None:
        self.stop()
        self._input.close()
