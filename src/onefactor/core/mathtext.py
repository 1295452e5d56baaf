"""Prepare text that holds mathematics for a terminal."""

import re


def plain(text: str) -> str:
    """Remove the dollar signs, and the braces around a single number or letter.

    >>> plain("$1_{2} 2_{1}$ lies in $B_{1,3}$.")
    '1_2 2_1 lies in B_{1,3}.'
    """
    return re.sub(r"([_^])\{(\d+|\w)\}", r"\1\2", text.replace("$", ""))
