"""Send mutants of the `.of` files straight to Lean, and see that it confirms nothing wrong.

    python tools/lean_mutants.py WRONG RIGHT [SEED]

The mutants are those of `formula_mutants.py`, of the files that Lean checks quickly. A wrong one is refuted
by running it, and Lean must not confirm it. A right one is proved by the prover, and Lean should confirm it.
A mutant that only breaks a convention is neither: with a division rounded down, its classes may be right.
"""

import sys
from collections import Counter

from formula_mutants import mutants, outcome, texts

from onefactor import lean
from onefactor.checkers.formulas.tree import File
from onefactor.lean.confirming import confirm

KINDS = {"fails, refuted": "wrong", "passes, proved": "right"}
LONGEST = 400
"""The most characters in a file whose mutants are taken."""


def main(wrong: int, right: int, seed: int = 1) -> int:
    wanted, files = {"wrong": wrong, "right": right}, dict[str, File]()
    for file in mutants({name: text for name, text in texts().items() if len(text) <= LONGEST}, seed):
        if not any(wanted.values()):
            break
        kind = KINDS.get(outcome(file), "")
        if wanted.get(kind):
            wanted[kind] -= 1
            files[f"{kind}_{len(files)}"] = file
    tally = Counter[str]()
    for name, left in confirm(lean.find_toolchain(), files, lambda line: None).files.items():
        kind = name.partition("_")[0]
        tally[f"{kind}, not confirmed ({left.name})" if left else f"{kind}, confirmed"] += 1
        if (kind == "wrong") == (left is None):
            print(f"{name}: {left or 'CONFIRMED'}\n{files[name].text}")
    for verdict, count in sorted(tally.items()):
        print(f"{count:5} {verdict}")
    return int(tally["wrong, confirmed"] > 0)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
