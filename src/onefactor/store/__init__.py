"""Statements, envelopes, keys and the output folder. docs/certificates.md specifies the formats."""
