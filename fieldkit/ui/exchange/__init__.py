"""The dialogs for bringing files in and sending them out."""
