"""This folder holds the claim and the checks of Theorem 4.11."""
