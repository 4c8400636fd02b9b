"""What an auditor asks about: history, deviations, instruments, attachments and signing."""
