"""How one aircraft of the built-in simulator is flown, in the air and on the ground."""
