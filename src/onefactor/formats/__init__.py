"""This package writes designs: exports for programs, and tables and drawings for people."""
