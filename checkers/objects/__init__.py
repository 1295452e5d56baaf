"""These checkers take a finite object as plain arrays, and give a verdict with a witness.

Start with `reference.py`, which is the definition of an optimal decomposition; `decomposition.py` decides
the same question in linear time.
"""
