"""A real `cleatcheck serve`, in its own process."""

import re
import subprocess
import sys
import time
from pathlib import Path

import httpx

PATIENCE = 600


def wait_for(condition, seconds=PATIENCE):
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
    return found


def parts_of(files):
    """Each is a path, a (name, bytes) pair, or a list of those."""
    for field, given in (files or {}).items():
        for one in given if isinstance(given, list) else [given]:
            yield field, (one.name, one.read_bytes()) if isinstance(one, Path) else one


class Server:
    def __init__(self, data, *options):
        self.data = data
        command = [sys.executable, "-m", "cleatcheck", "serve", "--port", "0", "--no-browser", "--data", data]
        self.process = subprocess.Popen([*command, *options], stdout=subprocess.PIPE, encoding="utf-8")
        self.url = re.search(r"http://\S+(?=/)", self.process.stdout.readline())[0]
        self.client = httpx.Client(base_url=self.url, timeout=PATIENCE, trust_env=False)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.client.close()
        self.process.terminate()
        self.process.communicate()

    def post(self, files=None, **fields):
        values = (
            (name, x) for name, given in fields.items() for x in (given if type(given) is list else [given])
        )
        texts = [(name, (None, str(value))) for name, value in values]
        return self.client.post("/api/runs", files=[*parts_of(files), *texts])

    def start(self, files=None, **fields):
        response = self.post(files, **fields)
        assert response.status_code == 202, response.text
        return response.json()["id"]

    def status(self, run):
        return self.client.get(f"/api/runs/{run}").json()

    def wait(self, run):
        wait_for(lambda: self.status(run)["state"] not in ("queued", "running"))
        return self.status(run)

    def run(self, files=None, **fields):
        return self.wait(self.start(files, **fields))

    def file(self, run, name):
        return self.client.get(f"/api/runs/{run}/files/{name}").raise_for_status()
