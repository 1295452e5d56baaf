"""This package defines the language of `.of` files, and proves what they claim."""
