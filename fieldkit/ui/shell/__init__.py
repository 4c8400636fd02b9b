"""The main window and everything in it but an open inspection."""
