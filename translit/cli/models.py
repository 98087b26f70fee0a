"""`translit models`."""


def run() -> None:
    raise NotImplementedError
