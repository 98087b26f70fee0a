"""Tables for people to read."""

from typing import TextIO

from translit.methods.base import Section


def print_section(section: Section, stream: TextIO) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Column, Table

    # Users' words stay text: no markup, emoji codes or highlighting. A file or pipe has no width to wrap at.
    width = None if stream.isatty() else 10_000
    console = Console(file=stream, width=width, markup=False, emoji=False, highlight=False)
    if section.title:
        console.print(section.title, style="bold")
    if section.rows:
        columns = (Column(name, overflow="fold") for name in section.columns)
        table = Table(*columns, box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
        for row in section.rows:
            table.add_row(*row)
        console.print(table)


def print_sections(sections: list[Section], stream: TextIO) -> None:
    for number, section in enumerate(sections):
        if number:
            stream.write("\n")
        print_section(section, stream)
