"""Send mutants of the `.of` files straight to Lean, and see that it confirms nothing wrong.

    python tools/lean_mutants.py WRONG RIGHT [SEED]

The mutants are those of `formula_mutants.py`, of the files that Lean checks quickly. A wrong one fails when
it is run, and Lean must not confirm it. A right one is proved by the prover, and Lean should confirm it.
"""

import sys
from collections import Counter

from formula_mutants import fails, mutants, texts

from onefactor import lean
from onefactor.checkers.formulas.prover import prove
from onefactor.checkers.formulas.tree import File
from onefactor.lean.confirming import confirm

LONGEST = 400
"""The most characters in a file whose mutants are taken."""


def main(wrong: int, right: int, seed: int = 1) -> int:
    wanted, files = {"wrong": wrong, "right": right}, dict[str, File]()
    for file in mutants({name: text for name, text in texts().items() if len(text) <= LONGEST}, seed):
        if not any(wanted.values()):
            break
        kind = "wrong" if fails(file, 24, 12) else "right" if wanted["right"] and prove(file).proved else ""
        if wanted.get(kind):
            wanted[kind] -= 1
            files[f"{kind}_{len(files)}"] = file
    tally = Counter[str]()
    for name, left in confirm(lean.find_toolchain(), files, lambda line: None).files.items():
        kind = name.partition("_")[0]
        tally[f"{kind}, not confirmed ({left.name})" if left else f"{kind}, confirmed"] += 1
        if (kind == "wrong") == (left is None):
            print(f"{name}: {left or 'CONFIRMED'}\n{files[name].text}")
    for outcome, count in sorted(tally.items()):
        print(f"{count:5} {outcome}")
    return int(tally["wrong, confirmed"] > 0)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
