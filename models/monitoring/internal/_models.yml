models:
  - name: int_alerts
    description: One row for each alert, before it is given a priority.
  - name: int_attempts
    description: Another name for `attempts`, which users' rules may read.
  - name: int_cycles
    description: One row for each transfer that closes a loop.
  - name: int_episodes
    description: One row for each hit that is not excused, with its alert.
  - name: int_fans
    description: One row for each transfer in each day's fan-in or fan-out.
  - name: int_new_transfers
    description: One row for each transfer that is the first in 60 days between its two sides.
  - name: int_rule_hits
    description: One row for each rule, subject, day and piece of evidence.
  - name: int_transfers
    description: One row for each transfer with a known counterparty, marking the first in 60 days between the two.
