"""These modules separate a file's data from its comments, markup, titles and headings."""
