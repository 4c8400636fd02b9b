"""How wide text is in a grid, where a Chinese character takes two places."""

from unicodedata import east_asian_width


def width_of(words: str) -> int:
    return sum(2 if east_asian_width(letter) in "WFA" else 1 for letter in words)


def lines_of(words: str, width: float) -> int:
    """With room to spare, since a spreadsheet breaks lines between words."""
    return sum(1 + int(width_of(line) * 1.15 / width) for line in words.split("\n"))
