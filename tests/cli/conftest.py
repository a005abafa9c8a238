import subprocess
import sys

import pytest


@pytest.fixture
def cleatcheck(tmp_path):
    """Runs the command as a user would, in an empty folder."""

    def run(*arguments, **options):
        command = [sys.executable, "-m", "cleatcheck", *map(str, arguments)]
        done = subprocess.run(
            command, cwd=tmp_path, capture_output=True, encoding="utf-8", timeout=300, **options
        )
        assert "Traceback" not in done.stderr
        return done

    return run
