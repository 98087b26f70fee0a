"""`translit convert`."""


def run() -> None:
    raise NotImplementedError
