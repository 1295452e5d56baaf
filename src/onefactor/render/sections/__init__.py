"""This package has what the report says: a module for each section, and the sentences that they share."""
