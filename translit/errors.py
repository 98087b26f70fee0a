"""The errors that users see. The command line prints them without a traceback."""


class TranslitError(ValueError):
    """Bad input: the message names the cause and, where there is one, the file and line."""


class UsageError(TranslitError):
    """A wrong call, such as an unknown method or option."""
