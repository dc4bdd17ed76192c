feed: transactions
formats: {date: "%d/%m/%Y"}
sides: {account: Account, signed: Amount}
columns:
  transaction_id: Receipt
  transaction_at: Date
  settled_at: Date
  transaction_type: {from: Code, codes: {DEP: CASH_DEPOSIT, WDL: CASH_WITHDRAWAL}}
  currency_code: {constant: AUD}
  status: {constant: SETTLED}
  channel: {constant: BRANCH}
  branch_id: {constant: B1}
