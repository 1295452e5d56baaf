"""The figures, in SVG."""
