"""The forms in which the blocks are shown: PDF, HTML, Markdown, LaTeX and the terminal."""
