"""The experiments and benchmarks behind every figure in the docs. Run one as `python -m eval.NAME`."""
