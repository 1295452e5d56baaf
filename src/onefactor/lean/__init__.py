"""Getting Lean, and keeping its builds."""
