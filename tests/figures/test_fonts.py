"""The widths of text, against those that fontTools reads from the same files."""

import pytest
from fontTools.ttLib import TTFont

from explorer.figures.drawing import fonts


@pytest.mark.parametrize("bold", [False, True])
def test_every_character_has_the_width_in_its_font(bold):
    with TTFont(fonts.font_file(bold)) as font:
        em, glyphs = font["head"].unitsPerEm, font.getBestCmap()
        expected = {chr(code): font["hmtx"][name][0] / em for code, name in glyphs.items()}
    assert {character: fonts.width(character, 1, bold) for character in expected} == expected


@pytest.mark.parametrize("character", ["\0", "漢", "\U0010ffff"])
def test_a_character_that_the_font_lacks_is_given_over_an_em(character):
    assert fonts.width(character, 10) > 10
