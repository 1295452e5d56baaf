"""This package stores statements, envelopes and keys. docs/certificates.md specifies the formats."""
