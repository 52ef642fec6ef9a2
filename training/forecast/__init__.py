"""How often a speaker will be understood with a phrasebook, from their takes alone."""
