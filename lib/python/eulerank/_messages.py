"""The library's messages name the program's flags. These add how Python spells them."""

import inspect
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

_KEYWORDS = {
    "--as-directed": "as_directed=True",
    "--delimiter": "delimiter=...",
    "--format": "format=...",
    "--header": "header=True",
    "--keep-repeats": "keep_repeats=True",
    "--names": "names=...",
    "--no-header": "header=False",
    "--reverse": "reverse=True",
    "--skip-missing": "skip_missing=True",
    "--source": "source=...",
    "--target": "target=...",
    "--weight": "weight=...",
    "--weighted": "weight=True",
}


def with_keywords(message: str) -> str:
    flags = dict.fromkeys(re.findall(r"--[a-z-]+", message))
    keywords = ", ".join(_KEYWORDS[flag] for flag in flags if flag in _KEYWORDS)
    return f"{message} (in Python: {keywords})" if keywords else message


@contextmanager
def keywords_in_errors() -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        error.args = (with_keywords(str(error)),)
        raise


def warn(message: str) -> None:
    """Warns at the line that called the package."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(with_keywords(message), stacklevel=level)
