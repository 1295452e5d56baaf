"""The claim and the checks of Theorem 4.11."""
