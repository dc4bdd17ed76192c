models:
  - name: rule_amount_limits
    description: The amount is outside the most specific limit that fits.
  - name: rule_conversion
    description: The source's own conversion is incomplete, or does not give the amount.
  - name: rule_doubtful_point
    description: The point in an amount may mark thousands.
  - name: rule_implausible_date
    description: It is dated long after it was loaded, or was instructed long after it settled.
  - name: rule_payment_method
    description: Cash is negative, or more than the amount.
  - name: rule_provenance
    description: The source system or capture method is not given.
  - name: rule_sign
    description: The amount's sign is not the one that its purpose allows.
  - name: rule_timing
    description: Settlement precedes initiation or lacks a time, or a time is beyond the calendar.
  - name: rule_total
    description: The parts differ from the amount by more than one minor unit.
  - name: rule_unreadable_values
    description: A value is missing, or cannot be read as its column's type.
  - name: rule_withdrawn_currency
    description: The currency had been withdrawn by that date.
