"""Each numbered item of the paper has a module or a folder, with its claim, its steps and its findings.

Importing them loads no NumPy, Numba, SymPy or z3, so that `claims` and `explain` start quickly.
"""
