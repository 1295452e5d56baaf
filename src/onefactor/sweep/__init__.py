"""The plan of tasks, and running it here or on a cluster."""
