"""An inspection's workbook out, and a workbook or a filled template back in."""
