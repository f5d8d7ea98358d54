"""What was understood of the input, as plain data that the page of checks draws."""
