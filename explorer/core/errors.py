"""The errors whose messages are written for the user."""


class InputError(ValueError):
    """Something that the user gave cannot be used. The message names the cause."""


class LimitError(InputError):
    """The input is sound but larger than a stated limit, which the message names."""
