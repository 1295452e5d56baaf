"""This package plans an audit's tasks, and runs them here or on a cluster."""
