"""Jamo, phonotactics, IPA and numbers."""
