"""Running `lake`, and telling a verdict from an accident."""

import os
import re
import signal
import subprocess
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

MAX_THREADS = 4  # each may take 2 GB
_ACCIDENTS = {
    r"no space left|quota exceeded|file too large": "the disk is full",
    r"out of memory|cannot allocate|bad_alloc|excessive memory": "Lean ran out of memory",
    r"failed to create thread|resource exhausted|resource temporarily|stack overflow|deep recursion": (
        "Lean ran out of resources"
    ),
    r"exited with code (?!1\b)": "Lean was killed, perhaps for lack of memory",
    r"failed to (read|write|open|create) |permission denied|input/output error|object file .* not exist": (
        "Lean could not use a file"
    ),
}


class NotJudged(Exception):
    """Lean gave no verdict, for or against. The message is one line."""


@dataclass(frozen=True)
class LakeOutput:
    code: int
    text: str

    def complaint(self, pattern: str) -> str:
        """What `pattern` captures, if Lean stopped because it found a fault in the proofs."""
        found = re.search(pattern, self.text)
        if self.code != 1 or not found or self._accident():
            raise self.not_judged()
        return " ".join(found[1].split())

    def not_judged(self) -> NotJudged:
        lines = [line.strip() for line in self.text.splitlines() if line.strip()]
        errors = [line for line in lines if line.startswith(("error", "uncaught"))] or lines[-1:]
        said = f"said: {errors[0][:200]}" if errors else "said nothing"
        return NotJudged(self._accident() or f"Lean ended with code {self.code} and {said}")

    def _accident(self) -> str | None:
        for pattern, cause in _ACCIDENTS.items():
            if re.search(pattern, self.text, re.IGNORECASE):
                return cause
        return "Lean was killed, perhaps for lack of memory" if self.code < 0 or self.code > 128 else None


def environment() -> dict[str, str]:
    """The user's, without what would lead Lean to other files than the project's and its own."""
    kept = {name: value for name, value in os.environ.items() if not re.match(r"(LEAN|LAKE|ELAN)(_|$)", name)}
    threads = os.environ.get("LEAN_NUM_THREADS") or str(min(os.cpu_count() or 1, MAX_THREADS))
    # Left to itself, Lake would take even the challenge's build from a cache of its own.
    return kept | {"LEAN_NUM_THREADS": threads, "LAKE_ARTIFACT_CACHE": "false"}


def run(
    lake: Path, arguments: Sequence[str], folder: Path, on_line: Callable[[str], None] = lambda line: None
) -> LakeOutput:
    """Runs `lake` in `folder`. However this ends, no process that it started is left."""
    lines = []
    # The guard leads the process group, and kills it when its input ends: even if we are killed.
    guard = ["/bin/sh", "-c", "read _; kill -s KILL 0"]
    with (
        subprocess.Popen(guard, stdin=subprocess.PIPE, process_group=0) as leader,
        subprocess.Popen(
            [lake, *arguments],
            cwd=folder,
            env=environment(),
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
            process_group=leader.pid,
        ) as process,
    ):
        try:
            for line in process.stdout or ():
                lines.append(line)
                on_line(line)
            process.wait()
        finally:
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(leader.pid, signal.SIGKILL)
    return LakeOutput(process.returncode, "".join(lines))
