"""What sheets, reports and workbooks say, their renderers, and reading workbooks back."""
