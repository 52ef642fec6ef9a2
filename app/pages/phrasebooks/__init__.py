"""The Phrasebooks page: copy, edit and try what may be said."""
