"""What a learner knows of each item, and every way in which that changes."""
