"""The claim and the checks of Theorem 3.1."""
