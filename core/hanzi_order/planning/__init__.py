"""The steps from what a learner wants and knows to a plan, and what a plan tells."""
