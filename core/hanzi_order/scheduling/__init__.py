"""Orders for any tasks with values, costs and prerequisites. Knows nothing of Chinese."""
