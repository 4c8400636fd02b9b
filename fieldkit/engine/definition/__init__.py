"""What a form is, once it is loaded: its fields, formulas, results, steps and sheets."""
