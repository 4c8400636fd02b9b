"""The main window around the home screen or an inspection: start-up, menus, settings, backups and help."""
