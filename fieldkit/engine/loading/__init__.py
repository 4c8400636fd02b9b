"""Reading a form from its YAML files, and saying where and how to mend a mistake."""
