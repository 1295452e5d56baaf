"""This package decides which statements Lean's kernel has proved, and prints those of files of formulas."""
