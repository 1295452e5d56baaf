"""The claim and the checks of Lemma 4.6."""
