# PayPal's activity download. Net is what moved, and is Gross plus a Fee that is negative when it is charged.
feed: transactions
sides:
  account: {constant: PAYPAL}
  signed: Net
columns:
  transaction_id: Transaction ID
  transaction_at: {sql: "concat_ws(' ', Date, Time, TimeZone)"}
  settled_at: {sql: "case when Status = 'Completed' then concat_ws(' ', Date, Time, TimeZone) end"}
  currency_code: Currency
  subtotal_amount: Gross
  fee_amount: Fee
  status: {from: Status, codes: {Completed: SETTLED, Denied: FAILED}}
  channel: {constant: THIRD_PARTY}
  transaction_type: {from: Type, codes: {General Currency Conversion: INTERNAL_TRANSFER, General Withdrawal: DIRECT_CREDIT}, default: EFTPOS}
  payer_name: {sql: "case when Net not like '-%' then Name end"}
  payee_name: {sql: "case when Net like '-%' then Name end"}
  source_system: {constant: PAYPAL}
  capture_method: {constant: EXPORT}
