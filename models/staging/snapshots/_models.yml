models:
  - name: int_snapshot_changes
    description: One row for each repeated row that a snapshot makes news, and for each absence that takes effect.
  - name: int_snapshot_drops
    description: One row for each snapshot, with how much it leaves out and whether that waits for a person.
  - name: int_snapshot_steps
    description: One row for each row that differs from the snapshot before it, or that the next snapshot leaves out.
  - name: int_snapshots
    description: One row for each file that was loaded as a snapshot.
