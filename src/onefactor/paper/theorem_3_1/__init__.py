"""This folder holds the claim and the checks of Theorem 3.1."""
