"""`translit synonyms`."""


def run() -> None:
    raise NotImplementedError
