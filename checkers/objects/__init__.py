"""Finite objects: plain arrays in, a verdict with a witness out.

Start with `reference.py`, which is the definition of an optimal decomposition; `decomposition.py` decides
the same question in linear time.
"""
