"""Text on its way into the library, and warnings on their way out."""

import inspect
import warnings


def encodable(value: object) -> str:
    """A string may hold half of a surrogate pair, which UTF-8 cannot."""
    return str(value).encode(errors="replace").decode()


def warn(message: str) -> None:
    """Warns at the line that called the package."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)
