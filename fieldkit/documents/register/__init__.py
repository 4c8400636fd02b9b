"""The head-office register: `model` gathers it, and `workbook` writes it."""
