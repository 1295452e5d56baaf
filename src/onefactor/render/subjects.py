"""The claims about which the report has something of its own to say."""

DETACHMENT, MAIN_THEOREM, COUNTING_LEMMA = "detachment", "theorem-4.11", "lemma-2.1"
