"""`translit train`."""


def run() -> None:
    raise NotImplementedError
