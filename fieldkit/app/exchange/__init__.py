"""Files in and out: record files, workbooks, packages, lists and the register."""
