"""Which statements of the challenge the library proves: build, replay in the kernel, compare."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from onefactor.checkers.lean.lake import LakeOutput, NotJudged, run
from onefactor.checkers.lean.sources import CHALLENGE, COMPARE, LIBRARY, Files, digest, pinned_version

_PRODUCT = re.compile(rf"\.lake/build/(lib/lean|ir)/{LIBRARY}(/\w+)*(\.\w+)+")
_COMPARISON = re.compile(
    r"Lean (?P<version>\S+)\n"
    r"(?P<modules>(module \S+\n)+)"
    r"(?P<verdicts>(proved \S+\n|rejected \S+: .+\n)+)"
    r"(?P<proved>\d+) of (?P<stated>\d+) statements are proved\n"
)


@dataclass(frozen=True)
class Replay:
    version: str
    """Lean's."""
    digest: str
    """Of the sources."""
    reasons: Mapping[str, str | None]
    """For each statement of the challenge, why it is not proved, or None if it is."""

    def why_not(self, name: str) -> str | None:
        return self.reasons.get(name, "the challenge has no such statement")

    def proved(self, name: str) -> bool:
        return self.why_not(name) is None


def replay(
    lake: Path,
    sources: Files,
    statements: Sequence[str],
    folder: Path,
    earlier: Files,
    notice: Callable[[str], None],
) -> Replay:
    """Judges `sources` in the empty `folder`, or raises `NotJudged`.

    `statements` are the names that the caller expects; Lean must find just these in the challenge.
    `earlier` may hold `products` of another build. They save time, and need no trust: the kernel checks
    them, and nothing of the challenge is taken from them.
    """
    reused = {name: content for name, content in earlier.items() if _PRODUCT.fullmatch(name)}
    for name, content in {**reused, **sources}.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    version = pinned_version(sources)

    def all_rejected(reason: str) -> Replay:
        return Replay(version, digest(sources), dict.fromkeys(statements, reason))

    def progress(line: str) -> None:
        if built := re.search(r"\[(\d+/\d+)\] Built (\S+)", line):
            notice(f"Built {built[2]} ({built[1]})")

    notice("Re-using a build of the same Lean sources" if reused else "Building the Lean proofs")
    built = run(lake, ["build", "--no-cache", "--no-ansi", CHALLENGE, LIBRARY], folder, progress)
    if built.code:
        error = built.complaint(rf"(?m)^error: ({LIBRARY}\S*\.lean:\d+:\d+: .*)")
        return all_rejected(f"the library does not build: {error}")

    notice("Replaying the proofs in Lean's kernel")
    checked = run(lake, ["env", "leanchecker", "--verbose", LIBRARY], folder)
    if checked.code:
        error = checked.complaint(r"(while replaying declaration .*\n.*)")
        return all_rejected(f"the kernel rejects the library: {error}")

    notice("Comparing the theorems with the challenge")
    compared = run(lake, ["env", "lean", "--run", str(COMPARE.absolute())], folder)
    reasons = _reasons(compared, version, re.findall(r"(?m)^replaying (\S+)$", checked.text))
    if not statements or sorted(reasons) != sorted(statements):
        odd = ", ".join(sorted(set(reasons) ^ set(statements)))
        raise NotJudged(f"Lean does not find the expected statements in the challenge: {odd}")
    return Replay(version, digest(sources), {name: reasons[name] for name in statements})


def products(folder: Path) -> Files:
    """What the build in `folder` made of the library."""
    paths = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.is_file()}
    return {name: path.read_bytes() for name, path in paths.items() if _PRODUCT.fullmatch(name)}


def _reasons(compared: LakeOutput, version: str, replayed: Sequence[str]) -> dict[str, str | None]:
    """Reads the output of Compare.lean, all of which must be as expected."""
    found = _COMPARISON.fullmatch(compared.text)
    if not found:
        raise compared.not_judged()
    if found["version"] != version:
        raise NotJudged(f"lake ran Lean {found['version']}, not {version}")
    if missed := sorted(set(found["modules"].split()[1::2]) - set(replayed)):
        raise NotJudged(f"leanchecker did not replay {missed[0]}")
    verdicts = re.findall(r"(?m)^\w+ (\S+)(?:: (.+))?$", found["verdicts"])
    reasons = {name.removeprefix(f"{LIBRARY}."): reason or None for name, reason in verdicts}
    proved = list(reasons.values()).count(None)
    expected = (proved, len(reasons), len(reasons), 0 if proved == len(reasons) else 1)
    if (int(found["proved"]), int(found["stated"]), len(verdicts), compared.code) != expected:
        raise compared.not_judged()
    return reasons
