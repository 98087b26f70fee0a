"""The joint n-gram of Novak et al. 2011. Its language model also serves the ensemble, without Numba."""
