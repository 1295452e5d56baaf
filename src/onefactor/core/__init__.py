"""Designs, terms, limits and errors: what every other layer shares."""
