"""Turning entries into an engine's files, and accounting for every term."""

import logging
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path

from translit.errors import TranslitError
from translit.files.atomic import is_stream, text_output
from translit.synonyms import nori
from translit.synonyms.entries import Entry, Skip
from translit.synonyms.rules import Rule, warn_of, warn_of_lost_symbols
from translit.synonyms.writers import ELASTICSEARCH_RULES_A_SET, WRITERS

log = logging.getLogger(__name__)

_READ_BY_LUCENE = ("solr", "elasticsearch")


def make_rules(
    entries: Sequence[Entry], file_format: str, *, for_nori: bool
) -> tuple[list[Rule], Counter[Skip]]:
    """The rules, and the reasons why other entries have none."""
    rules = [rule for entry in entries if (rule := entry.rule())]
    skipped = Counter(entry.why_skipped() for entry in entries if not entry.rule())
    if file_format in _READ_BY_LUCENE:
        risky = [f"{item} ({rule.term})" for rule in rules for item in rule.items if nori.may_reject(item)]
        if for_nori:
            warn_of("left out, since Nori can drop or split a word of these and then rejects the rule", risky)
            accepted = [part for rule in rules if (part := nori.accepted_part(rule))]
            skipped[Skip.NORI] = len(rules) - len(accepted)
            rules = accepted
        else:
            warn_of("Nori may reject these, which --nori-userdict leaves out", risky)
    if file_format != "tsv":
        warn_of_lost_symbols(rules)
    return rules, skipped


def write_rules(rules: Sequence[Rule], file_format: str, path: str | None) -> None:
    if file_format == "elasticsearch":
        _write_sets(rules, path)
    else:
        write_text(WRITERS[file_format](rules), path)


def write_text(pieces: Iterable[str], path: str | None) -> None:
    with text_output(path) as stream:
        stream.writelines(pieces)


def summary(read: int, rules: Sequence[Rule], skipped: Counter[Skip]) -> str:
    spellings = sum(len(rule.spellings) for rule in rules)
    reasons = ", ".join(f"{skipped[reason]:,} {reason}" for reason in Skip if skipped[reason])
    return (
        f"{_counted(read, 'term')} read, {len(rules):,} kept with {_counted(spellings, 'spelling')}, "
        f"{skipped.total():,} skipped{f': {reasons}' if reasons else ''}"
    )


def _counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _write_sets(rules: Sequence[Rule], path: str | None) -> None:
    """Rules past a synonym set's limit go to further files: NAME-2.json, NAME-3.json."""
    size = ELASTICSEARCH_RULES_A_SET
    first, *others = (rules[start : start + size] for start in range(0, len(rules) or 1, size))
    if path is not None and not is_stream(path):
        *paths, unused = (
            str(Path(path).with_stem(f"{Path(path).stem}-{n + 2}")) for n in range(len(others) + 1)
        )
        for part, part_path in zip(others, paths, strict=True):
            write_text(WRITERS["elasticsearch"](part), part_path)
        warn_of(f"an Elasticsearch synonym set holds {size:,} rules, so load these as further sets", paths)
        if Path(unused).exists():
            log.warning("%s is not part of this dictionary; it may be left from a larger one", unused)
    elif others:
        raise TranslitError(
            f"{len(rules):,} rules are over the {size:,} of an Elasticsearch synonym set: "
            "give -o FILE to have them split, or use --format solr"
        )
    write_text(WRITERS["elasticsearch"](first), path)
