"""From a record to its verdict.

Each class builds on the one before: `Cells`, `Logs`, `Calculator`, `Navigator`, `Judge`, `Evaluation`.
"""
