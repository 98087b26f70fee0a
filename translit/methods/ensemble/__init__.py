"""The tagger's candidates, reranked with other evidence and given calibrated probabilities."""
