"""The methods, their one interface (`base`), the registry, and the `Model` that users hold."""
