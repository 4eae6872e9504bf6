"""Whole numbers as spreadsheets and numpy write them."""

import re
import unicodedata
from decimal import Decimal

_DRESSED = re.compile(
    r"\s*([-+]?\d{1,15}(?:\.\d{1,15})?)[eE]\+?(\d\d?)\s*|\s*([-+]?\d+)(?:\.0{1,2})?\s*"
)


def undressed(cell: str) -> str:
    """Write plainly a whole number that a spreadsheet gave a `.0` or an exponent, if it is exact.

    >>> undressed("3.0"), undressed("1.2E+01"), undressed("1.23E+15"), undressed("３")
    ('3', '12', '1.23E+15', '3')
    """
    if not (found := _DRESSED.fullmatch(cell)):
        return cell
    if found[3]:
        return unicodedata.normalize("NFKC", found[3])
    value = Decimal(found[0].strip())
    # Zeros that the exponent adds to a long number may stand for digits that were rounded away.
    exact = value == int(value) and (
        abs(value) < 1000 or int(found[2]) <= len(found[1].partition(".")[2])
    )
    return str(int(value)) if exact else cell
