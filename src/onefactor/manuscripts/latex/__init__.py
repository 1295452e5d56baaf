"""These modules read LaTeX without running it, in the order files, tokens, macros, symbols, document."""
