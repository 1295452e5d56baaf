"""This package has claims, checks and results as data. `onefactor.evidence` says what a check does.

In the texts of claims, mathematics stands between dollar signs, in Unicode with `_{}` and `^{}` and no
other markup. In every formula and witness, n is the number of parts; where the paper writes OF(2n, g),
`halved` gives a formula the paper's n.
"""
