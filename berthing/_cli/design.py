"""`berthing design`."""

from berthing._cli.options import Command


def declare(command: Command) -> None:
    pass
