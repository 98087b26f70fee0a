"""Bringing a folder of prepared files up to the manifest."""

import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from corpora import krdict, lexicons
from corpora.manifest import Corpus
from corpora.splits import Tables
from corpora.upstream import checksum, fetch, verify
from translit.files.atomic import atomic_path

RECIPES: dict[str, Callable[[Mapping[str, str]], Tables]] = {
    "muik": lexicons.muik,
    "wikidata": lexicons.wikidata,
    "cmudict": lexicons.cmudict,
    "sigmorphon2021": lexicons.sigmorphon,
    "krdict": krdict.krdict,
}


def prepare(corpus: Corpus, upstream: Path | None, destination: Path) -> None:
    """Write those of the corpus's prepared files that are missing or changed, each once it verifies."""
    paths = {name: destination / f"{name}.tsv" for name in corpus.prepared}
    stale = [
        name
        for name, path in paths.items()
        if not path.is_file() or checksum(path.read_bytes()) != corpus.prepared[name]
    ]
    if not stale:
        print(f"{corpus.name}: up to date", file=sys.stderr)
        return
    print(f"{corpus.name}: {corpus.credit} ({corpus.licence})", file=sys.stderr)
    tables = RECIPES[corpus.name](fetch(corpus, upstream))
    for name in stale:
        content = "".join(f"{source}\t{target}\n" for source, target in tables[name]).encode()
        verify(content, corpus.prepared[name], f"{paths[name]} was not written")
        _write(paths[name], content)


def copy_benchmarks(names: Sequence[str], upstream: Path | None, destination: Path) -> None:
    """Take the files that have no upstream from a `bench` folder beside the upstream one, if there is one."""
    missing = []
    for file in (f"{name}.tsv" for name in names):
        if upstream and (copy := upstream.resolve().parent / "bench" / file).is_file():
            _write(destination / file, copy.read_bytes())
        elif not (destination / file).exists():
            missing.append(file)
    if missing:
        print(f"not prepared, having no upstream (see docs/data.md): {', '.join(missing)}", file=sys.stderr)


def _write(path: Path, content: bytes) -> None:
    with atomic_path(path) as temporary:
        temporary.write_bytes(content)
    print(f"  {path.name}: {len(content.splitlines()):,} lines", file=sys.stderr)
