"""The public corpora: their manifest, download and preparation."""
