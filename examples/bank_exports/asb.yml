# An ASB account export: title rows, a signed amount, and ids that are unique only within an account.
feed: transactions
formats: {date: "%Y/%m/%d"}
sides:
  account: {title: 'Account ([0-9-]+)'}
  signed: Amount
columns:
  transaction_id: {from: Unique Id, scoped_by: account}
  transaction_at: Date
  settled_at: Date
  currency_code: {constant: NZD}
  status: {constant: SETTLED}
  # A code that is not listed is quarantined until you add it here or to code_aliases.
  transaction_type:
    from: Tran Type
    codes:
      D/C: DIRECT_CREDIT
      D/D: DIRECT_DEBIT
      A/P: DIRECT_CREDIT
      BILLPAY: BPAY
      TFR IN: INTERNAL_TRANSFER
      TFR OUT: INTERNAL_TRANSFER
      INT: INTEREST
  channel:
    from: Tran Type
    codes: {TFR IN: ONLINE_BANKING, TFR OUT: ONLINE_BANKING, EFTPOS: EFTPOS_TERMINAL}
    default: DIRECT_ENTRY
  reference: {sql: "concat_ws(' ', Payee, Memo)"}
  source_system: {constant: ASB}
  capture_method: {constant: EXPORT}
