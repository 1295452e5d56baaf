"""Readers and writers. `witness.py` holds the exact bytes that certificates hash."""
