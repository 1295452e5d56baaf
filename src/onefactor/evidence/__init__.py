"""Each kind of evidence has one module, with its instances, run, certificate and negative controls.

There is no list of them. A kind takes part in an audit as soon as some claim has a check of that kind.
Claims import these modules, so NumPy, SymPy and z3 are imported only where they are used.
"""
