# The same Kiwibank export, for its running balance.
feed: balances
columns:
  balance_id: Account number
  balance_date: Effective Date
  balance_type: {constant: DEPOSIT}
  currency_code: {constant: NZD}
  balance: Balance
  line_amount: Amount
