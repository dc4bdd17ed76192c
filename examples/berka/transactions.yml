# trans.asc of the PKDD'99 financial data. Its amounts are Czech crowns, and are read as AUD only to
# exercise the threshold.
feed: transactions
formats: {date: "%y%m%d"}
sides:
  account: account_id
  direction: {from: type, codes: {PRIJEM: CREDIT, VYDAJ: DEBIT, VYBER: DEBIT}}
columns:
  transaction_id: trans_id
  transaction_at: date
  settled_at: date
  currency_code: {constant: AUD}
  status: {constant: SETTLED}
  transaction_type:
    sql: coalesce(operation, k_symbol)
    codes:
      VKLAD: CASH_DEPOSIT
      VYBER: CASH_WITHDRAWAL
      VYBER KARTOU: EFTPOS
      PREVOD Z UCTU: DIRECT_CREDIT
      PREVOD NA UCET: DIRECT_DEBIT
      UROK: INTEREST
  channel:
    sql: coalesce(operation, k_symbol)
    codes:
      VKLAD: BRANCH
      VYBER: BRANCH
      VYBER KARTOU: EFTPOS_TERMINAL
      PREVOD Z UCTU: DIRECT_ENTRY
      PREVOD NA UCET: DIRECT_ENTRY
      UROK: INTERNAL_SYSTEM
  payer_name: {sql: "case when type = 'PRIJEM' then bank || ' ' || account end"}
  payee_name: {sql: "case when type <> 'PRIJEM' then bank || ' ' || account end"}
  reference: k_symbol
  source_system: {constant: PKDD99}
  capture_method: {constant: EXPORT}
