"""The trusted core: plain arrays in, a verdict with a witness out.

Everything here is written from the definitions and imports nothing else of the project. Start with
`reference.py`, which is the definition of an optimal decomposition; `decomposition.py` decides the
same question in linear time.
"""
