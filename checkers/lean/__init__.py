"""Replaying the Lean proofs against their statements."""
