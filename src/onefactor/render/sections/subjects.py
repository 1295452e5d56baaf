"""The claims and the proofs about which the report has something of its own to say."""

MAIN_THEOREM, COUNTING_LEMMA = "theorem-4.11", "lemma-2.1"
DISTANCE_TWO, DISTANCE_FOUR = "theorem-1.3", "theorem-1.4"
DETACHMENT, EXISTENCE, SIMPLE_DOUBLING = "detachment", "existence", "simple-doubling"
ODD_PARTS, EVEN_PARTS = "odd-parts", "even-parts"
FORMULAS, LEAN = "formulas", "lean"
