"""Dynamic time warping over a grammar, in cached kernels."""
