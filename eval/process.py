"""Time and peak memory of a whole process."""

import os
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

TRANSLIT = str(Path(sys.executable).with_name("translit"))


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def measure(
    command: Sequence[object], *, cores: int = 1, runs: int = 1, environment: Mapping[str, str] | None = None
) -> Cost:
    """The quickest of some runs of a command that is held to some cores. Its output is discarded."""
    # A child's peak memory starts at its parent's, so a small process in between starts the command.
    launch = [sys.executable, "-S", __file__, str(cores), *map(str, command)]
    costs = []
    for _ in range(runs):
        done = subprocess.run(
            launch, capture_output=True, text=True, env=os.environ | dict(environment or {})
        )
        if done.returncode:
            sys.exit(f"{' '.join(launch[4:])} failed:\n{done.stderr}")
        costs.append(Cost(*map(float, done.stdout.split())))
    return min(costs)


def _launch(cores: int, command: list[str]) -> None:
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:cores])
    start = time.perf_counter()
    _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
    print(time.perf_counter() - start, usage.ru_maxrss / 1024)
    sys.exit(status != 0)


if __name__ == "__main__":
    _launch(int(sys.argv[1]), sys.argv[2:])
