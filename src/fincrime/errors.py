"""Errors that a user can act on. The command line prints them without a traceback."""

NEEDS_A_PERSON = 3


class FincrimeError(Exception):
    """A build, export or verification failed."""

    exit_status = 1


class PartlyBuiltError(FincrimeError):
    """The star and the reports were published, and something else failed."""


class MissingTableError(FincrimeError):
    """Spark has no such table or column."""


class RefusedError(FincrimeError):
    """Bad usage, or a file that cannot be loaded as it is."""

    exit_status = 2
