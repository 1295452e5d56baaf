"""This module compiles a Lean project on all cores, and hands the result to the gate in `checkers.lean`.

Modules are compiled without the kernel, since the gate then runs it on them.
"""

import hashlib
import json
import os
import re
import shutil
from collections.abc import Callable, Iterable, Mapping, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import closing
from dataclasses import dataclass, field
from graphlib import TopologicalSorter
from itertools import accumulate
from pathlib import Path

from onefactor.checkers.lean.process import LeanRunner, NotJudged
from onefactor.checkers.lean.replay import COMPILED, OPTIONS, Gate
from onefactor.checkers.lean.sources import CHALLENGE, GENERATED, LIBRARY, Files, digest
from onefactor.core.errors import OnefactorError
from onefactor.core.plurals import counted
from onefactor.lean import cache
from onefactor.lean.toolchain import Toolchain
from onefactor.lean.workspace import workspace

BYTES_PER_JOB = 2_500_000_000
FULL_BELOW = 50_000_000  # bytes; more than any one file of a build, which Lean may remove when it fails

Notice = Callable[[str], None]
_RECORDS: dict[str, Mapping[str, str]] = {}
"""What passed `leanchecker` in this process. An audit goes through the gate several times."""


@dataclass(frozen=True)
class LeanProject:
    files: Files
    """The challenge, and the sources of the modules."""
    statements: Sequence[str]
    """The names of the challenge's statements."""
    roots: Sequence[str] = (LIBRARY,)
    """The modules that hold the proofs. Only these, and those that they import, are compiled."""
    trusts_record: bool = False
    """Whether to believe the cache's record of library modules that passed `leanchecker` in earlier runs."""
    narrowed: "Callable[[Sequence[str]], LeanProject] | None" = None
    """The project for only some of the roots, since a statement may be as faulty as its proof."""


@dataclass(frozen=True)
class ModuleFault:
    """Lean rejects a module."""

    module: str
    line: int
    """The line of the first error, or 0 if Lean names none."""
    message: str

    def __str__(self) -> str:
        if self.line:
            return f"the library does not build: {path_of(self.module)}:{self.line}: {self.message}"
        return f"the kernel rejects the library: {self.message}"


@dataclass(frozen=True)
class Replay:
    version: str
    """The version of Lean."""
    digest: str
    """The digest of the sources."""
    reasons: Mapping[str, str | None]
    """For each statement of the challenge, why it is not proved, or None if it is."""
    faults: Mapping[str, ModuleFault] = field(default_factory=dict)
    """For each module that Lean rejects or that imports such a one, the first fault."""
    reused: bool = False
    """Whether some module came from the cache."""

    def why_not(self, name: str) -> str | None:
        return self.reasons.get(name, "the challenge has no such statement")

    def proved(self, name: str) -> bool:
        return self.why_not(name) is None


def path_of(module: str) -> str:
    return f"{module.replace('.', '/')}.lean"


def imports_of(files: Files, roots: Iterable[str]) -> dict[str, list[str]]:
    """Map each of the project's modules that `roots` need to those of them that it imports."""
    found: dict[str, list[str]] = {}
    waiting = list(roots)
    while waiting:
        if (module := waiting.pop()) not in found:
            named = re.findall(r"(?m)^import (\S+)", files[path_of(module)].decode())
            found[module] = [name for name in named if path_of(name) in files]
            waiting += found[module]
    return found


def default_jobs() -> int:
    """Return how many modules to work on at once: one on each core, as far as the memory goes."""
    if (wanted := os.environ.get("LEAN_NUM_THREADS", "")).isdecimal() and int(wanted):
        return int(wanted)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if not hasattr(os, "sysconf"):  # Windows
        return min(cores, 3)
    return max(1, min(cores, os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") // BYTES_PER_JOB))


def judge(
    toolchain: Toolchain, project: LeanProject, notice: Notice, jobs: int | None = None, reuse: bool = True
) -> Replay:
    """Compile the project and put it through the gate. Raise `OnefactorError` if Lean gives no verdict."""
    try:
        with workspace() as folder, closing(LeanRunner(toolchain.root, folder)) as runner:
            try:
                result = _Build(toolchain, project, runner, notice, jobs or default_jobs(), reuse).judge()
            except (NotJudged, OSError):
                _blame_a_full_disk(folder)
                raise
            if any(result.reasons.values()):
                _blame_a_full_disk(folder)
            return result
    except (NotJudged, OSError) as error:
        raise OnefactorError(f"the Lean proofs could not be judged: {error}") from error


def _blame_a_full_disk(folder: Path) -> None:
    """On a full disk Lean fails in many ways, and seldom names the cause."""
    if shutil.disk_usage(folder).free < FULL_BELOW:
        raise NotJudged(f"the disk of {folder.parent} is full; TMPDIR can name another folder")


@dataclass
class _Build:
    toolchain: Toolchain
    project: LeanProject
    runner: LeanRunner
    notice: Notice
    jobs: int
    reuse: bool

    def __post_init__(self) -> None:
        self.gate = Gate(self.runner, self.toolchain.version)
        self.imports = imports_of(self.project.files, self.project.roots)
        self.order = list(TopologicalSorter(self.imports).static_order())
        self.faults: dict[str, ModuleFault] = {}
        self.keys: dict[str, str] = {}
        for module in self.order:
            named = [str(self.toolchain.root), self.toolchain.version, module, *OPTIONS]
            named += [self.keys[name] for name in self.imports[module]]
            source = self.project.files[path_of(module)]
            self.keys[module] = hashlib.sha256(ascii(named).encode() + source).hexdigest()

    def judge(self) -> Replay:
        project = self.project
        missing = [module for module in self.order if not self.restore(module)]
        self.compile_all(missing)
        self.recall()
        self.replay_all()
        if roots := [module for module in project.roots if module not in self.faults]:
            self.notice("Comparing the theorems with their statements")
            stated = project.narrowed(roots) if project.narrowed else project
            reasons = self.gate.compare(stated.files[path_of(CHALLENGE)], stated.statements, roots)
            self.remember()
        else:
            reasons = dict.fromkeys(project.statements, str(self.faults[project.roots[0]]))
        reused = len(missing) < len(self.order)
        return Replay(self.toolchain.version, digest(project.files), reasons, self.faults, reused)

    @property
    def record_key(self) -> str:
        """The key names the library and the Lean that a record is about."""
        library = {
            name: source
            for name, source in self.project.files.items()
            if name != path_of(CHALLENGE) and not name.replace("/", ".").startswith(f"{GENERATED}.")
        }
        return hashlib.sha256(ascii([self.toolchain, digest(library)]).encode()).hexdigest()

    def recall(self) -> None:
        saved = cache.load(self.record_key) if self.project.trusts_record else None
        if self.reuse:
            self.gate.recall(json.loads(saved) if saved else _RECORDS.get(self.record_key, {}))

    def remember(self) -> None:
        record = self.gate.record()
        cache.save(self.record_key, json.dumps(record).encode())
        if not self.project.trusts_record:
            _RECORDS[self.record_key] = record

    def restore(self, module: str) -> bool:
        """Take a compiled module from the cache, if it is there."""
        place = self.gate.place_of(module)
        place.parent.mkdir(parents=True, exist_ok=True)
        compiled = cache.load(self.keys[module]) if self.reuse else None
        if compiled is not None:
            place.write_bytes(compiled)
        return compiled is not None

    def compile_all(self, modules: Sequence[str]) -> None:
        if not modules:
            return
        self.notice(f"Compiling {counted(len(modules), 'Lean module')}, to be kept for later runs")
        graph = TopologicalSorter({name: set(self.imports[name]) & set(modules) for name in modules})
        graph.prepare()
        running: dict[Future[ModuleFault | None], str] = {}
        count = 0
        with ThreadPoolExecutor(self.jobs) as pool:
            try:
                while graph.is_active():
                    # The longest source goes first, so that no core is left alone with it at the end.
                    for name in sorted(graph.get_ready(), key=lambda x: -len(self.project.files[path_of(x)])):
                        running[pool.submit(self.compile, name)] = name
                    for future in wait(running, return_when=FIRST_COMPLETED).done:
                        name, count = running.pop(future), count + 1
                        if fault := future.result():
                            self.reject(fault)
                        else:
                            self.notice(f"Compiled {name} ({count}/{len(modules)})")
                        graph.done(name)
            except BaseException:
                self.runner.stop()
                pool.shutdown(cancel_futures=True)
                raise
        cache.trim()

    def compile(self, module: str) -> ModuleFault | None:
        place = self.gate.place_of(module)
        target = place.relative_to(self.runner.folder).as_posix()
        fault = self.faults.get(module) or self.first_error(module, "-Ddebug.skipKernelTC=true", "-o", target)
        if not fault:
            cache.save(self.keys[module], place.read_bytes())
        return fault

    def first_error(self, module: str, *options: str) -> ModuleFault | None:
        source = self.runner.folder / path_of(module)
        source.parent.mkdir(parents=True, exist_ok=True)
        source.write_bytes(self.project.files[path_of(module)])
        done = self.runner.run("lean", [*OPTIONS, "-DmaxErrors=1", *options, path_of(module)], [COMPILED])
        if not done.code:
            return None
        line, message = done.complaint(r"(?m)^\S+\.lean:(\d+):\d+: error(?:\(\S+\))?: (.*)")
        return ModuleFault(module, int(line), message)

    def reject(self, fault: ModuleFault) -> None:
        """Remove a faulty module and all that import it, so that the others can still be judged."""
        self.faults.setdefault(fault.module, fault)
        for module in self.order:
            for name in self.imports[module]:
                if name in self.faults:
                    self.faults.setdefault(module, self.faults[name])
            if module in self.faults:
                self.gate.place_of(module).unlink(missing_ok=True)

    def replay_all(self) -> None:
        while left := [x for x in self.order if x not in self.faults and not self.gate.has_replayed(x)]:
            if all(root in self.faults for root in self.project.roots):
                return
            self.notice(f"Lean's kernel is checking {counted(len(left), 'module')}")
            rejected = self.gate.replay(self.abbreviated(left), self.jobs)
            if not rejected:
                return
            # leanchecker names no line. Lean does, if it compiles the module with the kernel.
            module, error = rejected
            self.reject(self.first_error(module) or ModuleFault(module, 0, error))

    def abbreviated(self, modules: Sequence[str]) -> list[str]:
        """Name a folder in place of all its modules, as leanchecker searches Lean's files for each name."""
        others = [f"{x}." for x in self.order if x not in self.faults and x not in modules]

        def shortest(module: str) -> str:
            folders = accumulate(module.split("."), lambda start, part: f"{start}.{part}")
            return next((x for x in folders if not any(y.startswith(f"{x}.") for y in others)), module)

        return sorted(set(map(shortest, modules)))
