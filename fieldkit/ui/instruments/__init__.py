"""The instrument register, which outlives any one inspection."""
