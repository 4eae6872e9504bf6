"""From the LaTeX that people type to the outlines of glyphs. Only `formulas` loads this."""
