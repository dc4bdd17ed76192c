# trans.asc again, for its running balance. `line_amount` lets each day's close be inferred.
feed: balances
formats: {date: "%y%m%d"}
columns:
  balance_id: account_id
  balance_date: date
  balance_type: {constant: DEPOSIT}
  currency_code: {constant: AUD}
  line_amount: {sql: "case when type = 'PRIJEM' then amount else '-' || amount end"}
