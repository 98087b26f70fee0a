"""`translit evaluate`."""


def run() -> None:
    raise NotImplementedError
