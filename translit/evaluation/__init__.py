"""The harness: metrics, folds, significance and reports."""
