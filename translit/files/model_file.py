"""Model files: one zip of a JSON header and NumPy arrays. Nothing is pickled, so loading runs no code."""

import io
import json
import math
import zipfile
import zlib
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from translit import limits
from translit.errors import TranslitError

FORMAT_VERSION = 1
_HEADER = "header.json"

Arrays = dict[str, NDArray[Any]]


def pack(header: Mapping[str, Any], arrays: Arrays) -> bytes:
    """The bytes of a model file. Equal models give equal bytes."""
    members = {_HEADER: json.dumps({"format": FORMAT_VERSION, **header}, ensure_ascii=False).encode()}
    for name, array in sorted(arrays.items()):
        member = io.BytesIO()
        np.save(member, array, allow_pickle=False)
        members[f"{name}.npy"] = member.getvalue()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in members.items():
            entry = zipfile.ZipInfo(name)  # dated 1980, not now
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def unpack(packed: bytes, name: str) -> tuple[dict[str, Any], Arrays]:
    """The header and arrays of a model file, which errors call `name`."""
    try:
        with zipfile.ZipFile(io.BytesIO(packed)) as archive:
            _check_size(archive, name)
            header = json.loads(archive.read(_HEADER))
            if header["format"] > FORMAT_VERSION:
                raise TranslitError(
                    f"{name}: model format {header['format']} is newer than this release reads "
                    f"(up to {FORMAT_VERSION}); upgrade translit-ko"
                )
            members = [member for member in archive.namelist() if member.endswith(".npy")]
            return header, {member.removesuffix(".npy"): _array(archive.read(member)) for member in members}
    except TranslitError:
        raise
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        KeyError,
        OSError,
        RuntimeError,
        TypeError,
        ValueError,
    ) as e:
        raise damaged(name, e) from e


def damaged(name: str, cause: Exception) -> TranslitError:
    return TranslitError(f"{name}: damaged, or not a translit model file ({cause})")


def _check_size(archive: zipfile.ZipFile, name: str) -> None:
    size = sum(member.file_size for member in archive.infolist())
    if size > limits.MAX_MODEL_BYTES:
        raise TranslitError(f"{name}: unpacks to {size:,} bytes; the limit is {limits.MAX_MODEL_BYTES:,}")


def _array(content: bytes) -> NDArray[Any]:
    # Unlike np.load, this never allocates the size that a header merely claims.
    stream = io.BytesIO(content)
    np.lib.format.read_magic(stream)
    shape, fortran_order, dtype = np.lib.format.read_array_header_1_0(stream)
    if dtype.hasobject:
        raise ValueError("an array holds pickled objects")
    flat = np.frombuffer(content, dtype, math.prod(shape), stream.tell())
    return flat.reshape(shape, order="F" if fortran_order else "C").copy()
