"""Forms, records, typed input, exact calculation and verdicts. No Qt, SQL or spreadsheets."""
