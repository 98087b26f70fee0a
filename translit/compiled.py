"""Numba compilation with a disk cache, where there is somewhere to write one."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba

F = TypeVar("F", bound=Callable[..., Any])


def kernel(function: F) -> F:
    try:
        return cast(F, numba.njit(cache=True, nogil=True, error_model="numpy")(function))
    except RuntimeError:  # a read-only install, with no writable cache folder either
        return cast(F, numba.njit(nogil=True, error_model="numpy")(function))


def inner_kernel(function: F) -> F:
    """For a function that only kernels call, and that allocates nothing. It is cached with its callers.

    Without reference counts, passing it a tuple of arrays costs no atomic operations.
    """
    options: dict[str, Any] = {
        "_nrt": False,
        "no_cpython_wrapper": True,
        "no_cfunc_wrapper": True,
        "forceinline": True,
    }
    return cast(F, numba.njit(error_model="numpy", **options)(function))
