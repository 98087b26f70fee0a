"""Word lists, pairs, tables and model files: all decoding and all atomic writing."""
