"""The PySide6 windows. The modules beside this file are shared by those in the folders."""
