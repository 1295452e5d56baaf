"""This package writes Lean proofs of `.of` files. It is not trusted: Lean's kernel checks what it writes.

One walk through a file names each `mod`, quotient, product, `if` and table entry, shows linear facts about
them, and counts the edges. Then every two lines of edges are compared. Each linear step is a certificate,
for which z3 picks the facts and a simplex search finds the cases.
"""

from .derivations import DERIVABLE, derive
from .modules import generate
from .results import GeneratedProof, LeanStep, NoLeanProof

__all__ = ["DERIVABLE", "GeneratedProof", "LeanStep", "NoLeanProof", "derive", "generate"]
