"""The version that every output records."""

VERSION = "0.1.0"
