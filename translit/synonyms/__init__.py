"""Synonym dictionaries: candidate selection, and a writer per search engine."""
