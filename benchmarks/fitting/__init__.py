"""Scripts that fit the models in `resources` on synthetic speech."""
