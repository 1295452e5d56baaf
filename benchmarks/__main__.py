"""Print the benchmarks, of which docs/performance.md quotes the main rows: all of them, or those named."""

import platform
import sys
from importlib import import_module

from onefactor.core.pool import available_cores

GROUPS = ("commands", "checking", "formulas", "generating", "solver", "scale", "detachment", "reading")


def main(names: list[str]) -> None:
    if unknown := set(names) - set(GROUPS):
        sys.exit(f"there is no benchmark {min(unknown)}; choose from {', '.join(GROUPS)}")
    print(f"Python {platform.python_version()}, {platform.machine()}, {available_cores()} cores")
    for name in names or GROUPS:
        print(f"\n## {name}\n\n| Work | Target | Measured |\n| --- | --- | --- |", flush=True)
        for row in import_module(f"benchmarks.{name}").rows():
            print(f"| {' | '.join(row)} |", flush=True)


main(sys.argv[1:])
