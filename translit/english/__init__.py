"""English text normalisation and the pronunciation dictionary."""
