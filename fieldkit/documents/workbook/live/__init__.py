"""Results worked out again by the spreadsheet, from the raw cells. `formulas` is the way in."""
