# A Kiwibank export: a signed amount, and no ids.
feed: transactions
derive_id: true
sides:
  account: Account number
  signed: Amount
columns:
  transaction_at: Effective Date
  settled_at: Transaction Date
  currency_code: {constant: NZD}
  status: {constant: SETTLED}
  transaction_type: {from: Transaction Code, codes: {EFTPOS PURCHASE: EFTPOS}}
  channel: {from: Transaction Code, codes: {EFTPOS PURCHASE: EFTPOS_TERMINAL}, default: DIRECT_ENTRY}
  reference: Description
  payee_name: {sql: "case when Amount like '-%' then \"Other Party Name\" end"}
  payer_name: {sql: "case when Amount not like '-%' then \"Other Party Name\" end"}
  source_system: {constant: KIWIBANK}
  capture_method: {constant: EXPORT}
