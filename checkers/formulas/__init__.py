"""The language of `.of` files, and its prover."""
