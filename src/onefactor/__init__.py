"""A machine audit of arXiv:2602.16319v1."""

__version__ = "1.0.0"
