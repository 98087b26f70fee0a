"""The benchmarks' division into train, dev and test."""

import hashlib

PARTS = ("train", "dev", "test")

Row = tuple[str, str]
Tables = dict[str, list[Row]]  # prepared files by name, without the `.tsv`


def part_of(key: str) -> str:
    """Depends on the key alone, so a word keeps its part whatever else the corpus holds."""
    bucket = int(hashlib.sha1(key.lower().encode()).hexdigest(), 16) % 10
    return {0: "dev", 1: "test"}.get(bucket, "train")
