"""Results that are not the paper's, declared like those that are."""
