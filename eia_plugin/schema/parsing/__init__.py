"""Reading values, times, headings and sheets as people write them."""
