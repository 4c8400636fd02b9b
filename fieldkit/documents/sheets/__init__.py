"""The ruled sheets of a form: to fill in by hand, or completed as the raw record."""
