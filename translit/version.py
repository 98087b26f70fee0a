"""The release number, which model files and evaluation signatures record."""

VERSION = "0.1.0"
