"""What an auditor asks of an open inspection: its history, instruments, attachments and signatures."""
