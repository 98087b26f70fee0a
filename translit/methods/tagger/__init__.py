"""A recurrent tagger that gives each source symbol a chunk of target symbols. Only training needs torch."""
