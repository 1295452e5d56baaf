"""Run in the checkout after `python -m build`, as .ci/run does: check_packages.py DIST BUILD_LOG

The sdist must hold every tracked file, and the wheel every tracked file of the package and no other.
"""

import re
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path


def faults(dist, log):
    tracked = set(subprocess.check_output(["git", "ls-files", "-z"], text=True).split("\0")[:-1])
    (sdist,), (wheel,) = dist.glob("*.tar.gz"), dist.glob("*.whl")
    with tarfile.open(sdist) as archive:
        sources = {member.name.partition("/")[2] for member in archive if member.isfile()}
    with zipfile.ZipFile(wheel) as archive:
        installed = {name for name in archive.namelist() if ".dist-info/" not in name}
    package = {
        "onefactor/" + name.removeprefix("src/onefactor/")
        for name in tracked
        if name.startswith(("src/onefactor/", "checkers/", "constructions/", "proofs/"))
        and not name.endswith("/.gitignore")
    }
    generated = {name for name in sources if re.fullmatch(r"PKG-INFO|setup\.cfg|.*\.egg-info/.*", name)}
    for fault, names in {
        "the sdist lacks": tracked - sources,
        "the sdist has untracked": sources - tracked - generated,
        "the wheel lacks": package - installed,
        "the wheel has untracked": installed - package,
    }.items():
        if names:
            yield f"{fault} {', '.join(sorted(names)[:5])} ({len(names)} in all)"
    harmless = "no previously-included|byte-compiling is disabled"  # a clean checkout; a setting of the shell
    for line in log.read_text().splitlines():
        if re.search(r"\bwarning:|Warning:|^WARNING", line) and not re.search(harmless, line):
            yield f"the build warns: {line.strip()}"


if __name__ == "__main__":
    sys.exit("\n".join(faults(*map(Path, sys.argv[1:]))) or 0)
