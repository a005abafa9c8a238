"""HTML calculation records: of a checked model, and of typed joints."""

from .joints import write_joint_report
from .model import write_report

__all__ = ["write_joint_report", "write_report"]
