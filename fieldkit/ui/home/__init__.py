"""The list of inspections: finding one, starting one, and the bin."""
