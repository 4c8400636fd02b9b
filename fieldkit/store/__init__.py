"""SQLite storage: appended entries, attachments, instruments, migrations and backups."""
