"""`translit explain`."""


def run() -> None:
    raise NotImplementedError
