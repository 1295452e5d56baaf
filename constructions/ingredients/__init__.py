"""What the proofs take from the literature: one-factorizations, fields, squares and arrays."""
