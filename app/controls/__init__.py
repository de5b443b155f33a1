"""What the controls around the views do to the study."""
