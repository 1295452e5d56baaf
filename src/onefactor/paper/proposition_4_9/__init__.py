"""This folder holds the claim and the checks of Proposition 4.9."""
