models:
  - name: int_claims
    description: One row for each source row that could raise a duty, whether current, replaced or rejected.
  - name: int_described_claims
    description: The rows of int_claims, with what the accounts and branches say is foreign about each.
  - name: int_earlier_states
    description: One row for each state that is no longer current, completed from the current one.
  - name: int_foreign_addresses
    description: One row for each day and stated address that ends in a foreign country.
  - name: int_larger_readings
    description: One row for each way in which a row of int_signs may be larger than it says.
  - name: int_signs
    description: One row for each row of int_claims that shows any sign of cash or of a border, with all its signs.
  - name: int_weighings
    description: >
      One row for each combination of signs that occurs, with those for and against, and the reason that they come to.
      The reason is UNLISTED where coverage need not list the row.
