"""Synonym dictionaries for search engines.

`builder` turns terms into entries, with `candidates`, `usage`, `selection` and `variants`; `review` keeps a
person's decisions on them; `output` makes them rules for the `writers`.
"""

DEFAULT_THRESHOLD = 0.5
MAX_VARIANTS = 50
