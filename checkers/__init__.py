"""All that a verdict rests on, and nothing else. It imports nothing else of the project."""
