"""How much room text takes in a grid, where a Chinese character is as wide as two letters."""

from functools import lru_cache
from unicodedata import east_asian_width


def width_of(words: str) -> int:
    return len(words) + sum(east_asian_width(letter) in "WFA" for letter in words if letter > "~")


@lru_cache(maxsize=1024)
def lines_of(words: str, room: float) -> int:
    """An estimate for a spreadsheet's cell, which breaks English between words and Chinese anywhere."""
    lines = 0
    for paragraph in words.split("\n"):
        lines, used = lines + 1, 0.0
        for word in paragraph.split(" "):
            width = width_of(word)
            if used and used + width > room and word.isascii():
                lines, used = lines + 1, 0
            used += width
            while used > room:
                lines, used = lines + 1, used - room + 1
            used += 0.6
    return lines
