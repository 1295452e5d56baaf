"""Write a number with its noun."""


def counted(number: int, noun: str, plural: str = "") -> str:
    """Write the number, and then the noun in the singular or the plural.

    >>> counted(1, "gap"), counted(4079, "certificate")
    ('1 gap', '4,079 certificates')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"
