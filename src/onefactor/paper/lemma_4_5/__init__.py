"""This folder holds the claim and the checks of Lemma 4.5."""
