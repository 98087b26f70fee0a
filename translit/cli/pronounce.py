"""`translit pronounce`."""


def run() -> None:
    raise NotImplementedError
