# The same PayPal download, for its running balance in each currency.
feed: balances
columns:
  balance_id: {constant: PAYPAL}
  balance_date: Date
  balance_type: {constant: DEPOSIT}
  currency_code: Currency
  balance: Balance
  line_amount: Net
