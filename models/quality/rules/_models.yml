models:
  - name: rule_accounts
    description: An account pays itself or cannot be told from another, or a report has details from a later time.
  - name: rule_balance_protection
    description: A debit takes a known balance past its overdraft limit.
  - name: rule_cash_side
    description: A cash deposit takes money from its only account, or a withdrawal pays into it.
  - name: rule_outlier
    description: The amount is more than three standard deviations above the account's previous 90 days.
  - name: rule_over_reversal
    description: A transaction's reversals add up to more than it did.
  - name: rule_possible_duplicate
    description: One row for each transaction and way in which it may repeat another.
  - name: rule_posting
    description: Funds moved, but the definition is missing or its legs do not balance.
  - name: rule_rate_jump
    description: A rate is implausibly far from the one before.
  - name: rule_references
    description: An account, party, rate or original transaction cannot be found.
  - name: rule_rolling_limits
    description: An account's or party's total for the day, or for seven days, is over its limit.
  - name: rule_status
    description: A status that the rest of its row contradicts.
