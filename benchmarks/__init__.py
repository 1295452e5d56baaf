"""`make bench`. Each module's `rows()` gives the work, the target and what was measured."""
