"""Pure functions from a frame of the model to a scene of shapes. No Qt here."""
