"""These are the ids of the claims and proofs about which the report has something of its own to say."""

MAIN_THEOREM, COUNTING_LEMMA = "theorem-4.11", "lemma-2.1"
DISTANCE_TWO, DISTANCE_FOUR = "theorem-1.3", "theorem-1.4"
DETACHMENT, EXISTENCE, SIMPLE_DOUBLING = "detachment", "existence", "simple-doubling"
ODD_PARTS, EVEN_PARTS = "odd-parts", "even-parts"
FORMULAS, LEAN, FORMULAS_IN_LEAN = "formulas", "lean", "formulas-in-lean"
DERIVED_IN_LEAN = "derived-in-lean"
"""The id of the check in which Lean derives a claim's statement from its formulas."""
