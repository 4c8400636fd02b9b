"""Printed pages: `model` says what is on them, without Qt; `render` writes a PDF or feeds a printer."""
