"""The shipped model files, rebuilt by `make models`."""
