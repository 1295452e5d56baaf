"""These modules read a statement by an exact grammar, and decide it by the existence theorem."""
