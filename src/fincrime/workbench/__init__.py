"""A local web application in which the day's casework gets done."""
