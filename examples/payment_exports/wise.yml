# A Wise balance statement, of which there is one for each currency. Both legs of a conversion have one id, and so do a
# purchase and its refund, so the currency and the direction are added to it.
feed: transactions
formats: {date: "%d-%m-%Y"}
sides:
  account: {sql: "'WISE-' || Currency"}
  signed: Amount
columns:
  transaction_id: {sql: "concat_ws(':', \"TransferWise ID\", Currency, if(Amount like '-%', 'OUT', 'IN'))"}
  transaction_at: Date
  settled_at: Date
  currency_code: Currency
  reference: Description
  fee_amount: Total fees
  status: {constant: SETTLED}
  channel: {constant: STATEMENT}
  transaction_type:
    sql: split_part("TransferWise ID", '-', 1)
    codes: {CARD: EFTPOS, BALANCE: INTERNAL_TRANSFER, TRANSFER: WIRE_TRANSFER, DIRECT_DEBIT: DIRECT_DEBIT}
  source_system: {constant: WISE}
  capture_method: {constant: EXPORT}
