"""The claim and the checks of Theorem 2.3."""
