"""The paper's numbered items: one module or folder each, with its claim, its steps and its findings.

Importing them loads no NumPy, Numba, SymPy or z3, so that `claims` and `explain` start quickly.
"""
