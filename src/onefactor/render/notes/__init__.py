"""This package reads a referee's own notes into blocks, for a letter."""
