"""The assertions inside the proofs, transcribed literally in plain Python sets.

They share no code with the generators: a step holds the text against the generator's named classes.
A step yields an `Observation` for each case that it looks at.
"""
