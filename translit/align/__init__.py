"""Alignment of sources with targets."""
