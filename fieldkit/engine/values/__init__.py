"""From typed text to exact values, and back."""
