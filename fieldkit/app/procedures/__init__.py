"""What the purpose-built pages do: tallies, series of readings, timers and time logs."""
