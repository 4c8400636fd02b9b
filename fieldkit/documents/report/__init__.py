"""The report of an inspection, for the testing body to stamp."""
