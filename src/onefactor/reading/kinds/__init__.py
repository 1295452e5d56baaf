"""These modules interpret edges and rows as decompositions, codes, squares or arrays."""
