"""These checkers prove identities and implications, for all integers."""
