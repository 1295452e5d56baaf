"""The registry: inert data, one module for each result. It imports no NumPy, Numba, SymPy or z3.

In the texts here, mathematics stands between dollar signs, in Unicode with `_{}` and `^{}` and no
other markup. In every formula and witness, n is the number of parts; where the paper writes
OF(2n, g), `halved` gives a formula the paper's n.
"""
