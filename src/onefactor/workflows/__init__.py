"""This package runs, verifies and regenerates audits."""
