"""Numba compilation with a disk cache, where there is somewhere to write one."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

F = TypeVar("F", bound=Callable[..., Any])


def kernel(function: F) -> F:
    try:
        return cast(F, numba.njit(cache=True, nogil=True)(function))
    except RuntimeError:  # a read-only install, with no writable cache folder either
        return cast(F, numba.njit(nogil=True)(function))
