"""The claim and the checks of Proposition 4.8."""
