models:
  - name: rule_amount_limits
    description: The amount is outside the most specific limit that fits.
  - name: rule_balance_protection
    description: A debit takes a known balance past its overdraft limit.
  - name: rule_conversion
    description: The source's own conversion is incomplete, or does not give the amount.
  - name: rule_lifecycle
    description: The row would change a settled transaction, or reuses another transaction's id.
  - name: rule_outlier
    description: The amount is more than three standard deviations above the account's previous 90 days.
  - name: rule_over_reversal
    description: A transaction's reversals add up to more than it did.
  - name: rule_payment_method
    description: Cash is negative, or more than the amount.
  - name: rule_possible_duplicate
    description: The same card payment came again within minutes.
  - name: rule_posting
    description: Funds moved, but the definition is missing or its legs do not balance.
  - name: rule_provenance
    description: The source system or capture method is not given.
  - name: rule_rate_jump
    description: A rate is implausibly far from the one before.
  - name: rule_references
    description: An account, party, rate or original transaction cannot be found.
  - name: rule_rolling_limits
    description: An account's or party's total for the day, or for seven days, is over its limit.
  - name: rule_seen_twice
    description: A reportable cash transaction looks like another with a different id.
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
