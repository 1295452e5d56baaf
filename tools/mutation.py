"""`make mutation` runs mutmut on checkers/ and constructions/, in a staged copy under build/mutation.

mutmut wants one package tree, so those folders are copied below src/onefactor. Numba is switched
off, since it cannot compile mutmut's dispatchers; the kernels then run as plain Python.
"""

import json
import os
import resource
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
STAGE = ROOT / "build" / "mutation"
CONFIGURATION = """
[tool.pytest.ini_options]
addopts = "--import-mode=importlib"
pythonpath = ["src", "tests"]

[tool.mutmut]
timeout_multiplier = 5.0
source_paths = ["src/onefactor"]
also_copy = ["docs", "proofs"]
only_mutate = ["src/onefactor/{folder}/*"]
pytest_add_cli_args_test_selection = {selection}
"""
TESTS = {
    "checkers/objects": "checkers/objects workbench/test_compare.py",
    "checkers/arithmetic": "checkers/arithmetic",
    "checkers/formulas": "checkers/formulas",
    "checkers/lean": "checkers/lean",
    "constructions": "constructions",
}
# The first is too slow without Numba, and the others read or compile the source themselves.
LEFT_OUT = "not either_side_of_a_byte and not test_controls and not doctest and not cvc5"


def survivors(folder: str) -> None:
    stage = STAGE / folder
    shutil.rmtree(stage, ignore_errors=True)
    copies = [(name, name) for name in ("src/onefactor", "tests", "docs", "proofs")]
    copies += [(name, f"src/onefactor/{name}") for name in ("checkers", "constructions", "proofs")]
    for source, target in copies:
        shutil.copytree(
            ROOT / source, stage / target, ignore=shutil.ignore_patterns("__pycache__", "format-*")
        )
    selection = [*(f"tests/{name}" for name in TESTS[folder].split()), "-k", LEFT_OUT]
    (stage / "pyproject.toml").write_text(
        CONFIGURATION.format(folder=folder, selection=json.dumps(selection))
    )
    environment = {**os.environ, "NUMBA_DISABLE_JIT": "1"}
    with (stage / "log.txt").open("w") as log:
        subprocess.run(
            [sys.executable, "-m", "mutmut", "run"], cwd=stage, env=environment, stdout=log, check=True
        )
    codes: dict[str, int | None] = {}
    for meta in (stage / "mutants").rglob("*.py.meta"):
        codes |= json.loads(meta.read_text())["exit_code_by_key"]
    # 0: the tests passed. 33: no test runs that function. None: not run.
    alive = sorted(name for name, code in codes.items() if code in (0, 33, None))
    print(f"{folder}: {len(codes) - len(alive)} of {len(codes)} mutants killed")
    for function, count in Counter(name.partition("__mutmut")[0] for name in alive).items():
        print(f"  {count:3} survive in {function}")
    print(f"  To see them: cd {stage.relative_to(ROOT)}; mutmut results; mutmut show NAME")


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_AS, (6 << 30, 6 << 30))  # a mutant may allocate without end
    for name in TESTS:
        if name.startswith(tuple(sys.argv[1:]) or ""):
            survivors(name)
