"""Linguistic knowledge as commented TSV, installed as `translit.tables`."""
