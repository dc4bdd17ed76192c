models:
  - name: int_card_twins
    description: One row for each card payment that repeats the one before it.
  - name: int_look_alikes
    description: One row for each transfer and other that may be the same payment, but could not be matched.
  - name: int_possible_duplicates
    description: One row for each transaction and other that may be the same cash, wire or card payment.
  - name: int_twins
    description: One row for each large cash transaction or wire, and other id that may be the same one.
