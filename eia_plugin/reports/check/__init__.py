"""The page that shows what was understood of the input: notices, a plan, and profiles."""
