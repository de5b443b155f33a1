"""What helps with one item of a plan, and the quick check of what a learner knows."""
