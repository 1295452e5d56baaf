"""These modules cut the data into edges or rows. `table` lists the notations."""
