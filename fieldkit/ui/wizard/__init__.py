"""An open inspection: its steps, their pages and the review."""
