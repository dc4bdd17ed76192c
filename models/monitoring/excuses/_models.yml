models:
  - name: int_bounced_hits
    description: One row for each rule, subject and day whose hits are only declines, dishonours or returned pay.
  - name: int_repeated_hits
    description: One row for each subject and day whose STRUCTURING hits are all within another holder's.
  - name: int_routine_hits
    description: One row for each hit that is excused as routine.
  - name: int_takings_hits
    description: One row for each subject and day on which STRUCTURING fired on a business's usual takings.
