"""This package draws the figures, in SVG."""
