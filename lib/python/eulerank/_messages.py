"""The library's messages name the program's flags. These add how Python spells them."""

import inspect
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from . import _core

_KEYWORDS = {
    "--" + name.replace("_", "-"): f"{name}={('True', '...', '(..., ...)')[words]}"
    for name, words in _core.OPTIONS.items()
} | {"--no-header": "header=False", "--weighted": "weight=True"}


def encodable(value: object) -> str:
    """A string may hold half of a surrogate pair, which UTF-8 cannot."""
    return str(value).encode(errors="replace").decode()


def with_keywords(message: str) -> str:
    flags = dict.fromkeys(re.findall(r"--[a-z-]+", message))
    keywords = ", ".join(_KEYWORDS[flag] for flag in flags if flag in _KEYWORDS)
    sentences, newline, listing = message.partition("\n")
    if not keywords:
        return message
    before, opening, _ = sentences.partition(" The columns are:")
    return f"{before} (in Python: {keywords}){opening}{newline}{listing}"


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
