# The same Wise statement, for its running balance.
feed: balances
formats: {date: "%d-%m-%Y"}
columns:
  balance_id: {sql: "'WISE-' || Currency"}
  balance_date: Date
  balance_type: {constant: DEPOSIT}
  currency_code: Currency
  balance: Running Balance
  line_amount: Amount
