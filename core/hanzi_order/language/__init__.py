"""Parts, words, frequencies, scripts and segmentation."""
