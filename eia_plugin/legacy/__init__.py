"""What only the callers and the stored results of earlier releases need."""
