"""The proofs take these objects from the literature: one-factorizations, fields, squares and arrays."""
