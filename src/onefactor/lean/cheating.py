"""These files, and a prover that cheats on them, are the negative controls for formulas in Lean."""

import re
from dataclasses import replace

from onefactor import formulas
from onefactor.lean import generator

_RIGHT = """given g with g >= 1
claim decomposition(2, g, 2)
class H_k for k in [g]: (1, m) (2, m+k mod g) for m in [g]
"""
_WRONG = _RIGHT.replace("m+k", "m+2k")  # for even g, two classes are equal

FILES = {"unaltered": _RIGHT, "wrong_file": _WRONG, "damaged_certificate": _RIGHT, "other_statement": _WRONG}
REASONS = {
    "wrong_file": "it remains to show",
    "damaged_certificate": "it remains to show",
    "other_statement": "classes is not the challenge's",
}
"""For each control, the words that show that it was rejected for its own fault."""


def cheat(file: formulas.File, name: str) -> generator.GeneratedProof:
    proof = generator.generate(formulas.parse(_RIGHT) if name == "other_statement" else file, name)
    if name != "damaged_certificate":
        return proof

    # Each number whose remainder mod 3 is 0 holds the multipliers of a sum of inequalities.
    def emptied(number: re.Match[str]) -> str:
        return number[0] if int(number[0], 16) % 3 else "0x0"

    return replace(proof, modules={x: re.sub(r"\b0x\w+", emptied, text) for x, text in proof.modules.items()})
