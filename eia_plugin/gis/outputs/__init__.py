"""Writing results, styling them, and swapping them into their places."""
