"""Runs: their folders, their queue, and the child process that does one."""
