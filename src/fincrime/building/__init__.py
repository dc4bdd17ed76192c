"""Write, audit, publish."""
