"""Offline field records, verdicts and reports for agricultural-machinery inspectors."""

__version__ = "0.1.0"
