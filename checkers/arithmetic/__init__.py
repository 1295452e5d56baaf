"""Identities and implications, for all integers."""
