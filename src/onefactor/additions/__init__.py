"""The additions are results that are not the paper's. They are declared like those that are."""
