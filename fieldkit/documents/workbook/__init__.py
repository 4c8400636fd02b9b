"""An inspection as an Excel workbook, out and back in. `writing` and `reading` are the ways in."""
