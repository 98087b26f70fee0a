import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

from translit.files.pairs import read_pairs

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def sample_path():
    return ROOT / "corpora" / "sample.tsv"


@pytest.fixture(scope="session")
def sample(sample_path):
    return read_pairs(sample_path)


@pytest.fixture
def cli(tmp_path):
    """Runs the real command in the test's own folder, and checks its exit status."""

    def run(*arguments, stdin="", status=0, env=None):
        done = subprocess.run(
            [Path(sys.executable).with_name("translit"), *map(str, arguments)],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            cwd=tmp_path,
            env=os.environ | (env or {}),
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in done.stderr, done.stderr
        assert done.returncode == status, done.stderr
        return done

    return run
