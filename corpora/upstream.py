"""Getting a corpus's files, from its repository or a local folder, and verifying them."""

import hashlib
import http.client
import io
import lzma
import tarfile
import urllib.request
import zlib
from fnmatch import fnmatchcase
from pathlib import Path, PurePosixPath

from corpora.manifest import Corpus
from translit.errors import TranslitError
from translit.progress import progress

_TIMEOUT_SECONDS = 60
_MEGABYTE = 1_000_000
MAX_DOWNLOAD_BYTES = 500 * _MEGABYTE


def fetch(corpus: Corpus, folder: Path | None) -> dict[str, str]:
    """The verified text of each of the corpus's files, by name. With no folder, they are downloaded."""
    repository = f"{corpus.host}/{corpus.repository}"
    get = _read if folder else _download
    if corpus.repack:
        archive = (
            folder / corpus.name / corpus.repack if folder else f"{repository}/archive/{corpus.commit}.tar.gz"
        )
        members = _unpack(get(str(archive)), corpus.path, str(archive))
        origins = dict.fromkeys(corpus.files, str(archive))
    else:
        base = folder / corpus.name if folder else f"{repository}/raw/{corpus.commit}/{corpus.path}"
        origins = {name: f"{base}/{name}" for name in corpus.files}
        members = {name: get(origin) for name, origin in origins.items()}

    texts: dict[str, str] = {}
    for pattern, expected in corpus.files.items():
        names = sorted(name for name in members if fnmatchcase(name, pattern))
        verify(b"".join(members[name] for name in names), expected, origins[pattern])
        texts |= {name: members[name].decode() for name in names}
    return texts


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def verify(content: bytes, expected: str, name: str) -> None:
    if (found := checksum(content)) != expected:
        raise TranslitError(f"{name}: the content's SHA-256 is {found}, but the manifest has {expected}")


def _read(path: str) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise TranslitError(f"{path}: cannot read: {error.strerror}") from error


def _download(url: str) -> bytes:
    content = bytearray()
    try:
        with urllib.request.urlopen(url, timeout=_TIMEOUT_SECONDS) as response:
            total = (response.length or 0) / 1000
            with progress(f"{PurePosixPath(url).name} (kB)", total or None) as advance:
                while block := response.read1(_MEGABYTE):
                    content += block
                    advance(len(block) / 1000)
                    if len(content) > MAX_DOWNLOAD_BYTES:
                        raise TranslitError(
                            f"{url}: a download may have at most {MAX_DOWNLOAD_BYTES:,} bytes"
                        )
    except (OSError, http.client.HTTPException) as error:
        raise TranslitError(f"{url}: cannot download: {error}; --from FOLDER takes local copies") from error
    return bytes(content)


def _unpack(archive: bytes, folder: str, name: str) -> dict[str, bytes]:
    """The files directly in the archive's `folder`, which may lie under a top folder."""
    members = {}
    try:
        with tarfile.open(fileobj=io.BytesIO(archive)) as tar:
            for member in tar:
                path = PurePosixPath(member.name)
                # The repository's `legacy` files are no part of the corpus.
                wanted = member.isfile() and path.parent.match(folder) and "legacy" not in path.name
                if wanted and (stream := tar.extractfile(member)):
                    members[path.name] = stream.read()
    except (tarfile.TarError, lzma.LZMAError, zlib.error, EOFError, OSError) as error:
        raise TranslitError(f"{name}: damaged, or not a tar archive") from error
    return members
