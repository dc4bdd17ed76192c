models:
  - name: int_daily_volumes
    description: One row for each day, source, channel and type that has rows.
  - name: int_expectations
    description: One row for each stream whose calendar a user has stated.
  - name: int_gaps
    description: One row for each silence or fall in volume that chance does not explain.
  - name: int_stream_days
    description: One row for each stream and day since its first, with its rows.
  - name: int_usual_volumes
    description: The same rows, with how many rows the stream usually has on such a day.
