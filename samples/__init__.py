"""The example: a model, its forces, settings, joint files, and a client for the HTTP API."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parent
