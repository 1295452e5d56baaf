"""This package shows blocks in each form: PDF, HTML, Markdown, LaTeX and the terminal."""
