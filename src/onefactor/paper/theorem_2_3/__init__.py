"""This folder holds the claim and the checks of Theorem 2.3."""
