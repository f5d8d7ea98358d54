"""From checked records to the objects that are measured, with the rules for what is missing."""
