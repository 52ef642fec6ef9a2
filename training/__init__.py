"""Training the machine (enrollment, forecast) and the person (exercises), and the store."""
