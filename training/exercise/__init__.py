"""Training the person: drills, and exercises with live traffic."""
