"""The PySide6 windows, wizard pages and procedure widgets."""
