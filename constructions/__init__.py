"""This package has a generator for each result of the paper, and `detachment`, which is not the paper's.

They are untrusted, and import nothing else of the project. Each follows the printed formulas in the
vocabulary of `notation.py`, is deterministic, and takes what its proof leaves free as optional
arguments. None tests its hypothesis, so that the audit can also run it just outside.

The first argument is always the number of parts of the result: `N` where the paper writes 2n.

Stored certificates depend on the order of classes and edges. See docs/development.md before
changing what a generator yields.
"""
