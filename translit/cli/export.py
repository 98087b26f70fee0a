"""`translit export`."""


def run() -> None:
    raise NotImplementedError
